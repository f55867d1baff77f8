"""Gives each name in a formula its meaning for one pass of the loops, and puts in each param as one term."""

import ast
import itertools
import re
from collections.abc import Collection, Iterable

from bridgecheck_rules.errors import suggestion
from bridgecheck_rules.expressions import Expression, trees
from bridgecheck_rules.rule_files import loops
from bridgecheck_rules.rule_files.formulas import Part, updated, with_formulas
from bridgecheck_rules.rule_files.loops import Items
from bridgecheck_rules.rule_files.params import Param, Params, Term, term_of
from bridgecheck_rules.rule_files.schema import MENTION, ClauseSpec

_REDUCTION = re.compile(r"(\w+)\((.+)\)")
_SUBSCRIPT = re.compile(r"\.?\[(\w+)\]\.?")
_PLAIN_ITEMS = {loops.SPAN: loops.PLACE, loops.SIMPLIFIED: loops.METHOD}

_AMONG = {"largest": "governing", "smallest": "least"}


class Vocabulary:
    """The names of a set. `own` are those written in language 2, and `runs` the ids of its solver runs."""

    def __init__(self, known_loops: loops.Loops) -> None:
        self.loops = known_loops
        self.names: set[str] = set()
        self.own: set[str] = set()
        self.runs: set[str] = set()

    def add(self, names: Iterable[str], is_own: bool) -> None:
        for name in names:
            self.names.add(name)
            if is_own:
                self.own.add(name)


class Binder:
    """Binds one clause. Raises ValueError."""

    def __init__(self, spec: ClauseSpec, items: Items, params: Params, vocabulary: Vocabulary) -> None:
        self.spec, self.items, self.params, self.vocabulary = spec, items, params, vocabulary
        self.local = {*spec.let, *(name for row in spec.rows for name in row.cells), spec.largest}
        self.has_twins = loops.is_at_pier(items) or loops.is_refined(items)

    def bound(self) -> ClauseSpec:
        spec = with_formulas(self.spec, self._term)
        if not self.has_twins:
            return spec
        return self._quoting(
            updated(
                spec,
                within=tuple(map(self._name, spec.within)),
                rows=tuple(map(self._quoting, spec.rows)),
                unless=tuple(map(self._quoting, spec.unless)),
                warn=tuple(map(self._quoting, spec.warn)),
            )
        )

    def _quoting(self, part: Part) -> Part:
        """A message quotes the same values as the formulas read."""
        texts = {key: text for key, text in vars(part).items() if isinstance(text, str) and "{" in text}
        quoted = {
            key: MENTION.sub(lambda found: f"{{{self._name(found[1])}}}", text) for key, text in texts.items()
        }
        return updated(part, **quoted)

    def _term(self, given: Term, within: Collection[str] = ()) -> Term:
        if isinstance(given, str):
            return given
        replacements: dict[str, ast.expr] = {}
        for name in given.names:
            if param := self._param(name):
                value = self._value_of(param, within)
                if given.bare_name:
                    return value
                if isinstance(value, str):
                    raise ValueError(f"the param '{name}' is a quantity, which only a solver can take.")
                replacements[name] = value.tree
            elif name in self.items and name not in self.local and name not in self.vocabulary.names:
                replacements[name] = ast.Constant(self.items[name].words)
            elif "[" not in name and not self.has_twins:
                continue
            elif spread := self._over_a_loop(name):
                replacements[name] = spread
            elif (bound := self._name(name)) != name:
                replacements[name] = ast.Name(bound)
        if not replacements:
            return given
        return Expression(trees.renamed(given.tree, replacements))

    def _over_a_loop(self, name: str) -> ast.expr | None:
        """`smallest(x[loop])` in a clause that is not in that loop is taken over the loop's items too."""
        if not (reduction := _REDUCTION.fullmatch(name)):
            return None
        others = self.vocabulary.loops.keys() - self.items.keys() - {loops.PLACE, loops.METHOD}
        if not (loop := next((one for one in _SUBSCRIPT.findall(name) if one in others), None)):
            return None
        terms: list[ast.expr] = []
        for passing in loops.combinations({"for": [loop]}, self.vocabulary.loops, self.items):
            inner = Binder(self.spec, passing, self.params, self.vocabulary)
            terms.append(inner._over_a_loop(name) or ast.Name(inner._name(name)))
        return ast.Call(ast.Name(_AMONG[reduction[1]]), terms, [])

    def _param(self, name: str) -> Param | None:
        param = self.params.declared.get(name)
        if param is None or param.kind == "table" or name in self.local:
            return None
        if param.spec.printed_in and name in self.vocabulary.names:
            return None
        if name in self.vocabulary.own:
            if param.kind == "text":
                return None
            raise ValueError(f"'{name}' is both a param and a symbol or clause. Rename one.")
        return self.params.use(name)

    def _value_of(self, param: Param, within: Collection[str]) -> Term:
        if param.name in within:
            raise ValueError(f"the param '{param.name}' is worked out from itself.")
        if param.kind == "text" or param.value is None:
            # A param with no value is reported once, where it is declared.
            return Expression(ast.Constant(self.params.text_of(param)))
        return self._term(term_of(param.value), (*within, param.name))

    def _name(self, name: str) -> str:
        if reduction := _REDUCTION.fullmatch(name):
            return f"{reduction[1]}({self._name(reduction[2])})"
        if "[" not in name:
            return self._twin(name, ())
        parts: list[str] = []
        fixed = []
        for position, part in enumerate(_SUBSCRIPT.split(name)):
            if position % 2 == 0:
                parts.append(part)
            elif part in self.items:
                item = self.items[part].name
                parts.append("" if _PLAIN_ITEMS.get(item) == part else item)
            elif part in _PLAIN_ITEMS:
                fixed.append(_PLAIN_ITEMS[part])
            else:
                raise ValueError(f"[{part}] is no loop of this clause. {suggestion(part, self.items)}")
        return self._twin(self._joined([part for part in parts if part]), fixed)

    def _joined(self, parts: list[str]) -> str:
        """The name that the parts spell, with a dot or an underscore between each two."""
        spellings = [
            "".join(itertools.chain.from_iterable(zip(("", *joints), parts, strict=True)))
            for joints in itertools.product("._", repeat=len(parts) - 1)
        ]
        known = [one for one in spellings if one in self.local or one in self.vocabulary.names]
        known = known or self._outputs(spellings)
        if len(known) > 1:
            raise ValueError(f"a subscript could mean {' or '.join(known)}. Rename one of them.")
        return (known or spellings)[0]

    def _outputs(self, spellings: list[str]) -> list[str]:
        """Those that read a solver's run. Of `run.tank` and `run.tank.slab`, the longer id is meant."""
        runs = {one: run for one in spellings if (run := one.rpartition(".")[0]) in self.vocabulary.runs}
        longest = max(map(len, runs.values()), default=0)
        return [one for one, run in runs.items() if len(run) == longest]

    def _twin(self, name: str, fixed: Collection[str]) -> str:
        """At a pier, or by refined analysis, a name means that value wherever the set has one."""
        if not self.has_twins or name in self.local:
            return name
        places = [name]
        if loops.is_at_pier(self.items) and loops.PLACE not in fixed:
            places = [f"{name}.pier", f"{name}_pier", name]
        if loops.is_refined(self.items) and loops.METHOD not in fixed:
            places = [*(f"refined.{one}" for one in places), *places]
        itself = (self.spec.id, self.spec.symbol)
        return next((one for one in places if one in self.vocabulary.own and one not in itself), name)
