"""The grillage against the shell on seeded decks: the evidence for the ranges in the review policy.

`python -m tests.validation.solver_choice COUNT` prints the lowest and highest error of that many decks in
each of the policy's ranges. With kinds of deck after the count, it draws them from wider ranges instead.
"""

import random
import sys
from dataclasses import dataclass

from bridgecheck_rules.catalogue import load_catalogue
from bridgecheck_worker.solver_calls.grillage.record import output_units
from tests.support.reviews import result_of

KINDS = ("steel_i", "concrete_i", "tee", "box", "slab")
SPANS = {"steel_i": (15, 50), "concrete_i": (15, 45), "tee": (9, 22), "box": (15, 36), "slab": (6, 15)}
SPACINGS = (1.8, 3.6)
SKEWS = (0, 0, 10, 20, 30, 45)
CODES = (("csa-s6-14", "CL-625"), ("aashto-lrfd-si", "HL-93"))
PRECAST = {20: "AASHTO Type III", 28: "AASHTO Type IV", 36: "BT-63", 46: "NU 2000"}


@dataclass(frozen=True)
class Comparison:
    """`errors` are the grillage's over the shell's, less one, so that a negative one is unsafe."""

    submission: dict
    errors: dict[str, float]
    mesh_error: float

    @property
    def lowest(self):
        return min(self.errors.items(), key=lambda item: item[1])

    @property
    def highest(self):
        return max(self.errors.items(), key=lambda item: item[1])


def deck(kind, seed, skews=SKEWS, continuous=None, spans=None, spacings=SPACINGS, girders=(3, 7)):
    """An ordinary bridge of this kind, proportioned as a designer would."""
    draw = random.Random(f"{kind} {seed}")
    span = round(draw.uniform(*(spans or SPANS[kind])), 1)
    is_continuous = draw.random() < 0.4 if continuous is None else continuous
    second = round(min(span * draw.choice((1.0, 1.25)), (spans or SPANS[kind])[1]), 1)
    bridge = {
        "type": {"slab": "slab", "box": "spread_box"}.get(kind, "slab_on_girder"),
        "spans": [span, second] if is_continuous else [span],
        "continuous": is_continuous,
        "skew": draw.choice(skews),
        "regular": True,
        "highway_class": "A",
        "construction": "shored",
        "deck": {
            "thickness": draw.choice((0.2, 0.225, 0.25)),
            "concrete_strength": 30,
            "barrier_width": 0.45,
        },
    }
    if kind == "slab":
        bridge["width"] = round(draw.uniform(7, 14), 1)
        bridge["deck"]["thickness"] = round((span + 3) / 25, 2)
    else:
        spacing = round(draw.uniform(*spacings), 2)
        row = {"count": draw.randint(*girders), "spacing": spacing}
        row["overhang"] = round(spacing * draw.uniform(0.3, 0.5), 2)
        bridge["girders"] = row | _girders(kind, span, spacing, draw)
    code, vehicle = draw.choice(CODES)
    return {"rule_sets": [code], "analysis": "refined", "bridge": bridge, "loading": {"vehicle": vehicle}}


def solver_policy():
    return load_catalogue()["csa-s6-14"].policy.model.solvers


def shown_ranges():
    return solver_policy().shown


def deck_within(shown, seed):
    """One that the policy leaves to the grillage."""
    skews = [skew for skew in SKEWS if skew <= shown.most_skew]
    found = deck(shown.deck, seed, skews, shown.continuous, shown.spans, shown.spacings, shown.girders)
    girders = found["bridge"]["girders"]
    girders["overhang"] = min(girders["overhang"], shown.overhangs[1] * girders["spacing"])
    if shown.deck == "steel_i":
        girders["cross_frame_layout"] = "parallel"
        if seed % 3 == 0:
            del girders["cross_frame_area"]
        if shown.continuous and seed % 2:
            first = found["bridge"]["spans"][0]
            over_pier = {
                "length": round(0.4 * first, 1),
                "flange_thickness": 1.6 * girders["flange_thickness"],
            }
            girders["segments"] = [{"length": round(0.8 * first, 1)}, over_pier]
    elif seed % 2:
        del girders["cross_frames"]
    return found


