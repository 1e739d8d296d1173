"""Sweeps the broad wall of a waveguide, and finds each cut-off from the ports' modes.

Its argument is the path of the example waveguide.finlay.
"""

import sys

import numpy as np

import finlay

LIGHT_MM_PER_S = 299_792_458e3

design = finlay.Design.load(sys.argv[1]).set(length=2)
for run in design.sweep({"a": np.linspace(2.5, 3.5, 3)}, "75GHz", accuracy="draft"):
    if run.result:
        free = 2 * np.pi * run.result.frequencies[0] / LIGHT_MM_PER_S
        beta = run.result.gammas[0, 0].imag
        cutoff = np.sqrt(free**2 - beta**2) * LIGHT_MM_PER_S / (2 * np.pi)
        print(f"a = {run.variables['a']} mm is cut off at {cutoff / 1e9:.1f} GHz")
