"""The shell model beside OpenSees on the same mesh, and its time and memory at ten times the length.

OpenSeesPy needs the system's BLAS and LAPACK: on Debian, libblas3 and liblapack3.
"""

import time
import tracemalloc

import numpy as np

from bridgecheck_worker.solvers.shell.loads import Loads
from bridgecheck_worker.solvers.shell.model import Shell
from tests.support.shells import five_girders

CASES = 50
AXLES = np.array([0.0, 3.6, 4.8, 11.4, 18.0])  # of a CL-625 truck
WHEELS = np.array([25.0, 62.5, 62.5, 87.5, 75.0])
TRACK = np.array([[1.1], [2.9]])


def ours(bridge):
    """Meshes, factorises, and solves the truck at each stop. Gives the deflection of every node."""
    shell = Shell(bridge)
    stops = np.linspace(-15, sum(bridge.spans) - 3, CASES)
    loads = Loads.cases([shell.loads.points(stop + AXLES, TRACK, WHEELS) for stop in stops])
    solution = shell.solve(loads)
    reactions = solution.read(shell.forces.bearing_reactions(0))
    return shell, loads, solution.displacements[:, 2], reactions


def build_peer(ops, mesh):
    """A web's top hangs from the slab on a rigid link, and a flange stands off its nodes."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    points = np.unique(mesh.shells.points)
    tags = mesh.node_of + 1
    hanging = points[(mesh.point_space[points] != mesh.space[mesh.node_of[points]]).any(axis=1)]
    for tag, place in enumerate(mesh.space.tolist(), start=1):
        ops.node(tag, *place)
    for tag, point in enumerate(hanging.tolist(), start=len(mesh.space) + 1):
        ops.node(tag, *mesh.point_space[point])
        ops.rigidLink("beam", int(tags[point]), tag)
        tags[point] = tag
    held = np.zeros((len(mesh.space), 6), dtype=int)
    held.flat[mesh.held] = 1
    for node in np.flatnonzero(held.any(axis=1)).tolist():
        ops.fix(node + 1, *held[node].tolist())

    sections, kinds = np.unique(mesh.shells.sections, axis=0, return_inverse=True)
    for tag, (thickness, modulus, poisson) in enumerate(sections.tolist(), start=1):
        ops.section("ElasticMembranePlateSection", tag, modulus, poisson, thickness, 0.0)
    for tag, corners in enumerate(tags[mesh.shells.points].tolist(), start=1):
        ops.element("ASDShellQ4", tag, *corners, int(kinds.ravel()[tag - 1]) + 1)

    ops.uniaxialMaterial("Elastic", 1, 1.0)  # the sections are given as rigidities
    beams = zip(mesh.beams.points, mesh.beams.sections.tolist(), strict=True)
    for tag, (ends, (axial, torsion, *bending)) in enumerate(beams, start=len(mesh.shells.points) + 1):
        if not any(bending):
            ops.element("Truss", tag, *tags[ends].tolist(), axial, 1)
            continue
        places = mesh.point_space[ends]
        arms = (places - mesh.space[mesh.node_of[ends]]) * (tags[ends] <= len(mesh.space))[:, None]
        is_upright = np.allclose(places[0, :2], places[1, :2])
        ops.geomTransf("Linear", tag, *((0, 1, 0) if is_upright else (0, 0, 1)), "-jntOffset", *arms.ravel())
        ops.element("elasticBeamColumn", tag, *tags[ends].tolist(), axial, 1.0, 1.0, torsion, *bending, tag)


def peer(ops, mesh, forces, watched):
    """Factorises once, as ours does. It is given the mesh and the nodal loads ready made."""
    build_peer(ops, mesh)
    ops.constraints("Transformation")
    ops.numberer("Plain")
    ops.system("Mumps")
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.timeSeries("Constant", 1)
    drops, reactions = [], []
    for case, vertical in enumerate(forces[2::6].T, start=1):
        ops.pattern("Plain", case, 1)
        for node in np.flatnonzero(vertical).tolist():
            ops.load(node + 1, 0.0, 0.0, vertical[node], 0.0, 0.0, 0.0)
        assert ops.analyze(1) == 0
        drops.append([ops.nodeDisp(node + 1, 3) for node in watched.tolist()])
        if case == CASES // 2:  # once only, since it costs OpenSees another pass over every element
            ops.reactions()
            reactions = [ops.nodeReaction(node + 1, 3) for node in mesh.bearings[0].tolist()]
        ops.remove("loadPattern", case)
    return np.transpose(drops), np.array(reactions)


def timed(work, repeats):
    times = []
    for _ in range(repeats):
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return min(times), result


def peak_megabytes(work):
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def difference(found, expected):
    return np.abs(found - expected).max() / np.abs(expected).max()


def main():
    import openseespy.opensees as ops

    short, long = five_girders(), five_girders((30.0,) * 10)
    seconds, (shell, loads, drops, reactions) = timed(lambda: ours(short), 3)
    mesh, forces = shell.mesh, loads.at_nodes()
    watched = mesh.grid[len(mesh.grid) // 2, : len(shell.deck.lines)]
    peer_seconds, (peer_drops, peer_reactions) = timed(lambda: peer(ops, mesh, forces, watched), 2)
    ratio = peer_seconds / seconds
    print(f"30 m, five girders, {shell.unknowns:,} unknowns and {CASES} load cases, in processor seconds")
    print(f"  bridgecheck {seconds:.3f}, OpenSees {ops.version()} {peer_seconds:.2f}: {ratio:.0f} times")
    in_drops, in_reactions = (
        difference(drops[watched], peer_drops),
        difference(reactions[:, CASES // 2 - 1], peer_reactions),
    )
    print(
        f"  they differ by {in_drops:.2%} in deflections across midspan, and {in_reactions:.2%} in reactions"
    )
    assert max(in_drops, in_reactions) < 0.01

    long_seconds, unknowns = timed(lambda: ours(long)[0].unknowns, 2)
    print(
        f"ten spans, {unknowns:,} unknowns: {long_seconds:.2f}, or {long_seconds / seconds:.1f} times as long"
    )
    peaks = (peak_megabytes(lambda one=one: ours(one)) for one in (short, long))
    print("most memory allocated: {:.0f} MB for one span, and {:.0f} MB for ten".format(*peaks))


if __name__ == "__main__":
    main()
