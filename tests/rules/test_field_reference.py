from bridgecheck_rules.field_kinds import Flag
from bridgecheck_rules.submission.fields import FIELDS
from bridgecheck_rules.units import figures
from tests.support.examples import ROOT


def row(field):
    takes = "true, false" if isinstance(field.kind, Flag) else ", ".join(field.choices) or "text"
    if field.range:
        takes = f"{' to '.join(map(figures, field.range))} {field.unit}".strip()
    return f"| `{field.path}` | {field.means} | {'a list, each ' * field.is_list}{takes} |"


def test_the_docs_list_every_field_as_it_is():
    page = (ROOT / "docs" / "submission.md").read_text(encoding="utf-8")
    assert [
        line for line in page.splitlines() if line.startswith(("| `bridge.", "| `loading.", "| `rating."))
    ] == [row(field) for field in FIELDS.values()]
