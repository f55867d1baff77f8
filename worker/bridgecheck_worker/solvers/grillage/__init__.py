"""A plane grillage for slab-on-girder and slab bridges. Lengths are in metres and forces in kilonewtons.

The mesh and its solution belong here. The search for the worst traffic is in `solvers.traffic`.
"""
