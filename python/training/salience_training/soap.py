"""The SOAP optimiser (Vyas and others, 2024): Adam in the eigenbasis of each layer's gradients."""

from collections.abc import Iterable

import torch
from torch import Tensor

BETA1 = 0.95
BETA2 = 0.99
STEPS_PER_BASIS = 20


class Soap:
    """The layers are so small that the rotations cost almost nothing."""

    def __init__(self, parameters: Iterable[Tensor], weight_decay: float) -> None:
        self.weight_decay = weight_decay
        self.parameters = list(parameters)
        self.state = [self._fresh(len(p), p[0].numel()) for p in self.parameters]

    @staticmethod
    def _fresh(rows: int, columns: int) -> dict[str, Tensor]:
        return {
            "mean": torch.zeros(rows, columns),
            "square": torch.zeros(rows, columns),
            "left": torch.zeros(rows, rows),
            "right": torch.zeros(columns, columns),
            "left_basis": torch.eye(rows),
            "right_basis": torch.eye(columns),
        }

    @torch.no_grad()
    def step(self, number: int, learning_rate: float) -> None:
        """Applies and clears the gradients. Steps are numbered from 1."""
        rate = learning_rate * (1 - BETA2**number) ** 0.5 / (1 - BETA1**number)
        for parameter, state in zip(self.parameters, self.state, strict=True):
            assert parameter.grad is not None
            gradient = parameter.grad.reshape(len(parameter), -1)
            parameter.grad = None
            if parameter.dim() > 1:
                state["left"].addmm_(gradient, gradient.T, beta=BETA2)
                state["right"].addmm_(gradient.T, gradient, beta=BETA2)
                if number % STEPS_PER_BASIS == 1:
                    self._rotate(state)
                parameter.mul_(1 - learning_rate * self.weight_decay)
            left, right = state["left_basis"], state["right_basis"]
            state["mean"].lerp_(gradient, 1 - BETA1)
            state["square"].lerp_((left.T @ gradient @ right).square_(), 1 - BETA2)
            update = (left.T @ state["mean"] @ right).div_(state["square"].sqrt().add_(1e-8))
            parameter.sub_((left @ update @ right.T).view(parameter.shape), alpha=rate)

    @staticmethod
    def _rotate(state: dict[str, Tensor]) -> None:
        """Moves to the present eigenbasis, and carries the second moments over."""
        left, right = (torch.linalg.eigh(state[side].double())[1].float() for side in ("left", "right"))
        from_left, from_right = left.T @ state["left_basis"], state["right_basis"].T @ right
        state["square"] = from_left.square() @ state["square"] @ from_right.square()
        state["left_basis"], state["right_basis"] = left, right
