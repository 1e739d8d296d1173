"""Solves a Finlay design with openEMS, and writes its Touchstone file beside this script.

Lengths are millimetres. Metal is perfect. Each port's line is carried on beyond the box, and its
two waves are told apart from the voltages at four planes, so it needs no matched end.
"""

from __future__ import annotations

import argparse
import json
import os
import tempfile
from pathlib import Path
from typing import Any, Iterator

import numpy as np
from CSXCAD import ContinuousStructure
from openEMS import openEMS

MODEL_TEXT = "{}"
MODEL: dict[str, Any] = json.loads(MODEL_TEXT)

LIGHT = 299_792_458e3
VACUUM_FARADS_PER_METRE = 8.8541878128e-12
CELLS_PER_WAVELENGTH = 20
CELLS_PER_FEATURE = 3
GROWTH = 0.35
PROBES = 4
SAME = 1e-5

HERTZ = np.linspace(*MODEL["hertz"])
BOX = np.array(MODEL["box"])
DENSEST = max(region["permittivity"][0] for region in MODEL["dielectrics"])
WAVELENGTH = LIGHT / HERTZ[-1] / np.sqrt(DENSEST)
PORTED = {port["face"] for port in MODEL["ports"]}


def is_solid(region: dict[str, Any]) -> bool:
    """Whether a metal fills the box from side to side."""
    rings = region["rings"]
    return [len(ring) for ring in rings] == [5] and np.allclose(np.ptp(rings[0], axis=0), np.ptp(BOX, axis=0)[:2])


def drop_shielded() -> None:
    """Ends the box at solid planes beyond which there is no port."""
    heights = [end[2] for port in MODEL["ports"] for line in port["lines"] for end in line]
    for bottom, top in [region["z"] for region in MODEL["metals"] if is_solid(region)]:
        for side, level, beyond in ((0, top, top < min(heights) + SAME), (1, bottom, bottom > max(heights) - SAME)):
            if beyond and BOX[0, 2] < level < BOX[1, 2]:
                BOX[side, 2] = level
                for part in MODEL["parts"]:
                    part["walls"][4 + side] = "METAL"
    for kind in ("dielectrics", "metals"):
        MODEL[kind] = [r for r in MODEL[kind] if r["z"][1] > BOX[0, 2] + SAME and r["z"][0] < BOX[1, 2] - SAME]


def sides(foil: bool) -> Iterator[tuple[np.ndarray, np.ndarray, bool]]:
    """The ends of each side of the foils, or of the other metal, and whether it follows an axis."""
    for region in MODEL["metals"]:
        for ring in region["rings"] if region["foil"] == foil else []:
            points = np.array(ring)
            pairs = {(tuple(a), tuple(b)) for a, b in zip(points, points[1:])}
            oblique = np.abs(np.diff(points, axis=0)).min(axis=1) > SAME
            for i, (a, b) in enumerate(zip(points, points[1:])):
                on_box = (np.abs(a - BOX[:, :2]) + np.abs(b - BOX[:, :2]) < SAME).any()
                is_cut = (tuple(b), tuple(a)) in pairs
                in_curve = oblique[i - 1] and oblique[(i + 1) % len(oblique)]
                curved = oblique[i] or in_curve and np.hypot(*(b - a)) < WAVELENGTH / 6
                if not on_box and not is_cut:
                    yield a, b, not curved


def edges(axis: int, foil: bool) -> list[tuple[float, float, float, float]]:
    """Straight sides across an axis: their place, the direction of their metal, and their extent."""
    along = 1 - axis
    return [
        (a[axis], np.sign(b[along] - a[along]) * (1 - 2 * axis), *sorted((a[along], b[along])))
        for a, b, straight in sides(foil)
        if straight and abs(a[axis] - b[axis]) < SAME
    ]


