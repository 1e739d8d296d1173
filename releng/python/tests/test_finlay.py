"""The package against a real server. FINLAY_EXAMPLES names the folder of the example designs."""

from __future__ import annotations

import contextlib
import io
import json
import os
import re
import runpy
import select
import signal
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path
from unittest import mock
from xml.etree import ElementTree

import numpy as np

import finlay
from finlay import launcher

LIGHT_MM_PER_S = 299_792_458e3
DESIGNS = Path(os.environ["FINLAY_EXAMPLES"])
SCRIPTS = Path(__file__).resolve().parent.parent / "examples"


def setUpModule() -> None:
    folder = tempfile.TemporaryDirectory(prefix="wörk ")
    unittest.addModuleCleanup(folder.cleanup)
    unittest.addModuleCleanup(os.chdir, os.getcwd())
    os.chdir(folder.name)


def guide() -> finlay.Design:
    """2 mm of WR-12."""
    design = finlay.Design.load(DESIGNS / "waveguide.finlay").set(length=2)
    design.find("setup")["accuracy"] = "draft"
    return design


def te10(hertz: float, broad: float = 3.1) -> complex:
    """The wave through 2 mm of a waveguide."""
    beta = 2 * np.pi * np.sqrt((hertz / LIGHT_MM_PER_S) ** 2 - (2 * broad) ** -2)
    return complex(np.exp(-2j * beta))


def example(name: str, *arguments: str) -> list[float]:
    """The numbers that a worked example prints."""
    with mock.patch("sys.argv", [name, *arguments]):
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            runpy.run_path(str(SCRIPTS / name))
    return [float(word) for word in re.findall(r"\d[\d.]*", printed.getvalue())]


class Examples(unittest.TestCase):
    def test_line_is_drawn_plotted_tuned_and_exported(self) -> None:
        # Hammerstad and Jensen's formulas give 50 ohms, and an effective permittivity of 1.86.
        self.assertAlmostEqual(example("line.py")[0], 50, delta=2)
        self.assertEqual(Path("line.png").read_bytes()[1:4], b"PNG")
        length, violations = example("tune.py", "line.finlay")
        self.assertAlmostEqual(length, LIGHT_MM_PER_S / 24e9 / 1.86**0.5 / 4, delta=0.05)
        self.assertEqual(violations, 0)
        with zipfile.ZipFile("line.zip") as package:
            self.assertTrue(any(b"%MOMM*%" in package.read(name) for name in package.namelist()))

    def test_sweep_finds_the_cut_offs(self) -> None:
        numbers = example("sweep.py", str(DESIGNS / "waveguide.finlay"))
        self.assertEqual(numbers[::2], [2.5, 3, 3.5])
        np.testing.assert_allclose(
            numbers[1::2], LIGHT_MM_PER_S / 2e9 / np.array(numbers[::2]), rtol=0.005
        )


