"""Records what a piece of the engine does with one bridge's numbers, to replay it on another's.

The work runs once with watched numbers. Its arithmetic becomes the lines of a function, and each
comparison a condition. For other numbers that function gives what the work itself would, or None where a
comparison comes out otherwise. Nothing that a user wrote enters its text: constants are passed by name.
"""

import dataclasses
import functools
import operator
from collections.abc import Callable, Sequence
from typing import Any

from bridgecheck_rules.engine.placeholders import Placeholder, is_numeric
from bridgecheck_rules.expressions.each import Each
from bridgecheck_rules.expressions.unknown import Unknown
from bridgecheck_rules.watched import UNDER_WAY, NumberUsed, Watched, WatchedFloat, WatchedInt, WatchedTuple

Replay = Callable[[Sequence[Any]], Any]

# Past these, work is too varied or too opaque to be worth recording again.
MOST_REPLAYS = 40
MOST_FAILURES = 3

_WATCHED: dict[type, type[Watched]] = {float: WatchedFloat, int: WatchedInt, tuple: WatchedTuple}
_SIGNS: dict[Callable[..., Any], str] = {
    operator.add: "+",
    operator.sub: "-",
    operator.mul: "*",
    operator.truediv: "/",
    operator.lt: "<",
    operator.le: "<=",
    operator.gt: ">",
    operator.ge: ">=",
    operator.eq: "==",
}


class Recording:
    def __init__(self) -> None:
        self._lines: list[str] = []
        self._constants: dict[str, Any] = {}
        self._names: dict[Any, str] = {}
        self._done: dict[str, Any] = {}

    def watch(self, code: str, value: Any) -> Any:
        """`code` finds the value among the arguments."""
        if type(value) is Each:
            items = value.items.items()
            return Each({at: self.watch(f"{code}.items[{self._constant(at)}]", one) for at, one in items})
        if type(value) is tuple:
            self._require(f"type({code}) is tuple and len({code}) == {len(value)}")
            return tuple(self.watch(f"{code}[{index}]", one) for index, one in enumerate(value))
        if type(value) in (float, int):
            return self._assigned(code, value, has_a_sure_type=False)
        if is_numeric(value):
            return Placeholder(code)
        self._require(f"{code} == {self._constant(value)}")
        return value

    def call(self, function: Callable[..., Any], *arguments: Any) -> Any:
        written, sign = [self._code(one) for one in arguments], _SIGNS.get(function)
        code = f" {sign} ".join(written) if sign else f"{self._constant(function)}({', '.join(written)})"
        if code not in self._done:
            try:
                result = function(*map(_plain, arguments))
            except Exception:
                raise NumberUsed from None
            if type(result) in _WATCHED:
                result = self._assigned(code, result, has_a_sure_type=bool(sign))
            elif type(result) in (bool, Unknown):
                self._require(f"({code}) is {self._constant(result)}")
            else:
                raise NumberUsed
            self._done[code] = result
        return self._done[code]

    def replay(self, result: Any) -> Replay:
        body = "".join(f"   {line}\n" for line in (*self._lines, f"return {self._code(result)}"))
        return _compiled(", ".join(self._constants), body)(*self._constants.values())

    def _assigned(self, code: str, value: Any, has_a_sure_type: bool) -> Watched:
        variable = f"v{len(self._lines)}"
        self._lines.append(f"{variable} = {code}")
        if not has_a_sure_type:
            self._require(f"type({variable}) is {type(value).__name__}")
        return _WATCHED[type(value)](self, variable, value)

    def _require(self, condition: str) -> None:
        self._lines.append(f"if not ({condition}): return None")

    def _constant(self, value: Any) -> str:
        key = repr(value) if type(value) in (float, int) else id(value)
        name = self._names.setdefault(key, f"c{len(self._names)}")
        self._constants[name] = value
        return name

    def _code(self, value: Any) -> str:
        return self._varying(value) or self._constant(value)

    def _varying(self, value: Any) -> str | None:
        """Code that builds the value; None where it holds no watched number."""
        if isinstance(value, Watched) and value.recorder is self:
            return value.variable
        if isinstance(value, Watched | Placeholder):
            raise NumberUsed
        if type(value) is Each:
            if items := self._varying(value.items):
                # Where every place has the same value, the engine gives that value and no Each.
                self._require(f"len({{*{items}.values()}}) > {int(len(set(value.items.values())) > 1)}")
            return items and f"{self._constant(Each)}({items})"
        if type(value) is tuple:
            parts = [self._varying(one) for one in value]
            filled = (f"{part or self._constant(one)}, " for part, one in zip(parts, value, strict=True))
            return f"({''.join(filled)})" if any(parts) else None
        if type(value) is dict:
            found = [(key, part) for key, one in value.items() if (part := self._varying(one))]
            entries = ", ".join(f"{self._constant(key)}: {part}" for key, part in found)
            return f"({self._constant(value)} | {{{entries}}})" if found else None
        if dataclasses.is_dataclass(value):
            fields = self._varying({one.name: getattr(value, one.name) for one in dataclasses.fields(value)})
            return fields and f"{self._constant(type(value))}(**{fields})"
        return None


@functools.lru_cache(2048)
def _compiled(constants: str, body: str) -> Callable[..., Replay]:
    """Most recordings differ from an earlier one only in their constants, and compiling is slow."""
    lines = f"def make({constants}):", " def replay(given):", "  try:", body, "  except Exception:"
    made: dict[str, Callable[..., Replay]] = {}
    exec("\n".join((*lines, "   return None", " return replay")), made)
    return made["make"]


def _plain(value: Any) -> Any:
    if isinstance(value, Watched):
        return value.plain
    return tuple(map(_plain, value)) if type(value) is tuple else value


def recorded(work: Callable[[list[Any]], Any], given: Sequence[Any], expected: Any) -> Replay | None:
    """A replay is trusted only if it gives `expected`, which the work gave for the plain numbers."""
    recording = Recording()
    UNDER_WAY.append(recording)
    try:
        watched = [recording.watch(f"given[{index}]", one) for index, one in enumerate(given)]
        replay = recording.replay(work(watched))
        return replay if replay(given) == expected else None
    except (NumberUsed, Exception):
        return None
    finally:
        UNDER_WAY.remove(recording)
