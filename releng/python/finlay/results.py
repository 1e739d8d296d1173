"""What solves give, as NumPy arrays."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    import skrf


def _complex(pairs: object) -> NDArray[np.complex128]:
    return np.array(pairs, dtype=np.float64).view(np.complex128)[..., 0]


@dataclass(frozen=True, eq=False)
class Result:
    """S-parameters. The first index of each array is the frequency's, and ports count from 0."""

    frequencies: NDArray[np.float64]
    """In hertz."""
    s: NDArray[np.complex128]
    """`s[:, 1, 0]` is S21, between travelling waves."""
    impedances: NDArray[np.complex128]
    """Each port's reference in ohms, which is its own mode's unless it was renormalised."""
    gammas: NDArray[np.complex128]
    """Each port's propagation constant, per millimetre."""
    estimated_errors: NDArray[np.float64]
    """Of any complex entry of S."""
    warnings: list[str]

    @staticmethod
    def of(answer: Mapping[str, Any]) -> Result:
        """From the server's JSON."""
        return Result(
            np.array(answer["frequenciesHz"], dtype=np.float64),
            _complex(answer["s"]),
            _complex(answer["impedancesOhm"]),
            _complex(answer["gammasPerMm"]),
            np.array(answer["estimatedErrors"], dtype=np.float64),
            answer["warnings"],
        )

    def db(self, to: int, source: int) -> NDArray[np.float64]:
        """`db(2, 1)` is the level of S21: here ports count from 1."""
        count = self.s.shape[1]
        if not (1 <= to <= count and 1 <= source <= count):
            raise IndexError(f"there is no S{to},{source}. The ports are 1 to {count}.")
        magnitudes = np.maximum(np.abs(self.s[:, to - 1, source - 1]), 1e-15)
        return np.array(20 * np.log10(magnitudes), dtype=np.float64)

    @property
    def network(self) -> skrf.Network:
        """The same for scikit-rf."""
        import skrf  # It takes a second to load, which a script without it need not pay.

        frequency = skrf.Frequency.from_f(self.frequencies, unit="Hz")
        frequency.unit = "GHz"
        return skrf.Network(
            frequency=frequency, s=self.s.copy(), z0=self.impedances.copy(), s_def="traveling"
        )


@dataclass(frozen=True)
class Run:
    """One solve of a sweep. If it failed, it has an error and no result."""

    variables: dict[str, float]
    result: Result | None
    error: str | None
