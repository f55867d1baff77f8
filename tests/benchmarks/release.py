"""Reviews from a cold start, beside the first release: an example, a long deck, and a survey of it.

That release has no shell, so a shell review of ten spans stands beside one of a single span.
"""

import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import yaml

from tests.release.trees import PACKAGE_FOLDERS, unpack_release
from tests.support.examples import ROOT

LONG_DECK = {
    "analysis": "refined",
    "loading": {"vehicle": "CL-625"},
    "bridge": {
        "type": "slab_on_girder",
        "spans": list(range(25, 33)),
        "continuous": True,
        "skew": 35,
        "width": 35.5,
        "roadway_width": 34.5,
        "highway_class": "A",
        "regular": True,
        "construction": "shored",
        "vehicle_edge_distance": 1.3,
        "deck": {"thickness": "225 mm", "elastic_modulus": "25 GPa", "material": "concrete"},
        "girders": {
            "count": 17,
            "spacing": "2.09 m",
            "material": "steel",
            "shape": "i",
            "depth": "1200 mm",
            "flange_width": "400 mm",
            "flange_thickness": "25 mm",
            "web_thickness": "16 mm",
            "elastic_modulus": "200 GPa",
            "cross_frames": True,
            "cross_frame_spacing": "6.25 m",
        },
    },
}


def cpu_seconds(tree, file):
    """Of one `bridgecheck review` in a new process, on one thread."""
    paths = os.pathsep.join(str(tree / name) for name in PACKAGE_FOLDERS)
    environment = os.environ | {"PYTHONPATH": paths, "OPENBLAS_NUM_THREADS": "1"}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    command = [sys.executable, "-c", "from bridgecheck.cli import main; main()", "review", str(file)]
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    run = subprocess.run(command, cwd=tree, env=environment, capture_output=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if run.returncode not in (0, 1, 3) or not run.stdout:
        sys.exit(f"The review of {file} failed in {tree}:\n{run.stderr.decode()}")
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def beside_release(title, release, file, goal, repeats):
    """The two take turns, so that a busy machine slows both. Each keeps its best time."""
    turns = [(cpu_seconds(release, file), cpu_seconds(ROOT, file)) for _ in range(repeats)]
    then, now = map(min, zip(*turns, strict=True))
    print(f"{title}\n  {now:.2f} s against {then:.2f} s: {now / then:.2f} of the time (goal {goal:.2f})")
    return now <= goal * then


def five_girders(folder, spans):
    bridge = LONG_DECK["bridge"]
    girders = bridge["girders"] | {"count": 5, "spacing": 2.4, "depth": "1500 mm", "cross_frame_spacing": 6}
    layout = {"spans": [30] * spans, "continuous": spans > 1, "skew": 0, "width": 12, "roadway_width": 11}
    changes = {
        "solver": "shell",
        "rule_sets": ["csa-s6-06"],
        "bridge": bridge | layout | {"girders": girders},
    }
    file = folder / f"{spans}-spans.yaml"
    file.write_text(yaml.safe_dump(LONG_DECK | changes), encoding="utf-8")
    return file


def at_ten_times_the_length(folder, goal=15):
    one, ten = (cpu_seconds(ROOT, five_girders(folder, spans)) for spans in (1, 10))
    print("A shell review of ten continuous 30 m spans, and of one")
    print(f"  {ten:.2f} s against {one:.2f} s: {ten / one:.1f} times (goal {goal})")
    return ten <= goal * one


def main():
    with tempfile.TemporaryDirectory() as folder:
        release = unpack_release(Path(folder) / "release")
        one_set, survey = Path(folder) / "one-set.yaml", Path(folder) / "survey.yaml"
        one_set.write_text(yaml.safe_dump(LONG_DECK | {"rule_sets": ["csa-s6-06"]}), encoding="utf-8")
        survey.write_text(yaml.safe_dump(LONG_DECK), encoding="utf-8")
        example = release / "examples" / "aashto-girder.yaml"
        met = [
            beside_release("The AASHTO girder example", release, example, 1 / 2, repeats=5),
            beside_release("17 girders over eight spans, to CSA S6-06", release, one_set, 1 / 3, repeats=2),
            beside_release("The same deck, to every set that covers it", release, survey, 1 / 3, repeats=1),
            at_ten_times_the_length(Path(folder)),
        ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
