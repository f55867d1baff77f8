"""Keeps released import paths working after a module or a name has moved.

The three tables are the whole record, each with a block for each package. An old path gives the very same
object as the new one, and nothing is imported until someone asks for it. The project's own code uses the
new paths only.
"""

import importlib
import importlib.util
import sys
from collections.abc import Sequence
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

# A path that is gone, and the module that it now is. A package takes its modules with it, apart from those
# that have rows of their own.
MOVED: dict[str, str] = {
    # bridgecheck_rules
    "bridgecheck_rules.description": "bridgecheck_rules.rule_files.description",
    "bridgecheck_rules.engine.stand_ins": "bridgecheck_rules.engine.placeholders",
    "bridgecheck_rules.rule_files.templates": "bridgecheck_rules.rule_files.first_language",
    "bridgecheck_rules.submission.consistency": "bridgecheck_rules.model.consistency",
    "bridgecheck_rules.submission.facts": "bridgecheck_rules.facts",
    "bridgecheck_rules.submission.kinds": "bridgecheck_rules.field_kinds",
    #
    # bridgecheck_worker.solver_calls and bridgecheck_worker.solvers
    "bridgecheck_worker.solver_calls.articulated_plate_common": (
        "bridgecheck_worker.solver_calls.articulated_plate.common"
    ),
    "bridgecheck_worker.solver_calls.articulated_plate_lanes": (
        "bridgecheck_worker.solver_calls.articulated_plate.lanes"
    ),
    "bridgecheck_worker.solver_calls.beam_line_cases": "bridgecheck_worker.solver_calls.beam_line.cases",
    "bridgecheck_worker.solver_calls.beam_line_report": "bridgecheck_worker.solver_calls.beam_line.report",
    "bridgecheck_worker.solver_calls.dead_load": "bridgecheck_worker.solver_calls.beam_line.dead_load",
    "bridgecheck_worker.solver_calls.grillage_girders": "bridgecheck_worker.solver_calls.grillage.girders",
    "bridgecheck_worker.solver_calls.grillage_record": "bridgecheck_worker.solver_calls.grillage.record",
    "bridgecheck_worker.solver_calls.grillage_traffic": "bridgecheck_worker.solver_calls.grillage.traffic",
    "bridgecheck_worker.solver_calls.orthotropic_plate_common": (
        "bridgecheck_worker.solver_calls.orthotropic_plate.common"
    ),
    "bridgecheck_worker.solver_calls.orthotropic_plate_deck": (
        "bridgecheck_worker.solver_calls.orthotropic_plate.deck"
    ),
    "bridgecheck_worker.solver_calls.orthotropic_plate_slab": (
        "bridgecheck_worker.solver_calls.orthotropic_plate.slab"
    ),
    "bridgecheck_worker.solver_calls.shear_key_deck": (
        "bridgecheck_worker.solver_calls.articulated_plate.shear_key_deck"
    ),
    "bridgecheck_worker.solvers.grillage.passage": "bridgecheck_worker.solvers.traffic.passage",
    "bridgecheck_worker.solvers.grillage.traffic": "bridgecheck_worker.solvers.traffic.lanes",
    #
    # The rest of bridgecheck_worker
    "bridgecheck_worker.audits.chunks": "bridgecheck_worker.reviewing.chunks",
    "bridgecheck_worker.audits.hash_tree": "bridgecheck_worker.trail.hash_tree",
    "bridgecheck_worker.audits.jobs": "bridgecheck_worker.jobs.audit",
    "bridgecheck_worker.audits.proof": "bridgecheck_worker.trail.row_proof",
    "bridgecheck_worker.audits.records": "bridgecheck_worker.reviewing.rows",
    "bridgecheck_worker.audits.store_check": "bridgecheck_worker.records.chunk_check",
    "bridgecheck_worker.audits.stored": "bridgecheck_worker.records.audits",
    "bridgecheck_worker.audits.summary": "bridgecheck_worker.reviewing.summary",
    "bridgecheck_worker.store.api_keys": "bridgecheck_worker.records.api_keys",
    "bridgecheck_worker.store.errors": "bridgecheck_worker.errors",
    "bridgecheck_worker.store.opening": "bridgecheck_worker.records.opening",
    "bridgecheck_worker.store.reviews": "bridgecheck_worker.records.reviews",
    "bridgecheck_worker.tasks.review_job": "bridgecheck_worker.jobs.review",
    "bridgecheck_worker.trail.changes": "bridgecheck_worker.reviewing.changes",
    "bridgecheck_worker.trail.replay": "bridgecheck_worker.jobs.replay",
    "bridgecheck_worker.trail.store_check": "bridgecheck_worker.records.store_check",
    #
    # bridgecheck
    "bridgecheck.api.access": "bridgecheck.use_cases.access",
    "bridgecheck.api.app": "bridgecheck.server.app",
    "bridgecheck.api.audit_uploads": "bridgecheck.http_shared.audit_uploads",
    "bridgecheck.api.metrics": "bridgecheck.server.metrics",
    "bridgecheck.api.middleware": "bridgecheck.server.middleware",
    "bridgecheck.api.paging": "bridgecheck.use_cases.paging",
    "bridgecheck.api.problems": "bridgecheck.http_shared.problems",
    "bridgecheck.api.rate_limit": "bridgecheck.use_cases.rate_limit",
    "bridgecheck.api.server": "bridgecheck.server.running",
    "bridgecheck.api.service": "bridgecheck.use_cases.service",
    "bridgecheck.api.use_cases": "bridgecheck.use_cases",
    "bridgecheck.display_units": "bridgecheck.reports.display_units",
    "bridgecheck.exit_codes": "bridgecheck.reports.exit_codes",
    "bridgecheck.rule_pages": "bridgecheck.reports.rule_pages",
    "bridgecheck.terminal": "bridgecheck.reports.terminal",
    "bridgecheck.wording": "bridgecheck.reports.wording",
}

