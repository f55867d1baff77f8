"""The rule sets on offer: the built-in ones, overlays from folders, or sets as they were stored."""

import functools
import logging
import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Self

from bridgecheck_rules.documents import decode
from bridgecheck_rules.errors import InputError, Problem, RuleError, shown, suggestion
from bridgecheck_rules.rule_files.lineage import HEADING, LANGUAGE, POLICY, lineage_of
from bridgecheck_rules.rule_files.loader import load_rule_set
from bridgecheck_rules.rule_files.rule_set import RuleSet
from bridgecheck_rules.rule_files.source_file import SourceFile

log = logging.getLogger(__name__)

PACKAGE = Path(__file__).parent
_PARENTS, _SETS = PACKAGE / "parents", PACKAGE / "sets"
EXAMPLES_SUFFIX = ".examples.yaml"


class Catalogue:
    """Loads each set when it is first asked for."""

    def __init__(
        self,
        files: Mapping[str, Mapping[str, str]],
        examples: Mapping[str, str] | None = None,
        paths: Mapping[str, Path] | None = None,
    ) -> None:
        self._paths = paths or {}
        self._files = files
        self._loaded: dict[str, RuleSet] = {}
        self.examples = examples or {}

    @classmethod
    def from_stored(cls, files: Mapping[str, Mapping[str, str]]) -> Self:
        """From each set's `RuleSet.files`, to run a review again under the rules that it had."""
        return cls(files)

    @property
    def ids(self) -> list[str]:
        return sorted(self._files)

    @functools.cached_property
    def surveyed(self) -> tuple[str, ...]:
        """The sets that run where none is named. The others are not loaded to find that out."""
        return tuple(set_id for set_id in self.ids if not self._runs_only_when_named(set_id))

    def _runs_only_when_named(self, set_id: str) -> bool:
        paths = (f"sets/{one}/{HEADING}" for one in reversed(self.lineage(set_id)))
        said = (SourceFile(path, self._files[set_id][path], []).data.get("only_when_named") for path in paths)
        return next((one is True for one in said if one is not None), False)

    def __contains__(self, set_id: object) -> bool:
        return set_id in self._files

    def __iter__(self) -> Iterator[RuleSet]:
        return (self[set_id] for set_id in self.ids)

    def __getitem__(self, set_id: str) -> RuleSet:
        if set_id not in self._loaded:
            self._loaded[set_id] = load_rule_set(set_id, self._files[set_id])
            for problem in self._loaded[set_id].warnings:
                log.warning("%s: %s", self.on_disk(problem.path), problem.message)
        return self._loaded[set_id]

    @property
    def is_from_first_release(self) -> bool:
        """Whether these sets were stored by release 0.1, whose reading of a submission they then keep."""
        return not any(LANGUAGE in files for files in self._files.values())

    def checked(self, set_id: str) -> RuleSet:
        """The set loaded afresh, with the further checks of `rules lint` in its `warnings`."""
        return load_rule_set(set_id, self._files[set_id], thorough=True)

    def lineage(self, set_id: str) -> tuple[str, ...]:
        return lineage_of(set_id, self._files[set_id])

    def id_for(self, name: str) -> str:
        """From a name that a user typed. Raises InputError."""
        if name.lower() not in self:
            raise InputError([Problem("", f"unknown rule set {shown(name)}. {suggestion(name, self.ids)}")])
        return name.lower()

    def on_disk(self, place: str) -> str:
        """A place in a set's files, such as `sets/my-set/set.yaml:3`, as a path that an editor opens."""
        path, _, line = place.rpartition(":")
        return f"{self._paths[path]}:{line}" if path in self._paths else place


def overlay_id(set_id: str) -> str:
    """Of the overlay that holds an engineer's confirmations of a set."""
    return f"{set_id}-confirmed"


def load_catalogue(folders: Iterable[str | os.PathLike[str]] = ()) -> Catalogue:
    """The built-in sets, and those in `folders` and in BRIDGECHECK_RULES.

    `folders` are read again once a file in them has changed. The service's own are read once, so that its
    processes keep the same rules.
    """
    own = [Path(folder).resolve() for folder in folders]
    named = map(Path, filter(None, os.environ.get("BRIDGECHECK_RULES", "").split(os.pathsep)))
    files = (path for folder in own for heading in _headings(folder) for path in _rule_files(heading))
    state = frozenset((path, path.stat().st_mtime_ns, path.stat().st_size) for path in files)
    every = tuple(dict.fromkeys((*(folder.resolve() for folder in named), *own)))
    return _as_they_are(every, state) if own else _read_once(every)


@functools.lru_cache(maxsize=32)
def _as_they_are(folders: tuple[Path, ...], _state: object) -> Catalogue:
    return _catalogue(folders)


@functools.cache
def _read_once(folders: tuple[Path, ...]) -> Catalogue:
    return _catalogue(folders)


def _rule_files(heading: Path) -> Iterator[Path]:
    listed = heading.parent.iterdir()
    return (path for path in listed if path.suffix in (".yaml", ".yml") and not path.name.startswith("."))


def _catalogue(folders: tuple[Path, ...]) -> Catalogue:
    files = {f"vehicles/{path.name}": _text(path) for path in (PACKAGE / "vehicles").glob("*.yaml")}
    files |= {name: _text(PACKAGE / name) for name in (POLICY, LANGUAGE)}
    examples: dict[str, str] = {}
    paths: dict[str, Path] = {}
    runnable = []
    for heading in (path for folder in (_PARENTS, _SETS, *folders) for path in _headings(folder)):
        set_id, is_abstract = _identity(heading)
        if not isinstance(set_id, str) or "/" in set_id or f"sets/{set_id}/{HEADING}" in files:
            mend = "Give the set an id of its own, and use `extends` to build on another."
            raise RuleError([Problem(f"{heading}:1", f"the id {set_id!r} is missing or taken. {mend}")])
        for path in _rule_files(heading):
            name = f"sets/{set_id}/{path.stem}.yaml"
            (examples if name.endswith(EXAMPLES_SUFFIX) else files)[name] = _text(path)
            paths[name] = path
        if not is_abstract:
            runnable.append(set_id)
    return Catalogue(dict.fromkeys(runnable, files), dict(sorted(examples.items())), paths)


def _identity(heading: Path) -> tuple[object, bool]:
    """Its id, and whether it is abstract. A built-in set's folder says both, without any parsing."""
    if (shelf := heading.parent.parent) in (_PARENTS, _SETS):
        return heading.parent.name, shelf == _PARENTS
    data = SourceFile(str(heading), _text(heading), []).data
    return data.get("id"), bool(data.get("abstract"))


def _headings(folder: Path) -> list[Path]:
    found = sorted([*folder.glob(HEADING), *folder.glob(f"*/{HEADING}")])
    if not found:
        raise RuleError(
            [Problem(str(folder), f"holds no rule set. Name a folder with a {HEADING}, or its parent.")]
        )
    return found


def _text(path: Path) -> str:
    # One line ending, so that a digest is the same on every system.
    return decode(path.read_bytes()).replace("\r\n", "\n")
