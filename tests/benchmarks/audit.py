"""Time and memory of audits: `python -m tests.benchmarks.audit [--rows N] [NBI_FILE ...]`.

It runs the real command on synthetic NBI rows, and on the files named, joined into one. The peer is the first
release, on the same rows. The working tree then runs on ten times as many, to show that its memory is flat.
Real rows are repeated for that with their spans and widths moved, since a plain copy would flatter it.
"""

import argparse
import json
import os
import random
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

from tests.release.trees import PACKAGE_FOLDERS, unpack_release
from tests.support.deployment import Deployment
from tests.support.examples import ROOT
from tests.support.inventories import varied_bridges, write_nbi
from tests.support.servers import PostgresServer, RedisServer

MEGABYTE = 1e6
TIMES = 10
MOVED = ("MAX_SPAN_LEN_MT_048", "STRUCTURE_LEN_MT_049"), ("ROADWAY_WIDTH_MT_051", "DECK_WIDTH_MT_052")


class Measured:
    def __init__(self):
        self.seconds, self.peak, self.cpu = 0.0, 0, {}

    def report(self, what, rows):
        rate, peak, cpu = rows / self.seconds, self.peak / MEGABYTE, sum(self.cpu.values())
        print(f"{what:<30}{rows:>9,}{self.seconds:>9.1f}{rate:>10,.0f}{peak:>9.0f}{cpu:>8.1f}", flush=True)


@contextmanager
def measuring(processes):
    """Wall time, the largest resident size of any process or child, and their processor time together."""
    measured, ended = Measured(), threading.Event()

    def family():
        for process in processes:
            with suppress(psutil.Error):
                parent = psutil.Process(process.pid)
                yield from (parent, *parent.children(recursive=True))

    def watch():
        while not ended.wait(0.1):
            for one in family():
                with suppress(psutil.Error):
                    measured.peak = max(measured.peak, one.memory_info().rss)
                    measured.cpu[one.pid] = sum(one.cpu_times()[:2]) - cpu_before.get(one.pid, 0)

    cpu_before = {one.pid: sum(one.cpu_times()[:2]) for one in family()}
    threading.Thread(target=watch, daemon=True).start()
    started = time.perf_counter()
    try:
        yield measured
    finally:
        measured.seconds = time.perf_counter() - started
        ended.set()


def local(what, tree, file, options):
    out, summary = file.with_name(f"results.{options.format}"), file.with_name("summary.json")
    command = [sys.executable, "-m", "bridgecheck", "audit", file, "--rule-sets", options.rule_set]
    process = subprocess.Popen(
        [*command, "--out", out, "--out", summary],
        cwd=file.parent,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(str(tree / name) for name in PACKAGE_FOLDERS)},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
    )
    with measuring([process]) as measured:
        _, log = process.communicate()
    assert process.returncode == 0, log
    counts = json.loads(summary.read_bytes())["summary"]["by_verdict"]
    measured.report(f"{what}, {out.stat().st_size / MEGABYTE:,.0f} MB out", sum(counts.values()))
    out.unlink()
    return measured, counts


def queued(file, rows, rule_set):
    with PostgresServer(durable=True) as postgres, RedisServer() as redis:
        urls = {"database_url": postgres.new_database(), "broker_url": redis.url}
        with Deployment(file.parent, **urls) as deployment:
            for _ in range(2):
                deployment.start_worker()
            deployment.start_gateway()
            with measuring(deployment.processes) as measured, file.open("rb") as body:
                response = deployment.http.post(
                    f"/v1/audits?rule_sets={rule_set}", content=body, timeout=3600
                )
                status = response.raise_for_status().json()
                while status["state"] == "running":
                    time.sleep(0.5)
                    status = deployment.http.get(response.headers["Location"]).json()
    measured.report("queued, two workers", rows)
    return status["summary"]["by_verdict"]


def write_joined(path, files, times):
    """The first copy of each row is as it was published."""
    rng, header = random.Random(1), None
    with path.open("w", encoding="latin-1") as joined:
        for copy in range(times):
            for file in files:
                first, *lines = file.read_text("latin-1").splitlines()
                if header is None:
                    header = first.split(",")
                    joined.write(first + "\n")
                if first.split(",") != header:
                    sys.exit(f"{file} has other columns than {files[0]}. Name files of one layout.")
                joined.writelines((moved(line, header, copy, rng) if copy else line) + "\n" for line in lines)
    return path


def moved(line, header, copy, rng):
    cells = line.split(",")
    if len(cells) != len(header):
        return line
    cells[header.index("STRUCTURE_NUMBER_008")] += f"-{copy}"
    for together in MOVED:
        scale = rng.uniform(0.85, 1.15)
        for at in map(header.index, together):
            with suppress(ValueError):
                cells[at] = f"{float(cells[at]) * scale:.1f}"
    return ",".join(cells)


def compare(title, write, release, options):
    """`write` makes the file, at so many times its first size."""
    print(f"\n{title:<30}{'rows':>9}{'seconds':>9}{'rows/s':>10}{'peak MB':>9}{'CPU s':>8}")
    file = write(1)
    peer = release and local("first release", release, file, options)[0]
    small, counts = local("working tree", ROOT, file, options)
    if options.queued:
        assert queued(file, sum(counts.values()), options.rule_set) == counts
    file = write(TIMES)
    large, _ = local("working tree", ROOT, file, options)
    if peer:
        print(
            f"The rate is {peer.seconds / small.seconds:.1f} times the first release's on the smaller file."
        )
    if release and options.release_at_both_sizes:
        peer, _ = local("first release", release, file, options)
        print(f"It is {peer.seconds / large.seconds:.1f} times on the larger.")
    longer, larger = large.seconds / small.seconds, large.peak / small.peak
    print(f"{TIMES} times the rows take {longer:.1f} times as long and {larger:.2f} times the memory.")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="FHWA's delimited files")
    parser.add_argument("--rows", type=int, default=20_000, help="synthetic rows at the smaller size, or 0")
    parser.add_argument("--rule-set", default="aashto-lrfd-us")
    parser.add_argument("--format", default="csv", choices=("csv", "jsonl", "xlsx", "parquet", "short.jsonl"))
    parser.add_argument("--alone", action="store_true", help="for a set or format that the release lacks")
    parser.add_argument("--release-at-both-sizes", action="store_true", help="takes several minutes more")
    parser.add_argument("--queued", action="store_true", help="also through Redis, PostgreSQL and workers")
    options = parser.parse_args()
    print(f"{options.rule_set} to {options.format} on {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as folder:
        release, file = (
            None if options.alone else unpack_release(Path(folder, "release")),
            Path(folder, "nbi.txt"),
        )
        if options.rows:
            compare(
                "Synthetic",
                lambda times: write_nbi(file, varied_bridges(options.rows * times)),
                release,
                options,
            )
        if options.files:
            compare("Real", lambda times: write_joined(file, options.files, times), release, options)


if __name__ == "__main__":
    main()
