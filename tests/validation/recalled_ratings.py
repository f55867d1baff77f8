"""Load ratings beside the worked examples of the Manual for Bridge Evaluation, as they are recalled."""

from tests.support.bridges_to_rate import slab
from tests.support.reviews import number, result_of
from tests.validation.rule_examples import reviewed

SECTION = "Load rating: recalled figures"
METHOD = (
    "Each row is a whole review under `aashto-mbe-lrfr`, of an interior girder or strip. **Appendix A of the "
    "Manual for Bridge Evaluation (MBE) was not read: its inputs and answers are recalled.** So are most of "
    "the rules, so agreement shows that the two recollections fit each other, and no more. Shear in example "
    "A1 is higher here because the example is recalled to take the web between its fillets, where "
    "bridgecheck takes it between the flanges. Legal loads in flexure are left out, as the examples' load "
    "factors were changed in 2013. The tests compare them under the older ones."
)
FLEXURE, SHEAR = ("inventory.flexure", "operating.flexure"), ("inventory.shear", "operating.shear")
SERVICE = ("inventory.service", "operating.service", "type_3.service", "type_3s2.service")
LOADS = {"inventory": "inventory", "operating": "operating", "type_3": "Type 3", "type_3s2": "Type 3S2"}
# The member, its rule examples, its resistance in kip·ft, and its factors in the order above.
EXAMPLES = {
    "A1": ("Steel beam", "steel", 2873, (1.2975, 1.68, 1.21, 1.57, 2.33, 2.17, 2.29, 2.97)),
    "A2": ("Tee beam", "concrete", 493.4, (0.59, 0.76)),
    "A3": ("Pretensioned girder", "prestressed", 6244.4, (1.48, 1.92, 1.21)),
    "A7": ("Slab", None, 57.75, (0.62, 0.80)),
}


def rows():
    found = []
    for example, (member, file, resistance, factors) in EXAMPLES.items():
        result = reviewed("aashto-mbe-lrfr", file, f"Example {example},") if file else result_of(slab())
        cited, ours = f"MBE, example {example}", number(result, "resistance.moment.interior", "kip*ft")
        found.append((f"{member}: M_n", cited, resistance, ours, "kip·ft" if file else "kip·ft/ft"))
        for name, factor in zip((*FLEXURE, *SERVICE, *SHEAR), factors, strict=False):
            load, state = name.split(".")
            ours = number(result, f"rating.{name}.interior")
            found.append((f"{member}: {LOADS[load]} rating, {state}", cited, factor, ours, ""))
    return found
