"""Errors that stop a whole file, as against those that spoil one row."""

from collections.abc import Iterator
from contextlib import contextmanager

from bridgecheck.inventory import limits
from bridgecheck_rules.errors import InputError, Problem


def refusal(*messages: str) -> InputError:
    return InputError(Problem("", message) for message in messages)


def too_many_records() -> InputError:
    return refusal(f"The file has more than {limits.MAX_RECORDS:,} records. Split it.")


@contextmanager
def about(name: str) -> Iterator[None]:
    """Say which of an audit's files a refusal concerns."""
    try:
        yield
    except InputError as error:
        raise InputError(Problem(name, str(problem)) for problem in error.problems) from None
