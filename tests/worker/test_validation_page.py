"""The validation page shows every difference, marks the misses, and its quick sections are current."""

import pytest

from tests.validation.page import CHECKED, PAGE, Row, modules, render, section, written

ROWS = [
    ("near", "statics", 200.0, 202.0, "kN"),
    ("|far|", "a test", -1.0, -1.25, ""),
    ("nil", "statics", 0.0, 0.0, ""),
]


def on_the_page(module):
    return written(module.SECTION, PAGE.read_text(encoding="utf-8")).text


def test_differences_are_signed_and_misses_stand_out():
    page = render([section("Beam line", "How it was compared.", ROWS)])
    assert "| [Beam line](#beam-line) | 3 | 13.0% | -25.0% | +1.0% | 1 | in part |" in page
    assert "| near | statics | 200 | 202 | kN | +1.0% |" in page
    assert r"| \|far\| | a test | -1 | -1.25 |  | **-25.0%** |" in page


def test_a_long_section_begins_with_the_row_that_is_furthest_past_its_tolerance():
    text = section("Shell", "", [*ROWS * 9, Row("tight", "a program", 1.0, 2.0, "", 0.01, scale=20.0)]).text
    assert "--: |\n| tight | a program | 1 | 2 |  | **+5.0%** | 1.0% |" in text


def test_a_section_that_is_not_computed_again_is_kept_as_it_was():
    sections = [section("Beam", "One way.", ROWS * 9), section("Beam line", "Another.", ROWS)]
    assert [written(one.title, render(sections)) for one in sections] == sections


def test_a_value_that_is_not_a_number_stops_the_page():
    with pytest.raises(ValueError, match="nan"):
        section("Beam line", "", [("moment", "statics", 1.0, float("nan"), "")])


def test_the_page_has_each_section_with_its_method():
    assert [name for name, one in modules().items() if one.METHOD not in on_the_page(one)] == []


@pytest.mark.parametrize("name", CHECKED)
def test_a_quick_section_has_todays_figures(name):
    module = modules()[name]
    rows = module.rows()
    lines = [line.split(" | ") for line in on_the_page(module).splitlines() if line.startswith("| ")]
    shown = [float(cell.replace(",", "")) for line in lines[-len(rows) :] for cell in line[2:4]]
    assert shown == pytest.approx([value for row in rows for value in row[2:4]], rel=1e-3)
