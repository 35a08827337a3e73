"""An estimator for check-cluster, made of this file, a module that it imports late, and a file of data."""

import itertools
import os
import time
from pathlib import Path

import numpy as np

HERE = Path(__file__).parent
THRESHOLD = float((HERE / "threshold.txt").read_text())
CALLS = itertools.count(1)

# The workers share the driver's disk here, but must run the copies that were sent to them.
assert str(HERE) != os.environ.get("DRIVERS_FOLDER")


def track(samples, rate, fmin, fmax, hop):
    from lags import best_lag

    if "HANG_MARK" in os.environ and next(CALLS) == 3:
        Path(os.environ["HANG_MARK"]).write_text("hung")
        time.sleep(600)
    times = np.arange(0, len(samples) / rate, hop)
    frames = (samples[max(0, round(at * rate) - 400) :][:800] for at in times)
    lags, strengths = np.array([best_lag(frame, int(rate / fmax), int(rate / fmin)) for frame in frames]).T
    return times, np.where(strengths > THRESHOLD, rate / lags, 0)
