"""The grillage beside ospgrillage, its scaling with nodes, and a whole refined review."""

import contextlib
import functools
import json
import logging
import subprocess
import sys
import tempfile
import time

import numpy as np

from bridgecheck_worker.solver_calls.grillage.traffic import Placement
from bridgecheck_worker.solvers.grillage.deck import CONCRETE_SHEAR_RATIO
from bridgecheck_worker.solvers.grillage.factors import Distribution
from bridgecheck_worker.solvers.grillage.model import Grillage
from tests.support.grillages import APPENDIX_B, canadian_traffic
from tests.support.skew_deck import DECK, STOPS, girder_peaks, wheels_at

REVIEW = """
import json, resource, sys, time
import bridgecheck
submission, times = json.loads(sys.argv[1]), []
for metres in (39.0, 39.5, 40.0, 40.5, 41.0, 41.5):  # no two alike, so that nothing is remembered
    submission["bridge"]["spans"] = [metres]
    start = time.perf_counter()
    review = bridgecheck.review(submission)
    times.append(time.perf_counter() - start)
assert "refined.factor.moment.interior.uls" in review.results[0].values
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(json.dumps([times[0], min(times[1:]), peak / 1e6]))
"""


def peer_peaks(og, wheels, track):
    modulus = 25e6
    concrete = og.create_material(E=modulus, G=modulus * CONCRETE_SHEAR_RATIO, v=0.2, rho=2.4)
    grid = og.create_grillage(
        bridge_name="deck",
        long_dim=DECK.spans[0],
        width=DECK.width,
        skew=-DECK.skews[0],
        num_long_grid=DECK.count + 2,
        num_trans_grid=11,
        edge_beam_dist=DECK.overhang,
        mesh_type="Ortho",
    )
    slab = DECK.thickness**3 / 12
    girder = {"Iz": DECK.bending[0], "J": DECK.torsion / CONCRETE_SHEAR_RATIO + 2 * slab * DECK.spacing}
    sections = {
        **dict.fromkeys(("interior_main_beam", "exterior_main_beam_1", "exterior_main_beam_2"), girder),
        "edge_beam": {"Iz": 1e-6, "J": 1e-6},
        "transverse_slab": {"Iz": slab, "J": 2 * slab, "unit_width": True},
        **{end: {"Iz": DECK.diaphragm, "J": 1e-6} for end in ("start_edge", "end_edge")},
    }
    for name, sizes in sections.items():
        section = og.create_section(A=1.0, Iy=1.0, **sizes)
        grid.set_member(og.create_member(section=section, material=concrete), member=name)
    grid.create_osp_model(pyfile=False)

    truck = og.create_compound_load(name="truck")
    for x, z, load in wheels:
        vertex = og.create_load_vertex(x=x, z=z, p=load)
        truck.add_load(og.create_load(loadtype="point", name="wheel", point1=vertex))
    first, last = (og.create_point(x=x, z=track) for x in STOPS[[0, -1]])
    passage = og.create_moving_load(name="passage")
    passage.set_path(og.create_moving_path(start_point=first, end_point=last, increments=len(STOPS)))
    passage.add_load(truck)
    grid.add_load_case(passage)
    grid.analyze()
    results = grid.get_results()

    moments = abs(results.forces.sel(Component=["Mz_i", "Mz_j"]).values.astype(float)).max(axis=(0, 2))
    nodes = grid.get_nodes()
    across = np.array([[nodes[int(n)]["coordinate"][2] for n in ends] for ends in results.ele_nodes.values])
    return np.array([moments[np.isclose(across, y).all(axis=1)].max() for y in DECK.lines])


def fastest(work, repeats):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def beside_peer():
    logging.getLogger("ospgrillage").setLevel(logging.ERROR)
    print("30 m, five girders, 30° skew, ten wheels at 50 positions: build, solve and read the moments")
    # Between girders ospgrillage shares a wheel by the lever rule, and bridgecheck as a continuous slab does.
    for title, gauge, track in (("wheels on the girders", 2.0, 4.0), ("wheels between them", 1.8, 3.5)):
        wheels = wheels_at(gauge)
        # It writes a materials file wherever it runs.
        with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
            import ospgrillage

            peer_time, theirs = fastest(functools.partial(peer_peaks, ospgrillage, wheels, track), 2)
        our_time, ours = fastest(functools.partial(girder_peaks, wheels, track), 10)
        print(
            f"  {title}: ospgrillage {peer_time:.2f} s, bridgecheck {our_time * 1000:.1f} ms, "
            f"{peer_time / our_time:.0f} times as fast (goal 30)"
        )
        print(f"    peak moments, kN·m: {theirs.round(1)} and {ours.round(1)}")
        print(
            f"    they differ by up to {abs(ours - theirs).max() / theirs.max():.1%} of the largest "
            f"(goal 3%), and {abs(ours / theirs - 1).max():.1%} of a girder's own"
        )


def scaling():
    traffic = Placement(**canadian_traffic(DECK.width, 2)).traffic(DECK.width)
    tasks = {
        "build and factorise": lambda times: Grillage(DECK, times),
        "every distribution factor": lambda times: Distribution(DECK, traffic, refinement=times).model,
    }
    for name, task in tasks.items():
        (short, coarse), (long, fine) = (fastest(lambda n=n, task=task: task(n), 3) for n in (1, 10))
        print(
            f"{name}: {coarse.nodes.size} nodes {short * 1000:.0f} ms, {fine.nodes.size} nodes "
            f"{long * 1000:.0f} ms: {long / short:.1f} times (goal 20 at most)"
        )


def whole_review():
    command = [sys.executable, "-c", REVIEW, json.dumps(APPENDIX_B | {"solver": "grillage"})]
    first, later, megabytes = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
    print(
        f"refined review of the 40 m, seven-girder bridge: {later:.3f} s (goal 0.25); {first:.2f} s for a "
        f"process's first, which loads the rules; peak memory of the process {megabytes:.0f} MB (goal 200)"
    )


def main():
    # First, since a child process inherits its parent's peak memory.
    whole_review()
    scaling()
    beside_peer()


if __name__ == "__main__":
    main()
