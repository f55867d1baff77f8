"""The permit truck that an audit tries on every bridge."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from bridgecheck.inventory.refusal import about, refusal
from bridgecheck_rules import documents
from bridgecheck_rules.catalogue import Catalogue
from bridgecheck_rules.errors import InputError, Problem
from bridgecheck_rules.quantity_lists import items_of, unit_of
from bridgecheck_rules.submission import read_submission
from bridgecheck_worker.reviewing import reviewer_for

TruckSource = str | PathLike[str] | Mapping[str, Any]
_PLACE = "rating.permit"
_EXAMPLE = "A truck is written like {axles: [27 kip, 25 kip], axle_gaps: [14 ft]}."


def read_truck(source: TruckSource | None, rule_sets: Iterable[str], catalogue: Catalogue) -> dict[str, Any]:
    """The truck as `rating.permit` takes it, in kN and m. It is empty where none is given."""
    if source is None:
        return {}
    with about("truck"):
        programs = map(reviewer_for(catalogue).program, rule_sets)
        if not any(one.source == f"{_PLACE}.truck" for program in programs for one in program.inputs):
            raise refusal(
                "No chosen rule set takes a permit truck. Name one that does, such as nbi-load-screen."
            )
        stated = _stated(source)
        try:
            permit = read_submission({"rating": {"permit": stated}}).rating.permit
        except InputError as error:
            raise InputError(
                Problem(one.path.removeprefix(_PLACE).lstrip("."), one.message) for one in error.problems
            ) from None
        if not permit.axles or (len(permit.axles) > 1 and not permit.axle_gaps):
            raise refusal(f"It needs {'axle_gaps' if permit.axles else 'axles'}. {_EXAMPLE}")
        _check_units(stated)
    truck = {
        "kind": permit.kind,
        "axles": [f"{load!r} kN" for load in permit.axles],
        "axle_gaps": [f"{gap!r} m" for gap in permit.axle_gaps or ()],
    }
    return {name: value for name, value in truck.items() if value}


def _check_units(stated: Mapping[str, Any]) -> None:
    """Kips read as kN would clear a truck at under a quarter of its weight."""
    for name, given in stated.items():
        if given and name.casefold() != "kind" and not all(map(unit_of, items_of(given))):
            raise refusal(f"A number in {name} has no unit. {_EXAMPLE}")


def as_fields(truck: Mapping[str, Any]) -> dict[str, Any]:
    return {f"{_PLACE}.{name}": value for name, value in truck.items()}


def _stated(source: TruckSource) -> Mapping[str, Any]:
    if isinstance(source, Mapping):
        return source
    try:
        with Path(source).open("rb") as file:
            document = documents.read_document(file.read(documents.MAX_BYTES + 1))
    except OSError as error:
        raise refusal(f"{Path(source).name} cannot be read: {error.strerror}. Check the path.") from None
    if problems := [*document.doubts, *document.problems]:
        raise InputError(problems)
    if not isinstance(document.data, dict):
        raise refusal(f"The file does not describe a truck. {_EXAMPLE}")
    return document.data
