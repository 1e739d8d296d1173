"""Tunes a line to a quarter of a wave, checks its design rules, and exports it to line.zip.

Its argument is the design that line.py has saved.
"""

import sys

import finlay

design = finlay.Design.load(sys.argv[1])
design.add("variable", name="length", value=2)
design.find("outline")["width"] = "length"
for tag in ("point", "wavePort"):
    left, right = design.find_all(tag)
    left["x"], right["x"] = "-length/2", "length/2"

best = design.optimize({"length": (1.5, 3, "5 um")}, "phase(S21) = -90deg @ 24GHz")
print(f"A quarter of a wave is {best.variables['length']} mm long.")
print(f"It breaks {len(best.design.command('check')['violations'])} design rules.")
best.design.export("line.zip")
