"""The grillage beside the shell, within the ranges where the review policy keeps the grillage."""

from tests.validation import solver_choice
from tests.validation.page import Row

CORNER_SEEDS, WORST_SEEDS, INNER_SEEDS = range(3000, 3008), (3000, 3002), range(4000, 4002)
UNSAFE_ERROR = solver_choice.solver_policy().unsafe_error
SECTION = "Grillage against the shell"
METHOD = (
    "A review [keeps the grillage](solvers/choosing.md) only within the policy's ranges. Each range has "
    "twelve seeded decks here, under CL-625 or HL-93: ten at the ends of its spans, spacings and overhangs, "
    "with the fewest or the most girders, and two inside it. Each is reviewed with both solvers. Every "
    "refined value that both give is compared on each side: moments, shears and reactions, for strength, "
    "fatigue and dead load. A row is the deck's value that is furthest on the unsafe side, as a share of the "
    "shell's.\n\n"
    "This is a sample and no proof. The ranges were narrowed until these decks held, so others within them "
    "may be a little past 5%. Unusually deep or shallow girders and other codes' trucks were not tried. "
    "Outside the ranges the grillage has been 8% low on right, simple spans, 8% low in shear with steel "
    "girders at 20°, 7% low on right continuous spans, and 17% low in dead-load shear beside a skew pier."
)


def sample(shown):
    """Short spans with wide overhangs have been the worst, so those corners are tried under both codes."""
    corners = {seed: solver_choice.corner_of(shown, seed) for seed in CORNER_SEEDS}
    worst = [corners.pop(seed) for seed in WORST_SEEDS]
    return [
        *(
            one | {"rule_sets": [code], "loading": {"vehicle": truck}}
            for one in worst
            for code, truck in solver_choice.CODES
        ),
        *corners.values(),
        *(solver_choice.deck_within(shown, seed) for seed in INNER_SEEDS),
    ]


def rows():
    found = []
    for shown in solver_choice.shown_ranges():
        for submission in sample(shown):
            name, error = solver_choice.compare(submission).lowest
            quantity = f"{solver_choice.described(submission)}: {name}"
            found.append(Row(quantity, "the shell, as 1", 1.0, 1 + error, "", UNSAFE_ERROR))
    return found