class Designs(unittest.TestCase):
    def test_arrays_and_network_hold_the_te10_wave(self) -> None:
        shares: list[float] = []
        result = guide().simulate("70GHz:80GHz:3", progress=lambda _, done, __: shares.append(done))
        self.assertEqual(list(result.frequencies), [70e9, 75e9, 80e9])
        np.testing.assert_allclose(result.s[:, 1, 0], list(map(te10, result.network.f)), atol=0.02)
        np.testing.assert_allclose(result.db(2, 1), result.network.s_db[:, 1, 0])
        self.assertTrue(shares and shares == sorted(shares), shares)
        self.assertRaises(IndexError, result.db, 0, 1)

    def test_scikit_rf_renormalises_as_the_solver_does(self) -> None:
        network = guide().simulate("75GHz").network
        # Old releases of scikit-rf use a name that NumPy has dropped.
        with mock.patch.dict(vars(np), complex=complex):
            network.renormalize(50, network.s_def)
        own = guide().simulate("75GHz", renormalize=50)
        np.testing.assert_allclose(network.s, own.s, atol=1e-6)

    def test_run_that_fails_leaves_the_others(self) -> None:
        with self.assertWarnsRegex(finlay.FinlayWarning, "'a': 1.0"):
            cut_off, wide = guide().sweep({"a": [1, "3000 um"]}, "75GHz", cache="kept")
        self.assertIsNone(cut_off.result)
        assert wide.result
        self.assertAlmostEqual(wide.result.s[0, 1, 0], te10(75e9, 3), delta=0.02)
        self.assertEqual(len(os.listdir("kept")), 1)

    def test_every_example_is_saved_as_it_was_read(self) -> None:
        for file in DESIGNS.glob("*.finlay"):
            design = finlay.Design.load(file)
            design.folder = Path.cwd()
            self.assertEqual(str(finlay.Design.load(design.save("again.finlay"))), str(design))

    def test_comments_survive_an_edit(self) -> None:
        text = str(guide()).replace("<design", "<!-- Ω -->\n<design")
        Path("noted.finlay").write_text(text.replace("<stack", "<!-- µ --><stack"), "utf-8")
        design = finlay.Design.load("noted.finlay")
        design.remove(design.find("wavePort", x="length/2"))
        design.add("via", diameter=np.float64(2e-05), from_="Top", to="Bottom")
        saved = design.save("noted.finlay").read_text("utf-8")
        self.assertEqual(re.findall("<!-- (.) -->", saved), ["Ω", "µ"])
        self.assertEqual(saved.count("<wavePort"), 1)
        self.assertEqual(ElementTree.XML(saved).findall("via")[0].get("from"), "Top")

    def test_notebook_is_shown_the_layout(self) -> None:
        picture = ElementTree.XML(str(guide()._repr_svg_()))
        self.assertEqual(picture.get("viewBox"), "-1 -1.55 2 3.1")
        self.assertEqual(picture.get("width"), "600")
        with self.assertWarnsRegex(finlay.FinlayWarning, "<stack> is missing"):
            self.assertIsNone(finlay.Design()._repr_svg_())

    def test_bad_input_names_its_place_and_cause(self) -> None:
        with self.assertRaisesRegex(finlay.InputError, r'line 3: variable a: .*"furlongs"'):
            guide().set(a="3 furlongs").simulate()
        with self.assertRaisesRegex(finlay.InputError, '^waveguide:3: variable a: .*"furlongs"'):
            guide().set(a="3 furlongs").command("check")
        with self.assertRaisesRegex(finlay.InputError, 'no variable "c". Known: a, b'):
            guide().set(c=1)
        with self.assertRaisesRegex(finlay.InputError, "absent.finlay: .* does not exist"):
            finlay.Design.load("absent.finlay")
        with self.assertRaisesRegex(finlay.InputError, "draft, normal or fine"):
            guide().simulate(accuracy="best")
        design = guide()
        design.add("circle", layer="Top", radius=1)
        with self.assertRaisesRegex(finlay.InputError, 'no attribute "radius". Known: .*diameter'):
            design.simulate()


class Serving(unittest.TestCase):
    def test_interruption_cancels_the_job_and_keeps_the_server(self) -> None:
        def interrupt(*step: object) -> None:
            raise KeyboardInterrupt

        with self.assertRaises(KeyboardInterrupt):
            guide().command(
                "study", "--vary", "length=1:2:500", "--out", "many", progress=interrupt
            )
        self.assertAlmostEqual(guide().simulate("75GHz").s[0, 1, 0], te10(75e9), delta=0.02)
        self.assertLess(len(list(Path("many").glob("cache/*"))), 500)

    def test_piped_requests_are_all_answered_whatever_comes_between(self) -> None:
        params = {"arguments": ["check", str(DESIGNS / "waveguide.finlay")]}
        good = json.dumps({"jsonrpc": "2.0", "id": "a", "method": "command", "params": params})
        served = subprocess.run(
            [str(launcher.find()), "serve"],
            input=b"{nonsense\n\xff\xfe\n" + good.encode(),
            stdout=subprocess.PIPE,
            check=True,
        )
        answers = [json.loads(line) for line in served.stdout.splitlines()]
        self.assertEqual([answer["error"]["code"] for answer in answers[:2]], [-32700] * 2)
        self.assertEqual(answers[-1]["result"], {"violations": [], "warnings": [], "exitStatus": 0})

    def test_client_that_is_killed_at_work_leaves_no_server(self) -> None:
        script = (
            "import finlay, os, sys\n"
            "finlay.Design.load(sys.argv[1]).sweep({'length': '5:9:9000'}, cache='killed',"
            " progress=lambda *step: os.kill(os.getpid(), 9))"
        )
        with subprocess.Popen(
            [sys.executable, "-c", script, DESIGNS / "waveguide.finlay"], stderr=subprocess.PIPE
        ) as client:
            self.assertEqual(client.wait(), -signal.SIGKILL)
            # The launcher and Java share the client's standard error, which ends with the last.
            self.assertTrue(select.select([client.stderr], [], [], 300)[0])
            self.assertEqual(client.communicate(timeout=300)[1], b"")

    def test_launcher_that_is_missing_or_dies_is_reported(self) -> None:
        with self.assertRaisesRegex(finlay.FinlayError, "cannot run ./absent: .*FINLAY_LAUNCHER"):
            finlay.Server("./absent").call("read", {})
        with finlay.Server("false") as server:
            with self.assertRaisesRegex(finlay.FinlayError, "ended with status 1"):
                server.call("read", {})
