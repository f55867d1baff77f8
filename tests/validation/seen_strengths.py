"""The resistance of girders beside worked examples that were seen."""

from tests.support.reviews import number
from tests.validation.rule_examples import reviewed

SECTION = "Girder strength: figures seen second-hand"
METHOD = (
    "Each row is a whole review under `aashto-lrfd-us`. FHWA's and Caltrans' figures were seen as a public "
    "program's tests quote them, and not in the publications. The spans and dead loads are chosen to give "
    "the published moments at the governing section. Where a row names a formula, the reference is that "
    "formula on the published moments. The box beam is a software vendor's hand calculation. No published "
    "figure that was seen has been compared for shear, for prestress losses or for a Canadian girder."
)
MOMENT = "resistance.moment.interior", "kip*ft"
AXIS = "steel.plastic_depth", "in"
STEEL, PRESTRESSED = "steel-composite", "resistance-5-prestress"
NHI, CALTRANS = "FHWA NHI-04-041", "Caltrans Bridge Design Practice 6.2"
HANDBOOK, BENTLEY = "FHWA Steel Bridge Design Handbook, 2A", "Bentley, Precast/Prestressed Girder Help"
# By rule example: the publication, and each quantity with its name, unit and published value.
FIGURES = {
    (STEEL, "FHWA's plate girder"): (
        NHI,
        ("Plate girder: D_p", *AXIS, 6.85),
        ("Plate girder: M_p (1.07 − 0.7 D_p / D_t)", *MOMENT, 7419 * (1.07 - 0.7 * 6.85 / 66.375)),
    ),
    (STEEL, "The same girder on continuous"): (NHI, ("Plate girder, continuous: M_n", *MOMENT, 5970)),
    (STEEL, "Caltrans' plate girder"): (
        CALTRANS,
        ("Plate girder: D_p", *AXIS, 12.75),
        ("Plate girder, continuous: 1.3 M_y", *MOMENT, 1.3 * 15274),
    ),
    (STEEL, "The sagging section of FHWA's handbook"): (
        HANDBOOK,
        ("Plate girder: D_p", *AXIS, 7.49),
        ("Plate girder: M_p (1.07 − 0.7 D_p / D_t)", *MOMENT, 6418 * (1.07 - 0.7 * 7.49 / 53.25)),
    ),
    (PRESTRESSED, "Adjacent boxes with no topping"): (
        BENTLEY,
        ("Box beam: f_ps", "strands.full_stress", "ksi", 258.4),
        ("Box beam: M_n", *MOMENT, 3319.9),
    ),
}


def rows():
    found = []
    for example, (cited, *figures) in FIGURES.items():
        result = reviewed("aashto-lrfd-us", *example)
        for quantity, name, unit, published in figures:
            found.append((quantity, cited, published, number(result, name, unit), unit.replace("*", "·")))
    return found
