"""The network, which the engine's BoundaryNetwork mirrors, and its training."""

import struct
from pathlib import Path

import numpy as np
import torch
from torch import nn
from torch.nn import functional

VERSION = 1
FEATURES, CHANNELS = 48, 40
DILATIONS = (1, 2, 4, 8, 16, 1, 3)
REACH = sum(DILATIONS)
STEP_SECONDS = 0.01
CLIP_STEPS, BATCH = 400, 16
SHARES = {"sung": 0.5, "voice": 0.3, "instrument": 0.2}


class Network(nn.Module):
    """From features to two logits for each step: that a note starts there, and that one sounds."""

    def __init__(self) -> None:
        super().__init__()
        self.first = nn.Linear(FEATURES, CHANNELS)
        self.layers = nn.ModuleList(nn.Linear(3 * CHANNELS, CHANNELS) for _ in DILATIONS)
        self.last = nn.Linear(CHANNELS, 2)

    def forward(self, features: torch.Tensor) -> torch.Tensor:
        state = self.first(features).relu()
        for layer, d in zip(self.layers, DILATIONS, strict=True):
            state = state[:, d:-d] + layer(torch.cat([state[:, : -2 * d], state[:, d:-d], state[:, 2 * d :]], 2)).relu()
        return self.last(state)

    def write(self, path: Path) -> None:
        """The version, then each layer's weights by input and its biases, as big-endian floats."""
        values = [tensor.detach().t().numpy().astype(">f4").tobytes("C") for tensor in self.parameters()]
        partial = path.with_name(path.name + ".partial")
        partial.write_bytes(struct.pack(">i", VERSION) + b"".join(values))
        partial.replace(path)


def _take(recording: Path) -> np.ndarray:
    """Each step's features and two targets. As in the engine, the features are 0 beyond either end."""
    features = np.fromfile(f"{recording}.features", ">f4").reshape(-1, FEATURES)
    notes = np.loadtxt(recording.with_suffix(".txt")) / STEP_SECONDS
    since, until = np.arange(len(features))[:, None] - notes[:, 0], notes[:, 1] - np.arange(len(features))[:, None]
    starts = np.exp(-0.5 * (np.abs(since).min(1) / 1.7) ** 2)
    sounds = ((since > -0.5) & (until > 0.5)).any(1)
    return np.pad(np.column_stack([features, starts, sounds]), ((2 * REACH, 2 * REACH), (0, 0))).astype(np.float32)


def train(recordings: list[Path], steps: int) -> Network:
    torch.manual_seed(1)
    rng, network = np.random.default_rng(1), Network()
    pools = [np.concatenate([_take(file) for file in recordings if file.name.startswith(kind)]) for kind in SHARES]
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.1, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 5e-3, total_steps=steps, pct_start=0.1)
    for _ in range(steps):
        chosen = [pools[kind] for kind in rng.choice(len(pools), BATCH, p=list(SHARES.values()))]
        clips = [pool[rng.integers(len(pool) - CLIP_STEPS) :][:CLIP_STEPS] for pool in chosen]
        batch = torch.from_numpy(np.stack(clips))
        logits, targets = network(batch[:, :, :FEATURES]), batch[:, REACH:-REACH, FEATURES:]
        functional.binary_cross_entropy_with_logits(logits, targets, torch.tensor([3.0, 1.0])).backward()
        nn.utils.clip_grad_norm_(network.parameters(), 1)
        optimiser.step()
        optimiser.zero_grad()
        schedule.step()
    return network
