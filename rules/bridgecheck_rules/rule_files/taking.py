"""What a set that takes only part of its parent still needs of it."""

from collections.abc import Iterable, Iterator, Mapping
from fnmatch import fnmatchcase

from bridgecheck_rules.expressions import Expression
from bridgecheck_rules.rule_files.contents import Alternative
from bridgecheck_rules.rule_files.formulas import with_formulas
from bridgecheck_rules.rule_files.params import Term
from bridgecheck_rules.rule_files.schema import MENTION, SymbolSpec

Clauses = Mapping[str, tuple[Alternative, ...]]


def named_by(pattern: str, clauses: Clauses) -> set[str]:
    """The clauses of a topic, and those whose id fits, where `*` is any text."""
    return {
        clause_id
        for clause_id, alternatives in clauses.items()
        if fnmatchcase(clause_id, pattern) or alternatives[0].spec.topic == pattern
    }


def clauses_behind(wanted: Iterable[str], clauses: Clauses, symbols: Mapping[str, SymbolSpec]) -> set[str]:
    """These clauses, and all that they read."""
    owners = {one.spec.symbol: one.spec.id for alternatives in clauses.values() for one in alternatives}
    found, waiting = set[str](), list(wanted)
    while waiting:
        name = waiting.pop().rpartition("(")[2].rstrip(")")
        if name in found:
            continue
        if name in clauses:
            found.add(name)
            waiting += [read for one in clauses[name] for read in _names_read(one, clauses)]
        elif name in owners:
            waiting.append(owners[name])
        elif name in symbols:
            waiting += filter(None, [symbols[name].clause])
        elif "." in name:
            # An output of a solver's run.
            waiting.append(name.rpartition(".")[0])
    return found


def _names_read(alternative: Alternative, clauses: Clauses) -> Iterator[str]:
    spec, read = alternative.spec, list[str]()

    def noted(term: Term) -> Term:
        read.extend(term.names if isinstance(term, Expression) else ())
        return term

    with_formulas(spec, noted)
    parts = (spec, *spec.rows, *spec.unless, *spec.warn)
    read += MENTION.findall(" ".join(text for part in parts for _, text in part if isinstance(text, str)))
    local = {*spec.let, *(name for row in spec.rows for name in row.cells)}
    yield from (name for name in read if name not in local)
    yield from filter(None, (alternative.section, spec.around, spec.where, *spec.in_place_of, *spec.suppose))
    for named in spec.within:
        limits = (one for one in named_by(named, clauses) if clauses[one][0].spec.limit)
        yield from [named] if named in clauses else limits
