import pytest
import yaml

from bridgecheck_rules.catalogue import PACKAGE


@pytest.mark.parametrize("heading", sorted(PACKAGE.glob("*/*/set.yaml")), ids=lambda path: path.parent.name)
def test_a_built_in_folder_says_what_its_heading_does(heading):
    said = yaml.safe_load(heading.read_text(encoding="utf-8"))
    shelf = "parents" if said.get("abstract") else "sets"
    assert heading.parent == PACKAGE / shelf / said["id"]