# A module whose names went to several others, which are searched in order. It may still exist, or have
# become a package, and then its own names come first.
SPLIT: dict[str, tuple[str, ...]] = {
    # bridgecheck_rules
    "bridgecheck_rules.facts": ("bridgecheck_rules.facts.fact",),
    "bridgecheck_rules.submission.bridge": ("bridgecheck_rules.submission.girders",),
    "bridgecheck_rules.rule_files.rule_set": ("bridgecheck_rules.rule_files.contents",),
    #
    # bridgecheck_worker.solver_calls and bridgecheck_worker.solvers
    "bridgecheck_worker.solver_calls.articulated_plate": (
        "bridgecheck_worker.solver_calls.articulated_plate.one_truck",
    ),
    "bridgecheck_worker.solver_calls.beam_line": ("bridgecheck_worker.solver_calls.beam_line.live_load",),
    "bridgecheck_worker.solver_calls.grillage": ("bridgecheck_worker.solver_calls.grillage.factors",),
    "bridgecheck_worker.solver_calls.lever_rule": ("bridgecheck_worker.solver_calls.lever_rule.factors",),
    "bridgecheck_worker.solver_calls.sections": ("bridgecheck_worker.solver_calls.sections.girder",),
    "bridgecheck_worker.solvers.grillage.factors": (
        "bridgecheck_worker.solvers.traffic.search",
        "bridgecheck_worker.solvers.traffic.tracks",
    ),
    #
    # The rest of bridgecheck_worker
    #
    # bridgecheck
}

