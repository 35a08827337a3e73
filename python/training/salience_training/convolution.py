"""Convolutions over (clip, step, position, channel), with gradients that are quick on a CPU.

At these sizes PyTorch's own backward pass changes the memory layout, and is slow for dilated kernels.
"""

from typing import Any

import torch
from torch import Tensor, nn

Pair = tuple[int, int]


def _convolve(x: Tensor, weight: Tensor, bias: Tensor | None, padding: Pair, dilation: Pair) -> Tensor:
    convolve = torch.mkldnn_convolution if torch.backends.mkldnn.enabled and _HAS_ONEDNN else torch.conv2d
    options: Any = {"padding": padding, "stride": (1, 1), "dilation": dilation, "groups": 1}
    return convolve(x.permute(0, 3, 1, 2), weight, bias, **options).permute(0, 2, 3, 1)


_HAS_ONEDNN = bool(torch._C._has_mkldnn)


def _tap_gradient(gradient: Tensor, x: Tensor, shift: int, period: int) -> Tensor:
    """Sums gradient[i] times x[i + shift] over rows, except where the shift crosses the end of a period."""
    if shift < 0:
        return _tap_gradient(x, gradient, -shift, period).T
    left, right = gradient.flatten(0, 2), x.flatten(0, 2)
    whole = left[: len(left) - shift].T @ right[shift:]
    if shift == 0:
        return whole
    ends, starts = left.unflatten(0, (-1, period))[:-1, -shift:], right.unflatten(0, (-1, period))[1:, :shift]
    return whole - ends.flatten(0, 1).T @ starts.flatten(0, 1)


class _Convolution(torch.autograd.Function):
    @staticmethod
    def forward(ctx: Any, x: Tensor, weight: Tensor, bias: Tensor, dilation: Pair, causal: bool) -> Tensor:
        reach = (weight.shape[2] // 2 * dilation[0], weight.shape[3] // 2 * dilation[1])
        padding = (2 * reach[0], 0) if causal else reach
        ctx.save_for_backward(x, weight)
        ctx.shape = padding, dilation
        return _convolve(x, weight, bias, padding, dilation)[:, : x.shape[1]].contiguous().detach()

    @staticmethod
    def backward(ctx: Any, *gradients: Tensor) -> tuple[Tensor | None, Tensor, Tensor, None, None]:
        gradient = gradients[0].contiguous()
        x, weight = ctx.saved_tensors
        padding, dilation = ctx.shape
        _, steps, width, _ = x.shape
        to_x = None
        if ctx.needs_input_grad[0]:
            mirrored = weight.flip(2, 3).transpose(0, 1).contiguous(memory_format=torch.channels_last)
            to_x = _convolve(gradient, mirrored, None, padding, dilation)[:, -steps:]
        if weight.shape[2] > 1:
            shifts, period = [(k * dilation[0] - padding[0]) * width for k in range(weight.shape[2])], steps * width
        else:
            shifts, period = [k * dilation[1] - padding[1] for k in range(weight.shape[3])], width
        to_weight = torch.stack([_tap_gradient(gradient, x, shift, period) for shift in shifts], 2)
        return to_x, to_weight.view(weight.shape), gradient.sum(2).sum((0, 1)), None, None


class Convolution(nn.Conv2d):
    """Taps along time or along pitch, with zeros past the edges. A causal one reads no later step."""

    def __init__(self, inputs: int, outputs: int, taps: Pair = (1, 1), spacing: int = 1, causal: bool = False) -> None:
        super().__init__(inputs, outputs, taps)
        self.spacing = (spacing, 1) if taps[0] > 1 else (1, spacing)
        self.causal = causal

    def forward(self, input: Tensor) -> Tensor:
        apply: Any = _Convolution.apply
        out: Tensor = apply(input, self.weight, self.bias, self.spacing, self.causal)
        return out
