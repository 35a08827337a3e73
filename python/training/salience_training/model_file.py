"""The model file that the Java estimator reads. docs/methods/salience.md describes its format."""

import struct
import zlib
from pathlib import Path

import numpy as np
import torch

from .corpus import DataError
from .features import FRAME_FEATURES, PITCH_FEATURES
from .network import Network

MAGIC = b"PBSALIENCE\n"
VERSION = 1

Header = list[tuple[str, str]]
"""Keys with their values. A key may come more than once."""


def _text(value: str) -> bytes:
    encoded = value.encode()
    return struct.pack(">i", len(encoded)) + encoded


def write(path: Path, network: Network, provenance: Header) -> None:
    """Writes the file whole or not at all."""
    header = [("features", " ".join(PITCH_FEATURES + FRAME_FEATURES)), *provenance]
    lines = "".join(f"{key}={' '.join(value.splitlines())}\n" for key, value in header)
    tensors = network.state_dict()
    data = MAGIC + struct.pack(">i", VERSION) + _text(lines) + struct.pack(">i", len(tensors))
    for name, tensor in tensors.items():
        data += _text(name) + struct.pack(">i", tensor.numel()) + tensor.numpy().astype(">f4").tobytes("C")
    partial = path.with_name(path.name + ".partial")
    partial.write_bytes(data + struct.pack(">I", zlib.crc32(data)))
    partial.replace(path)


def read(path: Path) -> tuple[Network, Header]:
    """Returns the network, and the header's account of its training."""
    data = path.read_bytes()
    if not data.startswith(MAGIC + struct.pack(">i", VERSION)) or data[-4:] != struct.pack(">I", zlib.crc32(data[:-4])):
        raise DataError(f"{path} is not a whole salience model of version {VERSION}; give one that this command wrote")
    at = len(MAGIC) + 4

    def field(bytes_per_item: int) -> bytes:
        nonlocal at
        start = at + 4
        at = start + bytes_per_item * struct.unpack_from(">i", data, at)[0]
        return data[start:at]

    pairs = [line.partition("=") for line in field(1).decode().splitlines()]
    field(0)
    network = Network()
    tensors = network.state_dict()
    for _ in tensors:
        tensor = tensors[field(1).decode()]
        tensor.copy_(torch.from_numpy(np.frombuffer(field(4), ">f4").astype(np.float32)).view(tensor.shape))
    return network, [(key, value) for key, _, value in pairs if key != "features"]