# A name that was renamed or taken out of its module, as "old.module:name": "new.module:name". The old
# module may still exist, or be in either table above.
RENAMED: dict[str, str] = {
    # bridgecheck_rules
    "bridgecheck_rules.engine.table:Table": "bridgecheck_rules.engine.table:DecisionTable",
    "bridgecheck_rules.engine.trace:Record": "bridgecheck_rules.engine.trace:JsonObject",
    "bridgecheck_rules.submission.kinds:Section": "bridgecheck_rules.field_kinds:FieldGroup",
    #
    # bridgecheck_worker.solver_calls and bridgecheck_worker.solvers
    "bridgecheck_worker.solvers.beam_line.statics:Section": (
        "bridgecheck_worker.solvers.beam_line.statics:LoadEffects"
    ),
    "bridgecheck_worker.solvers.sections:Section": "bridgecheck_worker.solvers.sections:BareGirder",
    #
    # The rest of bridgecheck_worker
    "bridgecheck_worker.audits.chunks:collect_seldom": (
        "bridgecheck_worker.reviewing.chunks:collect_garbage_seldom"
    ),
    "bridgecheck_worker.audits.summary:Tally": "bridgecheck_worker.reviewing.tally:Tally",
    "bridgecheck_worker.audits.records:Outcome": "bridgecheck_worker.reviewing.rows:RowResult",
    "bridgecheck_worker.audits.records:Record": "bridgecheck_worker.reviewing.rows:InventoryRecord",
    "bridgecheck_worker.tasks.runner:Outcome": "bridgecheck_worker.tasks.runner:Recorder",
    "bridgecheck_worker.tasks.review_job:RULE_SET_ROLE": "bridgecheck_worker.records.rule_sets:RULE_SET_ROLE",
    "bridgecheck_worker.tasks.review_job:keep_rule_sets": (
        "bridgecheck_worker.records.rule_sets:keep_rule_sets"
    ),
    "bridgecheck_worker.tasks.review_job:versions": "bridgecheck_worker.reviewing.versions:versions",
    "bridgecheck_worker.trail.format:digest": "bridgecheck_worker.store.digests:digest",
    "bridgecheck_worker.trail.signing:Keyring": "bridgecheck_worker.store.keyring:Keyring",
    "bridgecheck_worker.trail.signing:PUBLIC_KEY": "bridgecheck_worker.store.keyring:PUBLIC_KEY",
    #
    # bridgecheck
    "bridgecheck.api.use_cases.signoffs:Kind": "bridgecheck_worker.trail.details:SignOffKind",
    "bridgecheck.api.use_cases.signoffs:signoffs_of": "bridgecheck_worker.records.signoffs:signoffs_of",
    "bridgecheck.api.middleware:Guarded": "bridgecheck.server.middleware:RequestGuard",
    "bridgecheck.api.middleware:Observed": "bridgecheck.server.middleware:RequestObserver",
    "bridgecheck.inventory.cells:Read": "bridgecheck.inventory.cells:CellReading",
    "bridgecheck.inventory.rows:Described": "bridgecheck.inventory.rows:DescribedRow",
    "bridgecheck.inventory.rows:Facts": "bridgecheck.inventory.rows:CodeReader",
    "bridgecheck.inventory.tables.base:Table": "bridgecheck.inventory.tables.base:InputTable",
    "bridgecheck.inventory.tables.snbi:merge_span_sets": "bridgecheck.inventory.tables.snbi:as_one_record",
    "bridgecheck.inventory.writers.sections:Section": "bridgecheck.inventory.writers.sections:SummaryTable",
    "bridgecheck.reports.drawings.layout:size_text": "bridgecheck.reports.geometry:size_text",
    "bridgecheck.reports.maths:Setter": "bridgecheck.reports.maths:Typesetter",
    "bridgecheck.reports.model:Section": "bridgecheck.reports.model:ReportSection",
    "bridgecheck.reports.model:Table": "bridgecheck.reports.model:ReportTable",
    "bridgecheck.reports.working:Calculator": "bridgecheck.reports.working:WorkingWriter",
    "bridgecheck.web.form.supplying:Supplying": "bridgecheck.web.form.supplying:MissingInputsForm",
    "bridgecheck.web.visit:see": "bridgecheck.web.visit:redirect",
    "bridgecheck.api.dependencies:TheService": "bridgecheck.http_shared.dependencies:TheService",
    "bridgecheck.api.dependencies:address_of": "bridgecheck.http_shared.dependencies:address_of",
    "bridgecheck.api.routes.audits:MEDIA_TYPES": "bridgecheck.http_shared.downloads:MEDIA_TYPES",
    "bridgecheck.api.routes.trail:JSON_LINES": "bridgecheck.http_shared.downloads:JSON_LINES",
}


