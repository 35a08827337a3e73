import numpy as np


def best_lag(frame, shortest, longest):
    curve = np.correlate(frame, frame, "full")[len(frame) - 1 :]
    lag = shortest + np.argmax(curve[shortest:longest])
    return lag, curve[lag] / curve[0]
