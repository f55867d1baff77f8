"""The solvers as rule files call them: from a clause's arguments to a solver's numbers, and back to a trace.

There is a package for each solver, and a module lists the calls that it offers in `SOLVERS`. They may import
`solvers` and `bridgecheck_rules`, and nothing else of the worker. They share `sections`, and
`refined` chooses between `grillage` and `shell`.
"""

import functools
import importlib
import pkgutil
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from bridgecheck_rules.solver import Solver, SolverDeclinesError, SolverResult
from bridgecheck_worker.solvers.errors import OutsideLimitsError


@functools.cache
def all_solvers() -> Mapping[str, Solver]:
    names = (found.name for found in pkgutil.walk_packages(__path__, f"{__name__}."))
    # The shell is called through `refined`, which loads it only when it runs.
    modules = [importlib.import_module(name) for name in names if not name.startswith(f"{__name__}.shell.")]
    return {
        solver.name: _declining(solver) for module in modules for solver in getattr(module, "SOLVERS", ())
    }


def _declining(solver: Solver) -> Solver:
    """Restate a solver's refusal in the engine's terms, which the numerical code does not import."""

    def run(**inputs: Any) -> SolverResult:
        try:
            return solver.run(**inputs)
        except OutsideLimitsError as error:
            raise SolverDeclinesError(str(error)) from error

    return replace(solver, run=run)