def smallest_feature() -> float:
    """The narrowest strip, gap or dielectric between foils."""
    foils = [region["z"] for region in MODEL["metals"] if region["foil"]]
    foils = [[BOX[0, 2]] * 2] + foils + [[BOX[1, 2]] * 2]
    sizes = [WAVELENGTH / 10] + [upper[0] - lower[1] for lower, upper in zip(foils, foils[1:])]
    for axis in (0, 1):
        found = edges(axis, True)
        for place, side, start, end in found:
            sizes += [
                abs(place - other[0])
                for other in found
                if other[1] != side and min(end, other[3]) - max(start, other[2]) > SAME
            ]
            if any(part["walls"][2 * axis] != "OPEN" for part in MODEL["parts"]):
                sizes.append(2 * (place - BOX[0, axis]))
    return min(size for size in sizes if size > WAVELENGTH / 200)


def merged(firm: list[float], loose: list[float], least: float) -> np.ndarray:
    """Lines no closer than a length. Loose ones give way to firm ones."""
    kept: list[float] = []
    for lines in (firm, loose):
        groups: list[list[float]] = []
        for line in sorted(set(lines)):
            if all(abs(line - other) >= least for other in kept):
                if groups and line - np.mean(groups[-1]) < least:
                    groups[-1].append(line)
                else:
                    groups.append([line])
        kept += [float(np.mean(group)) for group in groups]
    return np.array(sorted(kept))


def graded(fixed: np.ndarray, needs: list[tuple[float, float, float]], largest: float) -> np.ndarray:
    """Fills the space between lines with cells that grow away from ranges that need small ones."""
    lines = [fixed[0]]
    for start, end in zip(fixed, fixed[1:]):
        at = np.linspace(start, end, 2001)
        size = np.full(at.shape, largest)
        for low, high, needed in needs:
            size = np.minimum(size, needed + GROWTH * np.maximum(0, np.maximum(low - at, at - high)))
        cells = np.concatenate(([0], np.cumsum(np.diff(at) / size[1:])))
        count = max(1, int(np.ceil(cells[-1] - 0.3)))
        lines += list(np.interp(np.linspace(0, cells[-1], count + 1)[1:], cells, at))
    return np.array(lines)


def inner_lines(axis: int, refine: float) -> np.ndarray:
    """The grid within the box. A foil's edge lies a third of a cell beyond its last line."""
    cell = smallest_feature() / CELLS_PER_FEATURE / refine
    ends = list(BOX[:, axis])
    if axis == 2:
        levels = [float(np.clip(z, *ends)) for region in MODEL["metals"] for z in region["z"]]
        fixed = merged(levels, [], WAVELENGTH / 1000)
        etched = [r["z"] for r in MODEL["metals"] if r["foil"] and not is_solid(r)]
        needs = [(low, high, cell) for low, high in etched]
    else:
        walls = [edge[0] for edge in edges(axis, False)]
        sharp = [edge for edge in edges(axis, True) if all(abs(edge[0] - w) > SAME for w in walls)]
        thirds = [place + side * cell * share for place, side, _, _ in sharp for share in (1 / 3, -2 / 3)]
        inside = [[x for x in xs if ends[0] + cell / 2 < x < ends[1] - cell / 2] for xs in (walls, thirds)]
        fixed = merged(ends + inside[0], inside[1], 0.6 * cell)
        needs = [(edge[0] - cell, edge[0] + cell, cell) for edge in sharp]
        needs += [
            (*sorted((a[axis], b[axis])), max(cell, 0.6 * np.hypot(*(b - a)) / refine))
            for foil in (False, True)
            for a, b, straight in sides(foil)
            if not straight
        ]
    return graded(fixed, needs, WAVELENGTH / CELLS_PER_WAVELENGTH / refine)