def install() -> None:
    """Start serving the old paths. Importing any of the three packages does this."""
    if not any(isinstance(finder, OldPaths) for finder in sys.meta_path):
        OldPaths(MOVED, SPLIT, RENAMED).install()


class OldPaths(MetaPathFinder):
    """Answers the import system for the paths in the tables, and leaves every other import alone."""

    def __init__(
        self, moved: dict[str, str], split: dict[str, tuple[str, ...]], renamed: dict[str, str]
    ) -> None:
        self._moved = moved
        self._split = split
        # For each module, under today's path: the old names that it answers to, and where each now is.
        self._old_names: dict[str, dict[str, str]] = {path: {} for path in split}
        for old, new in renamed.items():
            module, _, name = old.partition(":")
            self._old_names.setdefault(self._path_today(module), {})[name] = new
        for old in (*moved, *split):
            package, _, name = old.rpartition(".")
            self._old_names.setdefault(self._path_today(package), {})[name] = old

    def install(self) -> None:
        # It goes first, or a module of a moved package would be found on disk and run a second time.
        sys.meta_path.insert(0, self)
        for path in self._old_names.keys() & sys.modules.keys():
            self.add_old_names(sys.modules[path])

    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        today = self._path_today(fullname)
        if today != fullname:
            return ModuleSpec(fullname, _SameModule(today)) if importlib.util.find_spec(today) else None
        if fullname not in self._old_names:
            return None
        spec = PathFinder.find_spec(fullname, path)
        if spec is None or spec.origin is None:
            return ModuleSpec(fullname, _OnlyOldNames(self), is_package=True)
        spec.loader = _SourceWithOldNames(fullname, spec.origin, self)
        return spec

    def add_old_names(self, module: ModuleType) -> None:
        """Python calls a module's `__getattr__` only for a name that the module does not have."""
        own_getattr = vars(module).get("__getattr__")

        def old_name(name: str) -> object:
            if place := self._place_of(module, name):
                path, _, new_name = place.partition(":")
                home = importlib.import_module(path)
                return getattr(home, new_name) if new_name else home
            if name == "__all__" and module.__spec__ and module.__spec__.origin is None:
                return self._public_names(module.__name__)
            if own_getattr:
                return own_getattr(name)
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

        vars(module)["__getattr__"] = old_name

    def _path_today(self, path: str) -> str:
        package = path
        while package and package not in self._split:
            if package in self._moved:
                return self._moved[package] + path.removeprefix(package)
            package = package.rpartition(".")[0]
        return path

    def _place_of(self, module: ModuleType, name: str) -> str | None:
        if place := self._old_names[module.__name__].get(name):
            return place
        parts = self._split.get(module.__name__)
        if not parts or name.startswith("__"):
            return None
        # `from package import module` asks here first, and must not set off the import of other modules.
        if PathFinder.find_spec(f"{module.__name__}.{name}", vars(module).get("__path__", [])):
            return None
        return next((f"{part}:{name}" for part in parts if name in vars(importlib.import_module(part))), None)

    def _public_names(self, path: str) -> list[str]:
        """What `from path import *` gives, for a module that is gone."""
        names = set(self._old_names[path])
        for part in self._split.get(path, ()):
            names.update(vars(importlib.import_module(part)))
        return sorted(name for name in names if not name.startswith("_"))


class _SameModule(Loader):
    def __init__(self, path_today: str) -> None:
        self._path_today = path_today

    def exec_module(self, module: ModuleType) -> None:
        # An import gives whatever is in `sys.modules` once the loader is done.
        sys.modules[module.__name__] = importlib.import_module(self._path_today)


class _OnlyOldNames(Loader):
    def __init__(self, old_paths: OldPaths) -> None:
        self._old_paths = old_paths

    def exec_module(self, module: ModuleType) -> None:
        self._old_paths.add_old_names(module)


class _SourceWithOldNames(SourceFileLoader):
    def __init__(self, fullname: str, path: str, old_paths: OldPaths) -> None:
        super().__init__(fullname, path)
        self._old_paths = old_paths

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        self._old_paths.add_old_names(module)
