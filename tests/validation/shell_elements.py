"""The shell's element alone, beside published test problems."""

from tests.support.shell_plates import morley, razzaque, scordelis_lo, twisted_beam

SECTION = "Shell: element benchmarks"
METHOD = (
    "The references were seen as others quote them or, where marked, recalled. Converged shells give about "
    "0.301 for the roof. Morley's value is a thin plate's, and this one, at a hundredth of its side, is "
    "recalled to converge on about 0.424, so the last mesh is less near than it looks. The two rhombuses "
    "show how slowly skewed elements converge, which is why a deck's mesh is square to its girders. The "
    "membrane and bending patch tests of MacNeal and Harder (1985) are among the tests, and are met to "
    "rounding with and without triangles."
)
PROBLEMS = (
    (scordelis_lo, "Scordelis-Lo roof: drop of the free edge", "MacNeal and Harder (1985)", 0.3024),
    (morley, "30° rhombus: 1000 w D / q a⁴", "Morley (1963)", 0.408),
    (razzaque, "60° rhombus: 100 w D / q a⁴", "Razzaque (1973), recalled", 0.7945),
)


def rows():
    found = [
        (f"{quantity}, {divisions} × {divisions}", cited, published, solve(divisions), "")
        for solve, quantity, cited, published in PROBLEMS
        for divisions in (8, 16, 32)
    ]
    for axis, plane, published in ((2, "in", 5.424), (1, "out of", 1.754)):
        quantity = f"Twisted beam, loaded {plane} plane: 1000 × the tip's movement, 12 × 2"
        found.append((quantity, "MacNeal and Harder (1985), recalled", published, twisted_beam(axis), ""))
    return found
