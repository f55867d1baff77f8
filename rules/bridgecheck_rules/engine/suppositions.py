"""Finds the clauses that a search must work out again: those between what it supposes and its condition."""

from collections.abc import Mapping, Sequence

from bridgecheck_rules.engine.clause import Clause
from bridgecheck_rules.engine.names import Name
from bridgecheck_rules.engine.rule import Rule


def link_search(rule: Rule, order: Sequence[Clause], names: Mapping[str, Name]) -> None:
    """Raises ValueError where a clause between them cannot be worked out at one section alone."""
    search = rule.search
    assert search
    for index, (written, formula) in enumerate(search.supposed):
        own = names.get(written.clause or "")
        if not own or written.origin != "clause" or own.unit != written.unit:
            raise ValueError(f"`suppose` names '{written.name}'. It takes a clause, by its id or its symbol.")
        search.supposed[index] = own, formula
    supposed = {name.name for name, _ in search.supposed}
    changed, parents = set(supposed), {}
    for clause in order:
        parents[clause.id] = {owner for name in clause.inputs if (owner := names[name].clause)}
        if parents[clause.id] & changed:
            changed.add(clause.id)
    read = [name for name in search.condition.names if name not in rule.local]
    needed, between = {names[name].clause for name in read}, []
    for clause in reversed(order):
        if clause.id in needed and clause.id in changed - supposed:
            needed |= parents[clause.id]
            between.append(clause)
    behind = [name for clause in between for name in clause.inputs]
    spread = [one.id for one in between if one.looks_beyond_its_section]
    for name in spread + [
        one for one in (*read, *behind) if one.endswith(")") and names[one].clause in changed
    ]:
        raise ValueError(f"'{name}' rests on what is supposed, but is taken over several sections.")
    for name in rule.local.keys() & set(behind):
        raise ValueError(f"the step '{name}' hides a name that the search reads. Choose another name.")
    search.redone = {name: clause for clause in between for name in clause.name.family()}
    # What is supposed, or worked out again, would only tell apart sections that are alike.
    rule.needs = tuple(
        dict.fromkeys((*rule.inputs, *(one for one in behind if names[one].clause not in changed)))
    )
