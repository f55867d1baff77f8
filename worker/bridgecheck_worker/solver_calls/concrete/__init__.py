"""A concrete girder or a strip of slab: its elastic properties, and its compression block at strength.

`member` makes the outline from the bridge model, and `calls` offers it to the rule files.
"""
