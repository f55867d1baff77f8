"""What keeps the whole suite quick."""

import gc
import os

import pytest

# Before numpy loads. Each worker has one core, where further threads would only wait for each other.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# The loaded rule sets are many lasting objects, which the collector would keep walking.
gc.set_threshold(200_000)


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_make_scheduler(config, log):
    """Neighbours share fixtures and reviews, so each worker takes one long run and then helps the other."""
    from xdist.scheduler import WorkStealingScheduling

    return WorkStealingScheduling(config, log) if config.getoption("dist") == "load" else None