class Grid:
    """The lines of one part, with a lead beyond each face that has a port."""

    def __init__(self, walls: list[str], refine: float) -> None:
        self.lines = [inner_lines(axis, refine) for axis in range(3)]
        self.step = WAVELENGTH / CELLS_PER_WAVELENGTH / refine
        self.spacing = self.step * max(1, round(2 * refine))
        self.source = (PROBES - 1) * self.spacing + self.step * round(WAVELENGTH / self.step)
        self.kinds = []
        for face, wall in enumerate(walls):
            outward = self.lines[face // 2][:: 1 if face % 2 else -1]
            sign = 1 if face % 2 else -1
            if face in PORTED:
                count = round(self.source / self.step) + 4
                outward = np.append(outward, outward[-1] + sign * self.step * np.arange(1, count + 1))
            elif wall == "MAGNETIC":
                # Such a wall lies half-way between the last two lines.
                half = (outward[-1] - outward[-2]) / 3
                outward = np.append(outward[:-1], [outward[-1] - half, outward[-1] + half])
            self.lines[face // 2] = np.sort(outward)
            kind = {"OPEN": "MUR", "MAGNETIC": "PMC"}.get(wall, "PEC")
            self.kinds.append("MUR" if face in PORTED else kind)

    def carried(self, value: float, axis: int) -> float:
        """What touches the box goes on through the leads."""
        if abs(value - BOX[0, axis]) < SAME:
            return self.lines[axis][0] - self.step
        if abs(value - BOX[1, axis]) < SAME:
            return self.lines[axis][-1] + self.step
        return value if axis < 2 else self.lines[2][np.abs(self.lines[2] - value).argmin()]

    def path(self, port: dict[str, Any], line: list[list[float]], beyond: float) -> np.ndarray:
        """A voltage line, moved some way out along its lead and on to the grid, reaching the metal."""
        face = port["face"]
        ends = np.array(line)
        ends[:, face // 2] = BOX[face % 2, face // 2] + (beyond if face % 2 else -beyond)
        for axis, lines in enumerate(self.lines):
            usable = lines[self.kinds[2 * axis] == "PMC" : len(lines) - (self.kinds[2 * axis + 1] == "PMC")]
            low, high = np.argsort(ends[:, axis])
            if ends[high, axis] - ends[low, axis] < SAME or axis == 2:
                ends[:, axis] = [usable[np.abs(usable - end).argmin()] for end in ends[:, axis]]
            else:
                ends[low, axis] = max(usable[usable < ends[low, axis] + SAME], default=usable[0])
                ends[high, axis] = min(usable[usable > ends[high, axis] - SAME], default=usable[-1])
        return ends


def structure(grid: Grid) -> ContinuousStructure:
    csx = ContinuousStructure()
    csx.GetGrid().SetDeltaUnit(1e-3)
    for name, lines in zip("xyz", grid.lines):
        csx.GetGrid().SetLines(name, lines)
    for priority, region in enumerate(MODEL["dielectrics"] + MODEL["metals"]):
        if "foil" in region:
            medium = csx.AddMetal(f"metal{priority}")
        else:
            real, imaginary = region["permittivity"]
            siemens = -imaginary * 2 * np.pi * HERTZ.mean() * VACUUM_FARADS_PER_METRE
            medium = csx.AddMaterial(f"dielectric{priority}", epsilon=float(real), kappa=float(siemens))
        bottom, top = (grid.carried(z, 2) for z in region["z"])
        margin = SAME / 10 if "foil" in region else 0
        for ring in region["rings"]:
            points = [[grid.carried(point[axis], axis) for point in ring[:-1]] for axis in (0, 1)]
            medium.AddLinPoly(points, "z", bottom - margin, top - bottom + 2 * margin, priority=priority)
    return csx


def voltages(grid: Grid, ports: list[dict[str, Any]], driven: int, threads: int) -> np.ndarray:
    """One run. It gives the spectrum at each probe of each port."""
    csx = structure(grid)
    for number, port in enumerate(ports):
        for index, line in enumerate(port["lines"]):
            for probe in range(PROBES):
                ends = grid.path(port, line, probe * grid.spacing)
                csx.AddProbe(f"v{number}_{index}_{probe}", p_type=0).AddBox(*ends)
            if number == driven:
                ends = grid.path(port, line, grid.source)
                field = np.sign(ends[1] - ends[0])
                csx.AddExcitation(f"source{index}", exc_type=0, exc_val=field).AddBox(*ends)
    fdtd = openEMS(NrTS=5_000_000, EndCriteria=1e-4)
    fdtd.SetCSX(csx)
    fdtd.SetBoundaryCond(grid.kinds)
    # A wider pulse would leave a charge on the lines, whose energy never falls.
    fdtd.SetGaussExcite(HERTZ.mean(), HERTZ.mean() * np.clip(0.6 * np.ptp(HERTZ) / HERTZ.mean(), 0.1, 0.75))
    spectra = np.zeros((len(HERTZ), len(ports), PROBES), complex)
    home = os.getcwd()
    with tempfile.TemporaryDirectory() as folder:
        fdtd.Run(folder, numThreads=threads)
        os.chdir(home)
        for file in Path(folder).glob("v*_*_*"):
            number, _, probe = map(int, file.name[1:].split("_"))
            seconds, volts = np.loadtxt(file, comments="%").T
            spectra[:, number, probe] += np.exp(-2j * np.pi * np.outer(HERTZ, seconds)) @ volts
    return spectra


def scattering(grid: Grid, ports: list[dict[str, Any]], threads: int) -> np.ndarray:
    """The S-matrices of one part, at the reference planes."""
    runs = np.stack([voltages(grid, ports, i, threads) for i in range(len(ports))], axis=-1)
    middle, beside = runs[:, :, 1:-1], runs[:, :, :-2] + runs[:, :, 2:]
    cosine = (middle.conj() * beside).real.sum(axis=(2, 3)) / (2 * np.abs(middle) ** 2).sum(axis=(2, 3))
    beta = np.arccos(np.clip(cosine, -1, 1 - 1e-12)) / grid.spacing
    places = np.array([port["lead"] + grid.spacing * np.arange(PROBES) for port in ports])
    inward = np.exp(1j * beta[:, :, None] * places)
    waves = np.linalg.pinv(np.stack((inward, 1 / inward), axis=-1)) @ runs
    s = waves[:, :, 1] @ np.linalg.inv(waves[:, :, 0])
    # These are ratios of voltages. Reciprocity takes the ports' impedances out of them.
    return s * np.sqrt(np.abs(s.transpose(0, 2, 1) / s))


def write_touchstone(path: Path, s: np.ndarray) -> None:
    lines = ["! From openEMS. Each port is referred to its own mode, whatever R says.", "# GHz S RI R 50"]
    for hertz, matrix in zip(HERTZ, s):
        rows = [matrix.T.ravel()] if len(matrix) == 2 else list(matrix)
        runs = [row[i : i + 4] for row in rows for i in range(0, len(row), 4)]
        texts = [" ".join(f"{value.real:.9e} {value.imag:.9e}" for value in run) for run in runs]
        lines.append(f"{hertz / 1e9:.12g} " + "\n ".join(texts))
    path.write_text("\n".join(lines) + "\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--refine", type=float, default=1, help="divide the cells' sizes by this")
    parser.add_argument("--threads", type=int, default=os.cpu_count())
    arguments = parser.parse_args()
    drop_shielded()
    count = len(MODEL["parts"][0]["weights"][0])
    path = Path(__file__).resolve().with_suffix(f".s{count}p")
    s = np.zeros((len(HERTZ), count, count), complex)
    for part in MODEL["parts"]:
        weights = np.array(part["weights"])
        driven = np.flatnonzero(weights.any(axis=1))
        grid = Grid(part["walls"], arguments.refine)
        own = scattering(grid, [MODEL["ports"][i] for i in driven], arguments.threads)
        s += weights[driven].T @ own @ weights[driven]
    write_touchstone(path, s)
    print(f"Wrote {path}, from {np.prod([len(lines) for lines in grid.lines])} cells")


if __name__ == "__main__":
    main()
