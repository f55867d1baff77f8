"""A linear three-dimensional shell model of a bridge. Lengths are in metres and forces in kilonewtons.

`description` says what a bridge is, and `model.Shell` meshes and solves it.
"""
