"""A rule set as the catalogue offers it. Its description is slow to import, and a review needs none."""

from typing import TYPE_CHECKING

from bridgecheck_rules.rule_files.contents import Contents

if TYPE_CHECKING:
    from bridgecheck_rules.rule_files.description import RuleSetDescription, RuleSetSummary


class RuleSet(Contents):
    def summary(self) -> "RuleSetSummary":
        from bridgecheck_rules.rule_files.description import summarise

        return summarise(self)

    def describe(self) -> "RuleSetDescription":
        from bridgecheck_rules.rule_files.description import describe

        return describe(self)
