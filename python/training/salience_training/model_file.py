"""The model file that the Java estimator reads. docs/methods/salience.md describes its format."""

import struct
import zlib
from pathlib import Path

import numpy as np
import torch

from .corpus import DataError
from .features import FRAME_FEATURES, PITCH_FEATURES
from .model import Model, inherit

MAGIC = b"PBSALIENCE\n"
VERSION = 2
KEPT_LAYERS = ("pitch", "frame", "stem", "near", "ridge", "octave", "past", "last", "unvoiced")

Header = list[tuple[str, str]]
"""Keys with their values. A key may come more than once."""


def _text(value: str) -> bytes:
    encoded = value.encode()
    return struct.pack(">i", len(encoded)) + encoded


def write(path: Path, model: Model, provenance: Header) -> None:
    """Writes the file whole or not at all."""
    header = [("features", " ".join(PITCH_FEATURES + FRAME_FEATURES)), *provenance]
    lines = "".join(f"{key}={' '.join(value.splitlines())}\n" for key, value in header)
    tensors = model.state_dict()
    data = MAGIC + struct.pack(">i", VERSION) + _text(lines) + struct.pack(">i", len(tensors))
    for name, tensor in tensors.items():
        data += _text(name) + struct.pack(">i", tensor.numel()) + tensor.numpy().astype(">f4").tobytes("C")
    partial = path.with_name(path.name + ".partial")
    partial.write_bytes(data + struct.pack(">I", zlib.crc32(data)))
    partial.replace(path)


def read(path: Path) -> tuple[Model, Header]:
    """Returns the model, and the header's account of its training. Version 1 gives only most of the networks."""
    data = path.read_bytes()
    version = int.from_bytes(data[len(MAGIC) :][:4], "big")
    if not data.startswith(MAGIC) or version > VERSION or data[-4:] != struct.pack(">I", zlib.crc32(data[:-4])):
        raise DataError(
            f"{path} is not a whole salience model up to version {VERSION}; give one that this command wrote"
        )
    at = len(MAGIC) + 4

    def field(bytes_per_item: int) -> bytes:
        nonlocal at
        start = at + 4
        at = start + bytes_per_item * struct.unpack_from(">i", data, at)[0]
        return data[start:at]

    pairs = [line.partition("=") for line in field(1).decode().splitlines()]
    field(0)
    stored = {}
    while at < len(data) - 4:
        name = field(1).decode()
        stored[name] = torch.from_numpy(np.frombuffer(field(4), ">f4").astype(np.float32))
    model = Model()
    if version == 1:
        # Its first two frame features are gone, and its other layers have no counterpart.
        stored["frame.weight"] = stored["frame.weight"].view(-1, len(FRAME_FEATURES) + 2)[:, 2:]
        shapes = model.low_delay_network.state_dict()
        kept = {name: v.reshape(shapes[name].shape) for name, v in stored.items() if name.startswith(KEPT_LAYERS)}
        inherit(model.network, kept)
        inherit(model.low_delay_network, kept)
        model.learnt = {"network", "low_delay_network"}
    else:
        model.load_state_dict({name: stored[name].view(own.shape) for name, own in model.state_dict().items()})
        model.learnt = {name.partition(".")[0] for name in stored}
    return model, [(key, value) for key, _, value in pairs if key != "features"]
