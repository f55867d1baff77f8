"""Random bridges under Pakistan's loading, and measures of their forces that use none of the solvers.

`python -m tests.support.pakistan_sweep 300` prints the range of each measure over that many bridges.
"""

import copy
import math
import random
import sys
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from tests.support.reviews import number, result_of
from tests.support.stepped_beam import SteppedBeam

KINDS = ("slab_on_girder", "shear_connected", "slab")
STEP, TRAIN_GAP, CLEARANCE, TANK_IMPACT, BARRIER = 0.1, 18.3, 0.15, 0.25, 0.3


class Vehicle(NamedTuple):
    axles: list[float]
    gaps: list[float]
    gauge: float
    tyre: float


GAPS = [1.1, 3.2, 1.2, 4.3, 3, 3, 3]
CLASS_A = Vehicle([27.6] * 2 + [110.4] * 2 + [69] * 4, GAPS, 1.8, 0.51)
CLASS_B = Vehicle([16.6] * 2 + [66.4] * 2 + [41.5] * 4, GAPS, 1.8, 0.38)
TANK = Vehicle([700 / 72] + [700 / 36] * 35 + [700 / 72], [STEP] * 36, 2.05, 0.85)


def any_submission(rng, kind):
    shortest, longest = {"slab_on_girder": (8, 36), "shear_connected": (6, 24), "slab": (4, 14)}[kind]
    span, span_count = rng.uniform(shortest, longest), rng.choice([1, 1, 2, 3])
    spans = [round(span * rng.uniform(0.8, 1.2), 1) for _ in range(span_count)]
    roadway = round(rng.choice([rng.uniform(3.3, 5.6), rng.uniform(5.6, 9), rng.uniform(9, 15)]), 2)
    sidewalk = rng.choice([0, 0, 1.5])
    width = roadway + sidewalk + 2 * BARRIER
    bridge = {"type": kind, "spans": spans, "regular": True, "width": width, "roadway_width": roadway}
    # The plate takes planks that are simply supported and nearly right.
    bridge["continuous"] = span_count > 1 and kind != "shear_connected" and rng.random() < 0.7
    bridge["skew"] = rng.choice([0, rng.uniform(-1, 1) * (20 if kind == "shear_connected" else 45)])
    thickness = min(span / 16 + 0.1, width / 5.5) if kind == "slab" else rng.uniform(0.18, 0.25)
    bridge["deck"] = {"thickness": thickness, "concrete_strength": 30, "barrier_width": BARRIER}
    if sidewalk:
        bridge["left"] = {"sidewalk_width": sidewalk}
    if kind == "slab_on_girder":
        count = max(2, round(width / rng.uniform(1.6, 3)))
        girders = {
            "count": count,
            "spacing": width / (count - 1 + rng.uniform(0.6, 1)),
            "cross_frames": False,
        }
        tee = {"material": "concrete", "shape": "tee", "depth": span / 15 + 0.3, "web_thickness": 0.4}
        steel = {"material": "steel", "shape": "i", "stiffness": 0.15 * (span / 20) ** 3}
        bridge["girders"] = girders | rng.choice([tee, steel])
    if kind == "shear_connected":
        count, inertia = round(width / rng.uniform(0.8, 1.3)), 0.03 * (span / 16) ** 3
        bridge["girders"] = {"count": count, "spacing": width / count, "inertia": inertia}
        bridge["girders"]["torsion_constant"] = inertia * rng.uniform(0.3, 2.5)
    return {
        "rule_sets": ["pakistan-1967"],
        "solver": "grillage",
        "bridge": bridge,
        "loading": {"vehicle": rng.choice(["Class A", "Class B", "Class AA"])},
        "inputs": {"tank_impact": TANK_IMPACT, "train_gap": TRAIN_GAP},
    }


def greatest_in_a_row(effects, pitch):
    """For each line, the greatest sum of effects at steps that are at least `pitch` apart."""
    best = np.zeros((len(effects), pitch + effects.shape[1]))
    for at in range(effects.shape[1]):
        best[:, at + pitch] = np.maximum(best[:, at + pitch - 1], best[:, at] + effects[:, at])
    return best[:, -1]


def lane_forces(bridge, vehicle):
    """One lane's greatest forces with impact, by stepping the vehicles over a beam."""
    pitch = round((sum(vehicle.gaps) + TRAIN_GAP) / STEP)
    found = defaultdict(float)
    for spans in [bridge["spans"]] if bridge["continuous"] else [[one] for one in bridge["spans"]]:
        beam, lengths = SteppedBeam(spans, STEP), np.array(spans)
        impact = (
            np.minimum(0.3, 15 / (lengths / 0.3048 + 20)) if vehicle != TANK else 0 * lengths + TANK_IMPACT
        )
        at_piers = np.maximum(impact[:-1], impact[1:])
        nodes = np.rint(lengths / STEP).astype(int)
        lines = {"moment.lane": (beam.moment[:-1], np.repeat(impact, nodes))}
        lines["shear.end"] = (beam.shear[[0, -1]], impact[[0, -1]])
        if len(spans) > 1:
            lines["moment.lane.pier"] = (-beam.pier_moment, at_piers)
            lines["shear.lane.pier"] = (beam.shear[1:-1], np.tile(impact, 2)[1:-1])
            lines["reaction.pier"] = (beam.reaction[1:-1], at_piers)
        for name, (influence, allowance) in lines.items():
            for way in (1, -1):
                effects = beam.totals(influence, vehicle.axles[::way], vehicle.gaps[::way])
                worst = effects.max(axis=1) if vehicle == TANK else greatest_in_a_row(effects, pitch)
                found[name] = max(found[name], ((1 + allowance) * worst).max())
    return found


