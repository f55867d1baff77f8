"""Structural solvers on numpy and scipy. Plain numbers in and out, in metres and kilonewtons.

Mechanics belongs here, and no code's limits, units or wording. A solver imports numpy, scipy and the
parts under it in the import-linter contract, and nothing else of bridgecheck.
"""
