"""A set and its parents: their files, and the language that each is written in."""

from collections.abc import Iterator, Mapping

from bridgecheck_rules.errors import Problem, RuleError, suggestion
from bridgecheck_rules.rule_files.borrowing import BORROWS, Borrowed, Borrower, Borrowing
from bridgecheck_rules.rule_files.checklist import ENTRIES
from bridgecheck_rules.rule_files.first_language import FirstLanguage
from bridgecheck_rules.rule_files.loops import EDITION, Item, Items, Loops
from bridgecheck_rules.rule_files.params import Params
from bridgecheck_rules.rule_files.schema import LoopItem, LoopsSpec
from bridgecheck_rules.rule_files.second_language import SecondLanguage
from bridgecheck_rules.rule_files.source_file import SourceFile

HEADING = "set.yaml"
PARAMS = "params.yaml"
POLICY = "policy.yaml"
LANGUAGE = "language.yaml"
_IN_PARAMS_FILE = ("params", "first_language", "first_language_loop_names", "first_language_guards")
_IN_VEHICLE_FILE = {"vehicles", "load_models"}

Language = FirstLanguage | SecondLanguage


def lineage_of(set_id: str, files: Mapping[str, str]) -> tuple[str, ...]:
    """The set's oldest parent first, and the set itself last."""
    lineage = [set_id]
    while True:
        path = f"sets/{lineage[0]}/{HEADING}"
        heading = SourceFile(path, files[path], [])
        parent = heading.data.get("extends")
        if parent is None:
            return tuple(lineage)
        if parent in lineage or f"sets/{parent}/{HEADING}" not in files:
            known = [path.split("/")[1] for path in files if path.endswith(HEADING)]
            fault = (
                "extends itself." if parent in lineage else f"is unknown. {suggestion(str(parent), known)}"
            )
            raise RuleError([Problem(heading.place(("extends",)), f"the set '{parent}' {fault}")])
        lineage.insert(0, parent)


class Folder:
    """The files of one set, without its parents'."""

    def __init__(self, set_id: str, texts: Mapping[str, str], problems: list[Problem]) -> None:
        prefix = f"sets/{set_id}/"
        files = {
            path.removeprefix(prefix): SourceFile(path, text, problems)
            for path, text in texts.items()
            if path.startswith(prefix)
        }
        self.set_id = set_id
        self.files = list(files.values())
        self.heading = files.pop(HEADING)
        self.is_second_language = self.heading.data.get("language") == 2
        self.params_file = files.pop(PARAMS, None) if self.is_second_language else None
        # The second checklist of a folder was drafted after the first, and is applied after it.
        listing = (one for one in files.values() if self.is_second_language and ENTRIES in one.data)
        self.checklists = sorted(listing, key=lambda one: (len(one.path), one.path))
        fleets = (one for one in files.values() if one.data and one.data.keys() <= _IN_VEHICLE_FILE)
        self.vehicle_files = list(fleets) if self.is_second_language else []
        apart = (*self.checklists, *self.vehicle_files)
        self.clause_files = [one for one in files.values() if one not in apart]


def _change_items(
    loop: dict[str, LoopItem], items: Mapping[str, LoopItem | None], file: SourceFile, name: str
) -> None:
    for key, item in items.items():
        if item:
            loop[key] = LoopItem(words=item.words, topic=item.topic or loop.get(key, item).topic)
        elif not loop.pop(key, None):
            file.report(
                ("loops", name, key), f"the loop {name} has no '{key}' to drop. {suggestion(key, loop)}"
            )


