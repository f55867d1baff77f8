"""Traced, clause-by-clause code-compliance reviews of highway bridges.

This package holds every way in. Each part may import only those after it: `cli`, `server`, `web` and `api`,
`http_shared`, `use_cases`, and last `reports` and `inventory`. Neither of a pair imports the other. All may
import `bridgecheck_worker` and `bridgecheck_rules`.
"""

import gc
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from os import PathLike


@contextmanager
def _not_collecting() -> Iterator[None]:
    """Imports make many lasting objects and no garbage, so they go unsearched to the oldest generation."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # what the caller froze must stay frozen
            gc.freeze()
            gc.unfreeze()
        if was_collecting:
            gc.enable()


with _not_collecting():
    from bridgecheck_rules.catalogue import load_catalogue
    from bridgecheck_rules.errors import InputError
    from bridgecheck_rules.review import Review
    from bridgecheck_rules.submission import Source, Submission
    from bridgecheck_worker.reviewing import run_review
    from bridgecheck_worker.reviewing.versions import PACKAGE_VERSION

__all__ = ["InputError", "Review", "Submission", "review"]
__version__ = PACKAGE_VERSION


def review(submission: Source, *, rules: Iterable[str | PathLike[str]] = ()) -> Review:
    """Reviews one bridge, given as a mapping, the path of a YAML or JSON file, or that file's bytes.

    `rules` are folders of further rule sets. Raises InputError, whose `problems` name each field.
    """
    folders = [rules] if isinstance(rules, str | PathLike) else rules
    return run_review(submission, load_catalogue(folders))
