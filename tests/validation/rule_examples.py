"""Reviews of the bridges in the rule sets' own examples."""

import yaml

from tests.support.examples import ROOT
from tests.support.reviews import result_of
from tests.support.submissions import changed

SETS = ROOT / "rules" / "bridgecheck_rules" / "sets"


def reviewed(rule_set, file, name):
    """The example whose name begins so."""
    content = yaml.safe_load((SETS / rule_set / f"{file}.examples.yaml").read_text(encoding="utf-8"))
    (example,) = (one for one in content["examples"] if one["name"].startswith(name))
    return result_of(changed(content["base"], example.get("given", {})) | {"rule_sets": [rule_set]})