class Lineage:
    """Reads what a set's folders share: the edition, the loops and the params. Mistakes go to `problems`."""

    def __init__(self, set_id: str, available: Mapping[str, str], problems: list[Problem]) -> None:
        ids = lineage_of(set_id, available)
        own = tuple(f"sets/{ancestor}/" for ancestor in ids)
        self.texts = {
            path: text
            for path, text in sorted(available.items())
            if path.startswith(own) or not path.startswith("sets/")
        }
        self.problems = problems
        self.folders = [Folder(ancestor, self.texts, problems) for ancestor in ids]
        # Release 0.1 stored no language file, and pasted its params as text.
        self.is_from_first_release = LANGUAGE not in self.texts
        edition = self._edition()
        self.params = self._params(edition)
        self._first = FirstLanguage(self.params.settle(), as_terms=not self.is_from_first_release)
        self.loops = self._loops()
        self._second = SecondLanguage(self.params, self.loops, edition)
        self._own_languages = dict(self._borrowings())

    def language_of(self, folder: Folder) -> Language:
        if not folder.is_second_language:
            return self._first
        return self._own_languages.get(folder.set_id, self._second)

    def _borrowings(self) -> Iterator[tuple[str, SecondLanguage]]:
        """A set that `borrows` changes how its parents are read, back to the last one that did so too."""
        start = 0
        for index, folder in enumerate(self.folders):
            heading, parents = folder.heading, self.folders[start:index]
            if BORROWS not in heading.data or not folder.is_second_language:
                continue
            if not parents or not all(one.is_second_language for one in parents):
                heading.report((BORROWS,), f"`{BORROWS}` needs a parent, and every parent in language 2.")
            shared = self.params, self._second.loops, self._second.edition
            yield folder.set_id, Borrower(*shared)
            if terms := heading.validated(Borrowing, heading.mapping(BORROWS), (BORROWS,)):
                yield from ((one.set_id, Borrowed(*shared, terms)) for one in parents)
            start = index

    def _edition(self) -> Items:
        editions: dict[str, str] = {}
        chosen = None
        for folder in self.folders:
            editions |= folder.heading.mapping("editions")
            chosen = folder.heading.data.get("use_edition", chosen)
        if not editions and chosen is None:
            return {}
        options = {name: {EDITION: Item(name, words, tuple(editions))} for name, words in editions.items()}
        last = self.folders[-1]
        if chosen is None and not last.is_second_language:
            # In the first language a set chose its edition by setting that edition's constants.
            return max(options.values(), key=self._constants_in_common)
        if not isinstance(chosen, str) or chosen not in options:
            mend = suggestion(str(chosen or ""), editions)
            place = last.heading.place(("use_edition",))
            raise RuleError([Problem(place, f"`use_edition` must name one of the `editions`. {mend}")])
        return options[chosen]

    def _constants_in_common(self, edition: Items) -> int:
        params = self._params(edition)
        return sum(params.own.get(param.name) == param.printed for param in params)

    def _params(self, edition: Items) -> Params:
        params = Params(edition, as_terms=not self.is_from_first_release)
        for folder in self.folders:
            if not folder.is_second_language:
                params.read_first_language(folder.heading)
                continue
            if file := folder.params_file:
                for key in file.data.keys() - set(_IN_PARAMS_FILE):
                    file.report((key,), f"{key}: unknown key. {PARAMS} holds `params`, and no clauses.")
                params.read_second_language(folder.set_id, file)
            params.read_second_language(folder.set_id, folder.heading)
        return params

    def _loops(self) -> Loops:
        loops: dict[str, dict[str, LoopItem]] = {}
        joined: dict[str, tuple[tuple[str, ...], SourceFile]] = {}
        files = [folder.heading for folder in self.folders if folder.is_second_language]
        if not self.is_from_first_release:
            files.insert(0, SourceFile(LANGUAGE, self.texts[LANGUAGE], self.problems))
        for file in files:
            spec = file.validated(LoopsSpec, {"loops": file.mapping("loops")})
            for name, items in spec.loops.items() if spec else ():
                if isinstance(items, tuple):
                    joined[name] = items, file
                elif name in joined:
                    mend = f"Change one of those: {', '.join(joined[name][0])}."
                    file.report(("loops", name), f"the loop {name} joins other loops. {mend}")
                else:
                    _change_items(loops.setdefault(name, {}), items, file, name)
        for name, (parts, file) in joined.items():
            for part in set(parts) - loops.keys():
                file.report(("loops", name), f"unknown loop '{part}'. {suggestion(part, loops)}")
            loops[name] = {key: item for part in parts for key, item in loops.get(part, {}).items()}
        return loops

    def warnings(self, thorough: bool) -> Iterator[Problem]:
        if self.is_from_first_release:
            return
        first = [
            file.data for folder in self.folders if not folder.is_second_language for file in folder.files
        ]
        yield from self.params.unread(first)
        for folder in self.folders:
            yield from (problem for file in folder.files for problem in file.doubts())
            if thorough and folder.is_second_language:
                yield from (problem for file in folder.files for problem in file.anchors())
