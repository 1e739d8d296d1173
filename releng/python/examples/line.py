"""Draws a microstrip line, solves it, and plots it with scikit-rf into line.png."""

from matplotlib import pyplot

import finlay

design = finlay.Design("line", unit="mm")
design.add("variable", name="w", value=0.38)
design.add("dielectric", name="laminate", permittivity=2.2, lossTangent=0.001)
stack = design.add("stack")
stack.add("copper", name="Top", thickness="18 um")
stack.add("substrate", name="Core", thickness="5 mil", material="laminate")
stack.add("copper", name="Ground", thickness="18 um", plane=True)
design.add("outline", width=2, height=3)
design.add("path", layer="Top", width="w").add_points([(-1, 0), (1, 0)])
design.add("wavePort", x=-1, layer="Top")
design.add("wavePort", x=1, layer="Top")
design.add("setup", start="20 GHz", stop="30 GHz", points=11, accuracy="draft")

result = design.simulate()
print(f"The line has {result.impedances[0, 0].real:.1f} ohms.")
result.network.plot_s_deg(1, 0)
pyplot.savefig("line.png")
design.save("line.finlay")
