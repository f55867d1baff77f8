"""What each key of a rule file holds: a formula, a name or prose."""

import re
from enum import Enum

# `$name` or `${name}`.
PLACEHOLDER = re.compile(r"\$(?:([A-Za-z_]\w*)|\{(\w+)\})", re.ASCII)

# Mappings whose keys are the author's own names.
NAMED_FORMULAS = ("let", "with", "if_given", "suppose")
NAMED_MAPPINGS = (*NAMED_FORMULAS, "units", "symbols", "options", "inputs", "topics", "sources")

_FORMULAS = ("when", "limit", "require", "advise", "value", "such_that")
_NAMES = (
    *("id", "symbol", "topic", "within", "source", "basis", "unit", "solver", "claim", "governs"),
    *("input", "clause", "states", "given_by", "default", "choices", "largest", "around", "where"),
)
_TEXT_IN_A_ROW = (
    "ref",
    "source",
    "basis",
    "note",
    "out_of_range",
    "not_covered",
    "not_applicable",
    "needs_judgement",
)


class Role(Enum):
    FORMULA = "formula"
    NAME = "name"
    PROSE = "prose"


def role_of(parent: str, key: str) -> Role:
    """`parent` is the key above the mapping that `key` stands in."""
    if parent in NAMED_FORMULAS or (parent == "rows" and key not in _TEXT_IN_A_ROW):
        return Role.FORMULA
    if parent == "units" or key in _NAMES:
        return Role.NAME
    return Role.FORMULA if key in _FORMULAS else Role.PROSE