def corner_of(shown, seed):
    """Eight seeds in a row take every pairing of the ends of the range's spans, spacings and overhangs."""
    draw = random.Random(f"corner {shown.deck} {shown.continuous} {shown.most_skew} {seed}")
    span, spacing, count = shown.spans[seed % 2], shown.spacings[seed // 2 % 2], draw.choice(shown.girders)
    skews = (0, *[shown.most_skew] * 4)
    found = deck(shown.deck, seed, skews, shown.continuous, (span, span), (spacing, spacing), (count, count))
    bridge, girders = found["bridge"], found["bridge"]["girders"]
    bridge["construction"] = draw.choice(("shored", "unshored"))
    girders["overhang"] = spacing * shown.overhangs[1 - seed // 4 % 2]
    if shown.deck == "steel_i":
        girders["cross_frame_layout"] = "parallel"
    elif draw.random() < 0.3:
        del girders["cross_frames"]
    if shown.continuous:
        other = shown.spans[1 - seed % 2]
        bridge["spans"] = draw.choice(([span, span], [span, other], [other, span, other]))
    return found


def _girders(kind, span, spacing, draw):
    if kind == "steel_i":
        depth = round(span / draw.uniform(22, 30), 2)
        flange = {
            "flange_width": round(max(depth / 3, 0.3), 2),
            "flange_thickness": draw.choice((0.022, 0.04)),
        }
        frames = {
            "cross_frame_spacing": draw.choice((5, 7.5)),
            "cross_frame_area": draw.choice((0.0015, 0.003)),
        }
        frames["cross_frame_layout"] = draw.choice(("parallel", "perpendicular"))
        return {"material": "steel", "shape": "i", "depth": depth, "web_thickness": 0.014, **flange, **frames}
    concrete = {"concrete_strength": 45, "cross_frames": False}
    if kind == "concrete_i":
        name = next(name for longest, name in PRECAST.items() if span <= longest)
        return {"section": name, "haunch": 0.05, **concrete}
    if kind == "tee":
        stem = {"depth": round(span / 14, 2), "web_thickness": 0.4}
        return {"material": "concrete", "shape": "tee", "cross_frames": False, **stem}
    box = {"width": 1.22, "depth": round(span / 26 + 0.1, 2), "web_thickness": 0.13, "flange_thickness": 0.14}
    return {"material": "prestressed_concrete", "shape": "box", **box, **concrete}


def published(submission, solver):
    """Each refined value of the review at each of its places, and the outputs of the run."""
    result = result_of(submission | {"solver": solver})
    run = next(one for one in result.clauses if one.id in ("run.grillage", "run.slab") and one.trace)
    outputs = {name: one.value for step in run.trace if step.run for name, one in step.run.outputs.items()}
    values = {
        f"{one.id.removeprefix('refined.')}{f' ({step.case})' if step.case else ''}": step.value
        for one in result.clauses
        if one.id.startswith("refined.") and one.status == "computed"
        for step in one.trace
        if step.name == one.id and isinstance(step.value, float)
    }
    return values | {name: outputs[name] for name in output_units("") if name in outputs}, outputs


def compare(submission):
    (grillage, _), (shell, outputs) = published(submission, "grillage"), published(submission, "shell")
    errors = {name: grillage[name] / shell[name] - 1 for name in grillage if shell.get(name)}
    return Comparison(submission, errors, outputs["mesh_error"])


def described(submission):
    bridge = submission["bridge"]
    spans = " + ".join(f"{span:.3g}" for span in bridge["spans"])
    across = f"a slab {bridge.get('width')} m wide"
    if girders := bridge.get("girders"):
        kind = girders.get("section") or f"{girders['material']} {girders['shape']}"
        across = (
            f"{girders['count']} × {kind} at {girders['spacing']} m, overhang {girders['overhang']:.2f} m"
        )
        across += f", {girders['cross_frame_layout']} frames" if "cross_frame_layout" in girders else ""
    return f"{spans} m, {bridge['skew']:g}°, {across}, {submission['loading']['vehicle']}"


def line(found):
    extremes = ", ".join(f"{error:+.1%} {name}" for name, error in (found.lowest, found.highest))
    return f"{described(found.submission)}: {extremes}; mesh {found.mesh_error:.1%}"


if __name__ == "__main__":
    seeds, kinds = range(int(sys.argv[1])), sys.argv[2:]
    wide = [(kind, deck(kind, seed)) for kind in kinds for seed in seeds]
    within = [(shown.deck, deck_within(shown, 1000 + seed)) for seed in seeds for shown in shown_ranges()]
    for kind, submission in wide or within:
        print(kind, line(compare(submission)), flush=True)
