"""Where a step's windows and rows lie in time. Lengths are in samples, from the step's own time."""

from dataclasses import dataclass

SHORT_HARMONICS = (1, 1.5, 2, 3)


@dataclass(frozen=True)
class Window:
    """Two half Hann windows, and the multiples of each pitch at which the window's two curves are read."""

    name: str
    length: int
    fft_size: int
    harmonics: tuple[float, ...]
    correlation_top_hz: int
    periods: tuple[float, ...]


WINDOWS = (
    Window("short", 256, 512, SHORT_HARMONICS, 3000, (0.5, 1, 2)),
    Window("next", 256, 512, SHORT_HARMONICS, 3000, (0.5, 1, 2)),
    Window("middle", 512, 512, (0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8), 3000, (0.5, 1, 2, 3)),
    Window("long", 1024, 1024, (0.5, 1, 1.5, 2, 3, 4, 5), 1000, (0.5, 1)),
)


@dataclass(frozen=True)
class Framing:
    step: int
    rows: tuple[int, int]
    """The two rows that a step scores, in rows after its own time."""
    ends: tuple[int, ...]
    """Where each window ends."""
    falls: tuple[int, ...]
    """How long each window's falling half is."""
    envelope_end: int
    causal: bool
    """Whether the network reads no later step."""

    @property
    def ahead(self) -> int:
        return self.ends[-1]

    @property
    def behind(self) -> int:
        return WINDOWS[-1].length - self.ahead


CENTRED = Framing(200, (0, 1), (128, 228, 306, 362), (128, 128, 256, 512), 250, causal=False)
LOW_DELAY = Framing(100, (0, -2), (128, 170, 170, 170), (128, 64, 128, 220), 170, causal=True)
"""A long rise and a short fall keep a long window's resolution. The second row has heard 20 ms more."""
