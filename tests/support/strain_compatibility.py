"""Bending strength by fibres, with curved stress-strain laws and no stress block. In kip and inches."""

import numpy as np
from scipy.optimize import brentq

CRUSHING = 0.003


def concrete_stress(strain, strength):
    """Popovics' curve as Collins and Mitchell give it (Prestressed Concrete Structures, 1991, 3.3)."""
    psi = 1000 * strength
    n, modulus = 0.8 + psi / 2500, (40_000 * np.sqrt(psi) + 1e6) / 1000
    share = np.maximum(strain, 0) / (strength / modulus * n / (n - 1))
    decay = np.where(share > 1, np.maximum(0.67 + psi / 9000, 1), 1)
    return strength * n * share / (n - 1 + share ** (n * decay))


def strand_stress(strain):
    """The power formula for Grade 270 low-relaxation strand (PCI Bridge Design Manual, 8.2.2.5)."""
    return min(strain * (887 + 27_613 / (1 + (112.4 * strain) ** 7.36) ** (1 / 7.36)), 270)


def bending_strength(width_at, strength_at, depth, bars=None, strands=None):
    """`bars` are (area, depth, yield) and `strands` (area, depth, effective stress), from the top."""
    step = depth / 1500
    down = (np.arange(1500) + 0.5) * step
    areas, strengths = width_at(down) * step, strength_at(down)

    def forces(axis):
        pushes = areas * concrete_stress(CRUSHING * (axis - down) / axis, strengths)
        pulls = []
        if bars:
            pulls.append((bars[0] * min(29_000 * CRUSHING * (bars[1] - axis) / axis, bars[2]), bars[1]))
        if strands:
            strain = strands[2] / 28_500 + CRUSHING * (strands[1] - axis) / axis
            pulls.append((strands[0] * strand_stress(max(strain, 0)), strands[1]))
        return pushes, pulls

    def unbalance(axis):
        pushes, pulls = forces(axis)
        return pushes.sum() - sum(pull for pull, _ in pulls)

    pushes, pulls = forces(brentq(unbalance, 0.05, depth))
    return sum(pull * at for pull, at in pulls) - pushes @ down
