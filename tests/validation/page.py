"""Writes docs/validation.md from the modules beside this one: `python -m tests.validation.page [MODULE...]`.

A module takes part by having SECTION, METHOD and rows(), each of which holds the fields of a Row. Where
modules are named, the other sections are kept as they stand.
"""

import importlib
import math
import re
import statistics
import sys
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).parent
PAGE = HERE.parent.parent / "docs" / "validation.md"
MISS = 0.10
LONGEST_OPEN_TABLE, WORST_SHOWN = 16, 6
INTRODUCTION = f"""# Validation

How far each solver and each compared formula is from its references, misses included. The difference
is bridgecheck's value less the reference's, as a share of the reference's size. A miss, in bold, is one
beyond the row's tolerance, or beyond {MISS:.0%} where it has none. A reference is not always the truth: each
section says what its own are.

**No measured bridge has been compared.** No published load test was found with its geometry, sections,
wheel loads and readings all at hand. Razzaq (2017) reports one, on Missouri's bridge A-6101, but its text
lacks the skew, the sections, the wheel loads and the readings. So this page shows agreement with other
calculations, and says nothing of what barriers, cracking or stiff bearings do to a real bridge.

`python -m tests.validation.page` computes every figure and writes this page, which takes several minutes.
With the names of modules after it, it computes only their sections. The tests compute the sections marked
"yes" again, and fail if this page differs. For the others they repeat a few of the comparisons, and would
not notice a stale figure here.
"""
SUMMARY = ("section", "comparisons", "median size of difference", "lowest", "highest", "misses", "tested")
CHECKED = ("articulated_plate", "beam_line", "recalled_ratings", "seen_strengths", "shell_elements")


class Row(NamedTuple):
    """With a `scale`, the difference is a share of that."""

    quantity: str
    cited: str
    reference: float
    ours: float
    unit: str
    tolerance: float | None = None
    scale: float | None = None

    @property
    def difference(self):
        """None where the reference is zero, so that there is nothing to take a share of."""
        if not (math.isfinite(self.reference) and math.isfinite(self.ours)):
            raise ValueError(f"A validation row compares {self.ours} with {self.reference}.")
        size = self.scale or abs(self.reference)
        return (self.ours - self.reference) / size if size else None

    @property
    def excess(self):
        """Above 1, it is a miss."""
        return abs(self.difference or 0.0) / (self.tolerance or MISS)


class Section(NamedTuple):
    title: str
    summary: str
    text: str


def modules():
    found = {
        path.stem: importlib.import_module(f"tests.validation.{path.stem}") for path in HERE.glob("*.py")
    }
    return {name: one for name, one in found.items() if hasattr(one, "SECTION")}


def section(title, method, rows, *, checked=False):
    rows = [Row(*row) for row in rows]
    known = [row.difference for row in rows if row.difference is not None] or [0.0]
    anchor = re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-")
    sizes = f"{statistics.median(map(abs, known)):.1%}", signed(min(known)), signed(max(known))
    misses = sum(row.excess > 1 for row in rows)
    summary = line((f"[{title}](#{anchor})", len(rows), *sizes, misses, "yes" if checked else "in part"))
    tables = comparisons(rows)
    if len(rows) > LONGEST_OPEN_TABLE:
        worst = sorted(rows, key=lambda row: -round(row.excess, 3))[:WORST_SHOWN]
        folded = f"<details><summary>All {len(rows)} comparisons</summary>\n\n{tables}\n</details>\n"
        tables = f"The worst:\n\n{comparisons(worst)}\n{folded}"
    return Section(title, summary, f"## {title}\n\n{method}\n\n{tables}")


def written(title, page):
    """A section as the page has it."""
    summary = re.search(rf"^\| \[{re.escape(title)}\].*\n", page, re.MULTILINE)
    text = re.search(rf"^## {re.escape(title)}\n.*?(?=\n## |\Z)", page, re.MULTILINE | re.DOTALL)
    if not (summary and text):
        raise ValueError(f"The validation page has no section {title!r}. Name its module to compute it.")
    return Section(title, summary[0], text[0])


def render(sections):
    sections = sorted(sections)
    summary = heading(SUMMARY, "lrrrrrl") + "".join(one.summary for one in sections)
    return "\n".join([INTRODUCTION, summary, *(one.text for one in sections)])


def comparisons(rows):
    columns = ("quantity", "reference", "its value", "bridgecheck", "unit", "difference", "tolerance")
    count = 7 if any(row.tolerance for row in rows) else 6
    return heading(columns[:count], "llrrlrr"[:count]) + "".join(line(cells(row)[:count]) for row in rows)


def cells(row):
    apart = "" if row.difference is None else signed(row.difference)
    marked = f"**{apart}**" if row.excess > 1 else apart
    tolerance = f"{row.tolerance:.1%}" if row.tolerance else ""
    return row.quantity, row.cited, figure(row.reference), figure(row.ours), row.unit, marked, tolerance


def figure(value):
    return f"{value:,.0f}" if 1e4 <= abs(value) < 1e9 else f"{value:.4g}"


def signed(share):
    return f"{share:+.1%}" if abs(share) >= 0.0005 else "0.0%"


def heading(columns, alignment):
    return line(columns) + line("---:" if side == "r" else "---" for side in alignment)


def line(cells):
    return "| " + " | ".join(str(cell).replace("|", r"\|") for cell in cells) + " |\n"


def main(names):
    known, page = modules(), PAGE.read_text(encoding="utf-8") if names else ""
    if unknown := set(names) - set(known):
        sys.exit(f"There is no module {min(unknown)}. Choose from {', '.join(sorted(known))}.")
    sections = [
        section(one.SECTION, one.METHOD, one.rows(), checked=name in CHECKED)
        if name in (names or known)
        else written(one.SECTION, page)
        for name, one in known.items()
    ]
    PAGE.write_text(render(sections), encoding="utf-8")
    print(f"Wrote {PAGE}")


if __name__ == "__main__":
    main(sys.argv[1:])
