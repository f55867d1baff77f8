"""The calls that choose between the grillage and the shell, so that no rule set has to.

`shown` says where the grillage may stand in for the shell, `choosing` runs one of them, and `calls` has the
signatures. They may import the calls of both solvers.
"""
