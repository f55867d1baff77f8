"""A full rating of three-span girder bridges, beside the strength review of the same bridge."""

import statistics
import sys
import time

import bridgecheck
from tests.support.bridges_to_rate import three_spans
from tests.support.submissions import changed

GOAL = 1.0
RUNS = 5
AS_A_DESIGN = {"rule_sets": ["aashto-lrfd-us"], "rating": None, "inputs.emergency_route": None}


def cpu_seconds(submission):
    """Each run has other spans, so that no solver's result is remembered. The first loads the rules."""
    times = []
    for run in range(RUNS + 1):
        spans = [f"{float(span.split()[0]) + run / 10} ft" for span in submission["bridge"]["spans"]]
        start = time.process_time()
        (result,) = bridgecheck.review(changed(submission, {"bridge.spans": spans})).results
        times.append(time.process_time() - start)
    return statistics.median(times[1:]), result


def main():
    met = []
    for material in ("steel", "tee", "prestressed"):
        submission = three_spans(material)
        rating, result = cpu_seconds(submission)
        design, _ = cpu_seconds(changed(submission, AS_A_DESIGN))
        rated = [one for one in result.rating.loads if one.factor is not None]
        print(f"{material}: {len(rated)} loads in {rating:.2f} s (goal {GOAL:g}); strength {design:.2f} s")
        met.append(rating < GOAL and rated == result.rating.loads)
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