def pitch_across(roadway, vehicle):
    """With the clear gap of the lecture's Table 21.4."""
    gap = 1.21 if roadway > 7.3 else np.interp(roadway, [5, 5.5, 7.3], [0, 0.4, 1.21])
    return vehicle.gauge + vehicle.tyre + gap


def abreast(roadway, train):
    return 1 + math.floor((roadway - 2 * CLEARANCE - train.gauge - train.tyre) / pitch_across(roadway, train))


def lever_rule(bridge, vehicle, count):
    """The worst girder's lanes, with the deck hinged over each girder and up to `count` vehicles on it."""
    girders, roadway = bridge["girders"], bridge["roadway_width"]
    spacing, last = girders["spacing"], girders["count"] - 1
    curb = bridge["width"] - BARRIER - roadway - (bridge["width"] - last * spacing) / 2
    clear = CLEARANCE + vehicle.tyre / 2
    left_wheel = np.arange(curb + clear, curb + roadway - clear - vehicle.gauge + 1e-9, 0.002)
    away = (np.array([left_wheel, left_wheel + vehicle.gauge])[:, None] / spacing) - np.arange(last + 1)[
        :, None
    ]
    away[:, 1:-1], away[:, -1] = abs(away[:, 1:-1]), -away[:, -1]
    shares = np.maximum(1 - away, 0).mean(axis=0)
    pitch, best = round(pitch_across(roadway, vehicle) / 0.002), np.zeros_like(shares)
    for _ in range(count):
        before = np.pad(best, ((0, 0), (pitch, 0)))[:, : len(left_wheel)]
        best = np.maximum.accumulate(shares + before, axis=1)
    return best.max()


def worst_member(result, load, effect, place=""):
    names = [
        f"{load}.{force}.{member}{place}"
        for force in (f"{effect}.live", f"slab.{effect}")
        for member in ("interior", "exterior")
    ]
    return max(number(result, name) for name in names if name in result.values)


def against_statics(given, result):
    """Yields the name of a measure, and a force over what that measure gives."""
    bridge = given["bridge"]
    train = CLASS_B if given["loading"]["vehicle"] == "Class B" else CLASS_A
    trains = abreast(bridge["roadway_width"], train)
    members = bridge["girders"]["count"] if "girders" in bridge else bridge["width"]
    plan = "skew" if bridge["skew"] else "right"
    for load, vehicle, count in (("train", train, trains), ("tank", TANK, max(1, trains // 2))):
        yield "vehicles abreast", number(result, f"{load}.abreast") / count
        for name, force in lane_forces(bridge, vehicle).items():
            yield "beam line", number(result, f"{load}.{name}") / force
            effect, place = name.split(".")[0], ".pier" * name.endswith(".pier")
            if effect == "reaction":
                continue
            lanes = worst_member(result, load, effect, place) / force
            yield f"even share, {plan}", lanes * members / count
            if "girders" in bridge:
                yield f"lever rule, {effect}, {plan}", lanes / lever_rule(bridge, vehicle, count)


def changed(given, **bridge):
    other = copy.deepcopy(given)
    other["bridge"] |= bridge
    return other


def mirrored(given):
    """Left for right."""
    other = changed(given, skew=-given["bridge"]["skew"])
    if "left" in other["bridge"]:
        other["bridge"]["right"] = other["bridge"].pop("left")
    return other


def against_its_kin(given, result):
    """Yields the name of a change to the bridge, and a force after it over the force before."""
    bridge = given["bridge"]
    forces = [name for name in result.values if ".live." in name and not name[-1].isdigit()]
    turned = changed(given, spans=bridge["spans"][::-1], skew=-bridge["skew"])
    for name, other in (("mirror image", mirrored(given)), ("end for end", turned)):
        image = result_of(other)
        yield from ((name, number(image, force) / number(result, force)) for force in forces)
    longer = result_of(changed(given, spans=[1.2 * span for span in bridge["spans"]]))
    is_b = given["loading"]["vehicle"] == "Class B"
    other = result_of(given | {"loading": {"vehicle": "Class A" if is_b else "Class B"}})
    heavy, light = (other, result) if is_b else (result, other)
    for load in ("train", "tank"):
        yield "longer spans", worst_member(longer, load, "moment") / worst_member(result, load, "moment")
    if number(heavy, "train.abreast") == number(light, "train.abreast"):
        for effect in ("moment", "shear"):
            yield (
                "Class B over A",
                worst_member(light, "train", effect) / worst_member(heavy, "train", effect),
            )


def refusals(result):
    runs = (one for one in result.clauses if one.id.startswith("run.") and one.topic == "distribution")
    return {one.message for one in runs if one.status not in ("computed", "not_applicable")}


def main(count, seed=0):
    ratios, verdicts = defaultdict(list), defaultdict(int)
    for index in range(seed, seed + count):
        kind = KINDS[index % len(KINDS)]
        given = any_submission(random.Random(index), kind)
        result = result_of(given)
        verdicts[kind, bool(refusals(result))] += 1
        if refusals(result):
            print(index, refusals(result))
            continue
        for measure in (against_statics, against_its_kin) if index % 4 == 0 else (against_statics,):
            for name, ratio in measure(given, result):
                ratios[name, kind].append((round(float(ratio), 4), index))
    print(dict(verdicts))
    for (name, kind), found in sorted(ratios.items()):
        print(f"{name}, {kind}: {len(found)} from {min(found)} to {max(found)}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
