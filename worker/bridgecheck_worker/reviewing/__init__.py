"""Reviews with no database or queue: one bridge, a chunk of an inventory, and what differs between two.

This module hands the solvers to the engine. The command line and the jobs both review through it. The
package may import `solver_calls`, `solvers` and `bridgecheck_rules`.
"""

import functools

from bridgecheck_rules.catalogue import Catalogue, load_catalogue
from bridgecheck_rules.engine.batch import Batch
from bridgecheck_rules.engine.reviewer import BriefReview, Reviewer
from bridgecheck_rules.review import Review
from bridgecheck_rules.submission import Source, Submission
from bridgecheck_worker.reviewing.versions import ENGINE_VERSION
from bridgecheck_worker.solver_calls import all_solvers
from bridgecheck_worker.solvers.sharing import sharing

__all__ = ["ENGINE_VERSION", "BatchReviewer", "BriefReview", "check_submission", "reviewer_for", "run_review"]


def reviewer_for(catalogue: Catalogue | None = None) -> Reviewer:
    return _reviewer(catalogue or load_catalogue())


@functools.lru_cache(maxsize=8)
def _reviewer(catalogue: Catalogue) -> Reviewer:
    return Reviewer(catalogue, all_solvers(), ENGINE_VERSION)


def check_submission(source: Source, catalogue: Catalogue | None = None) -> Submission:
    """Raises InputError with every problem at once."""
    return reviewer_for(catalogue).read(source)


def run_review(source: Source, catalogue: Catalogue | None = None) -> Review:
    with sharing():
        return reviewer_for(catalogue).review(source)


class BatchReviewer(Batch):
    def __init__(self, catalogue: Catalogue | None = None) -> None:
        super().__init__(reviewer_for(catalogue))
