"""Fourteen bridges solved in OpenSees, and the same figures from the shell model."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import yaml

from bridgecheck_worker.solvers.shell.description import Bridge, Flange, Frames, ISection, Stretch
from bridgecheck_worker.solvers.shell.forces import Rows
from bridgecheck_worker.solvers.shell.loads import Loads
from bridgecheck_worker.solvers.shell.members import Strip
from bridgecheck_worker.solvers.shell.model import Shell
from bridgecheck_worker.solvers.shell.modes import MOSTLY_VERTICAL, lowest_modes
from tests.support.shells import ANGLES, CONCRETE, deck

REFERENCES = yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"))
WHEEL_PATCH = (0.25, 0.6)
SMALL_FRAME_FORCE = 1.0
REACTIONS = ("first reaction", "second reaction", "third reaction")
SLAB_STRIPS = (Strip(0.0, 1.2), Strip(4.4, 5.6), Strip(8.8, 10.0))


@dataclass(frozen=True)
class Comparison:
    figure: str
    reference: np.ndarray
    found: np.ndarray
    tolerance: float | None

    @property
    def scale(self):
        return float(np.abs(self.reference).max())

    @property
    def furthest(self):
        return int(np.abs(self.found - self.reference).argmax())

    @property
    def difference(self):
        """The largest, as a share of the largest reference value."""
        return float(np.abs(self.found - self.reference).max() / self.scale)


def reference_bridge(name):
    return bridge_of(REFERENCES[name])


def bridge_of(given):
    spans, skew, width = tuple(given["spans"]), given["skew"], given["width"]
    if "lines" not in given:
        return Bridge(spans, (skew, skew), width, given["thickness"], CONCRETE)
    plan = spans, skew, tuple(given["lines"]), width, given.get("radius")
    if "plates" not in given:
        return deck("multicell", *plan)
    (depth, web, *flange), (bays, layout) = given["plates"], given["frames"]
    stretch = Stretch(sum(spans), ISection(depth, web, Flange(*flange), Flange(*flange)))
    bridge = deck("steel", *plan, stretches=(stretch,), frames=Frames(spans[0] / bays, ANGLES, layout))
    return replace(bridge, thickness=given["thickness"])


def compare(name, level=2):
    given, shell = REFERENCES[name], Shell(reference_bridge(name), level)
    truck = shell.loads.wheels(*np.transpose(given["wheels"]), *WHEEL_PATCH)
    solution = shell.solve(Loads.cases([shell.loads.self_weight(), truck]))
    rows = _girder_rows(shell, given) if "lines" in given else _slab_rows(shell)
    found = {what: solution.read(row) for what, row in rows.items()}
    if "plates" in given:
        forces, girders = shell.forces, range(len(given["lines"]))
        at_frames = (solution.read(forces.lateral_stress(one, forces.braced_points(one))) for one in girders)
        found["peak lateral stress"] = np.array([np.abs(stresses).max(axis=0) for stresses in at_frames])
        bars = solution.read(forces.frame_forces())
        found["extreme frame force"] = np.array([bars.min(axis=0), bars.max(axis=0)])
    # The references leave out a slab's modes in its own plane.
    modes = lowest_modes(shell, 4 if "lines" in given else 7)
    modes = [one for one in modes if "lines" in given or one.vertical_share > MOSTLY_VERTICAL]
    figures = dict(given["figures"])
    pairs = [
        (f"frequency {number}", [reference], [mode.frequency])
        for number, (reference, mode) in enumerate(zip(figures.pop("frequency"), modes[:3], strict=True), 1)
    ]
    for figure, reference in figures.items():
        case, what = figure.split(", ")
        pairs.append((figure, reference, found[what][:, int(case == "truck")]))
    return [
        Comparison(figure, np.array(reference), np.array(values), _tolerance(name, figure, reference))
        for figure, reference, values in pairs
    ]


def _tolerance(name, figure, reference):
    """Wider for what still moves between the reference's own last two meshes. An axial force has none."""
    if figure.endswith("axial force"):
        return None
    if name.startswith("box") and figure.endswith(("reaction", "frequency 2", "frequency 3")):
        return 0.05
    if figure.endswith("frame force"):
        return max(0.04, SMALL_FRAME_FORCE / max(map(abs, reference)))
    return 0.04 if figure.endswith("lateral stress") else 0.015


def _girder_rows(shell, given):
    forces, girders = shell.forces, range(len(given["lines"]))
    middles = [forces.supports(one)[:2].mean() for one in girders]
    rows = {
        "moment": Rows.stack(list(map(forces.moment, girders, middles))),
        "pier moment": Rows.stack([forces.moment(one, forces.supports(one)[1]) for one in girders]),
        "axial force": Rows.stack(list(map(forces.axial, girders, middles))),
        "deflection": forces.deflection(middles, given["lines"]) * 1000,
    }
    rows |= {REACTIONS[n]: forces.bearing_reactions(n) for n in range(len(given["spans"]) + 1)}
    if "plates" in given:
        bay, s = given["named_frame"]
        named = [one.bay == bay and abs(one.left - s) < 0.01 for one in shell.mesh.frames].index(True)
        rows["frame force"] = forces.frame_forces()[4 * named : 4 * named + 4]
        rows["flange stress"] = Rows.stack(list(map(forces.flange_stress, girders, middles)))
        rows["midspan lateral stress"] = Rows.stack(list(map(forces.lateral_stress, girders, middles)))
    return rows


def _slab_rows(shell):
    forces, bridge = shell.forces, shell.bridge
    middles = bridge.support_lines([(one.left + one.right) / 2 for one in SLAB_STRIPS]).mean(axis=0)
    y, fifth = np.linspace(0, bridge.width, 3), bridge.width / 5
    parts = [Strip(n * fifth, (n + 1) * fifth) for n in range(5)]
    return {
        **{REACTIONS[n]: Rows.stack([forces.reaction(one, n) for one in parts]) * fifth for n in range(2)},
        "moment": Rows.stack(list(map(forces.moment, SLAB_STRIPS, middles))),
        "twist": Rows.stack(list(map(forces.twist, SLAB_STRIPS, middles))),
        "deflection": forces.deflection(bridge.support_lines(y).mean(axis=0), y) * 1000,
    }
