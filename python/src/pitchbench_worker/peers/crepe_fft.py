"""CREPE's network with its own weights, and its long convolutions done as products of spectra."""

from typing import Any

import torch
from torch import Tensor
from torch.nn import functional

FRAME_SAMPLES = 1024
STRIDE = 4
FIRST_PADDING = 254
FIRST_FFT_SIZE = 384
TAPS = 64
TAPS_BEFORE = 31
BATCH_FRAMES = 32


class _Activation:
    """What follows a convolution: bias, ReLU, batch normalisation and pooling. It takes (..., time, channel)."""

    def __init__(self, convolution: Any, norm: Any) -> None:
        self._bias = convolution.bias
        self._gain = norm.weight / (norm.running_var + norm.eps).sqrt()
        self._offset = norm.bias - norm.running_mean * self._gain

    def __call__(self, sums: Tensor) -> Tensor:
        scaled = (sums + self._bias).relu_().mul_(self._gain)
        return torch.maximum(scaled[..., 0::2, :], scaled[..., 1::2, :]).add_(self._offset)


class _FirstLayer:
    """A convolution with a stride is a sum of plain ones, one for each phase of the stride."""

    def __init__(self, convolution: Any, norm: Any) -> None:
        by_phase = convolution.weight.view(convolution.out_channels, -1, STRIDE).permute(2, 0, 1)
        self._spectra = torch.fft.rfft(by_phase, FIRST_FFT_SIZE).conj_physical().contiguous()
        self._activation = _Activation(convolution, norm)

    def __call__(self, frame: Tensor) -> Tensor:
        padded = functional.pad(frame, (FIRST_PADDING, STRIDE * FIRST_FFT_SIZE - FRAME_SAMPLES - FIRST_PADDING))
        phases = torch.fft.rfft(padded.view(-1, STRIDE).T)
        products = phases[0] * self._spectra[0]
        for phase in range(1, STRIDE):
            products.addcmul_(phases[phase], self._spectra[phase])
        return self._activation(torch.fft.irfft(products)[:, : FRAME_SAMPLES // STRIDE].T)


class _Layer:
    """A later layer. Its transforms are so short that a matrix does them fastest."""

    def __init__(self, convolution: Any, norm: Any, length: int) -> None:
        size = length + TAPS // 2
        radians = 2 * torch.pi / size * torch.arange(size // 2 + 1).double()[:, None]
        waves = torch.stack([(radians * torch.arange(length)).cos(), -(radians * torch.arange(length)).sin()], 1)
        self._forward = waves.flatten(0, 1).float()
        waves[1:-1] *= 2
        self._inverse = (waves.flatten(0, 1).T / size).float()
        turns, weights = radians * (torch.arange(TAPS) - TAPS_BEFORE), convolution.weight[..., 0]
        parts = [torch.einsum("ft,oit->fio", part.float(), weights) for part in (turns.cos(), turns.sin())]
        self._spectra = torch.cat(parts, 2)
        self._activation = _Activation(convolution, norm)

    def __call__(self, x: Tensor) -> Tensor:
        frames, bins = len(x), len(self._spectra)
        spectra = (self._forward @ x).view(frames, bins, 2, -1).permute(1, 2, 0, 3).flatten(1, 2)
        y = torch.bmm(spectra, self._spectra).view(bins, 2, frames, 2, -1)
        products = torch.stack([y[:, 0, :, 0] - y[:, 1, :, 1], y[:, 0, :, 1] + y[:, 1, :, 0]], 1)
        sums = (self._inverse @ products.view(2 * bins, -1)).unflatten(1, (frames, -1))
        return self._activation(sums.transpose(0, 1)).contiguous()


class Network:
    """Gives the activations of torchcrepe's `Crepe` module, to within rounding. Use it with gradients off."""

    def __init__(self, model: Any) -> None:
        layers = [(getattr(model, f"conv{n}"), getattr(model, f"conv{n}_BN")) for n in range(1, 7)]
        self._first = _FirstLayer(*layers[0])
        self._later = [_Layer(*layers[n], FRAME_SAMPLES // STRIDE >> n) for n in range(1, len(layers))]
        self._classifier = model.classifier

    def __call__(self, frames: Tensor) -> Tensor:
        return torch.cat([self._activations(batch) for batch in frames.split(BATCH_FRAMES)])

    def _activations(self, frames: Tensor) -> Tensor:
        # One frame's first layer fits the processor's cache.
        x = torch.stack([self._first(frame) for frame in frames])
        for layer in self._later:
            x = layer(x)
        return torch.sigmoid(self._classifier(x.flatten(1)))
