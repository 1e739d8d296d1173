<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.finlay.layout.components">
    <component id="finlay.finline" name="Finline" class="org.finlay.components.Library:finline"/>
    <component id="finlay.finline-bend" name="Finline bend" class="org.finlay.components.Library:finline-bend"/>
    <component id="finlay.finline-tee" name="Finline tee" class="org.finlay.components.Library:finline-tee"/>
    <component id="finlay.finline-taper" name="Finline taper" class="org.finlay.components.Library:finline-taper"/>
    <component id="finlay.microstrip" name="Microstrip" class="org.finlay.components.Library:microstrip"/>
    <component id="finlay.microstrip-bend" name="Microstrip bend" class="org.finlay.components.Library:microstrip-bend"/>
    <component id="finlay.microstrip-tee" name="Microstrip tee" class="org.finlay.components.Library:microstrip-tee"/>
    <component id="finlay.microstrip-taper" name="Microstrip taper" class="org.finlay.components.Library:microstrip-taper"/>
    <component id="finlay.coplanar" name="Coplanar line" class="org.finlay.components.Library:coplanar"/>
    <component id="finlay.coplanar-bend" name="Coplanar bend" class="org.finlay.components.Library:coplanar-bend"/>
    <component id="finlay.coplanar-tee" name="Coplanar tee" class="org.finlay.components.Library:coplanar-tee"/>
    <component id="finlay.coplanar-taper" name="Coplanar taper" class="org.finlay.components.Library:coplanar-taper"/>
    <component id="finlay.stripline" name="Stripline" class="org.finlay.components.Library:stripline"/>
    <component id="finlay.stripline-bend" name="Stripline bend" class="org.finlay.components.Library:stripline-bend"/>
    <component id="finlay.stripline-tee" name="Stripline tee" class="org.finlay.components.Library:stripline-tee"/>
    <component id="finlay.stripline-taper" name="Stripline taper" class="org.finlay.components.Library:stripline-taper"/>
    <component id="finlay.pair" name="Differential pair" class="org.finlay.components.Library:pair"/>
    <component id="finlay.pair-bend" name="Pair bend" class="org.finlay.components.Library:pair-bend"/>
    <component id="finlay.pair-tee" name="Pair tee" class="org.finlay.components.Library:pair-tee"/>
    <component id="finlay.pair-taper" name="Pair taper" class="org.finlay.components.Library:pair-taper"/>
    <component id="finlay.siw-h-plane" name="H-plane SIW" class="org.finlay.components.Library:siw-h-plane"/>
    <component id="finlay.siw-h-plane-bend" name="H-plane SIW bend" class="org.finlay.components.Library:siw-h-plane-bend"/>
    <component id="finlay.siw-h-plane-tee" name="H-plane SIW tee" class="org.finlay.components.Library:siw-h-plane-tee"/>
    <component id="finlay.siw-h-plane-taper" name="H-plane SIW taper" class="org.finlay.components.Library:siw-h-plane-taper"/>
    <component id="finlay.siw-e-plane" name="E-plane SIW" class="org.finlay.components.Library:siw-e-plane"/>
    <component id="finlay.siw-e-plane-bend" name="E-plane SIW bend" class="org.finlay.components.Library:siw-e-plane-bend"/>
    <component id="finlay.siw-e-plane-tee" name="E-plane SIW tee" class="org.finlay.components.Library:siw-e-plane-tee"/>
    <component id="finlay.siw-e-plane-taper" name="E-plane SIW taper" class="org.finlay.components.Library:siw-e-plane-taper"/>
    <component id="finlay.finline-unilateral" name="Unilateral finline" class="org.finlay.components.Library:finline-unilateral"/>
    <component id="finlay.finline-bilateral" name="Bilateral finline" class="org.finlay.components.Library:finline-bilateral"/>
    <component id="finlay.finline-insulated" name="Insulated finline" class="org.finlay.components.Library:finline-insulated"/>
    <component id="finlay.finline-antipodal" name="Antipodal finline" class="org.finlay.components.Library:finline-antipodal"/>
    <component id="finlay.finline-hybrid" name="Finline hybrid" class="org.finlay.components.Library:finline-hybrid"/>
    <component id="finlay.finline-crossover" name="Finline crossover" class="org.finlay.components.Library:finline-crossover"/>
    <component id="finlay.finline-phase-shifter" name="Finline phase shifter" class="org.finlay.components.Library:finline-phase-shifter"/>
    <component id="finlay.microstrip-branch-line" name="Branch-line coupler" class="org.finlay.components.Library:microstrip-branch-line"/>
    <component id="finlay.microstrip-crossover" name="Microstrip crossover" class="org.finlay.components.Library:microstrip-crossover"/>
    <component id="finlay.microstrip-stub" name="Microstrip stub" class="org.finlay.components.Library:microstrip-stub"/>
    <component id="finlay.microstrip-patch" name="Patch" class="org.finlay.components.Library:microstrip-patch"/>
    <component id="finlay.microstrip-patch-column" name="Series-fed column" class="org.finlay.components.Library:microstrip-patch-column"/>
    <component id="finlay.microstrip-corporate-feed" name="Corporate feed" class="org.finlay.components.Library:microstrip-corporate-feed"/>
    <component id="finlay.finline-butler" name="Finline Butler matrix" class="org.finlay.components.Library:finline-butler"/>
    <component id="finlay.finline-ladder" name="Finline ladder" class="org.finlay.components.Library:finline-ladder"/>
    <component id="finlay.finline-meander" name="Finline meander" class="org.finlay.components.Library:finline-meander"/>
    <component id="finlay.finline-jog" name="Finline jog" class="org.finlay.components.Library:finline-jog"/>
    <component id="finlay.microstrip-butler" name="Microstrip Butler matrix" class="org.finlay.components.Library:microstrip-butler"/>
    <component id="finlay.microstrip-ladder" name="Microstrip ladder" class="org.finlay.components.Library:microstrip-ladder"/>
    <component id="finlay.microstrip-meander" name="Microstrip meander" class="org.finlay.components.Library:microstrip-meander"/>
    <component id="finlay.microstrip-jog" name="Microstrip jog" class="org.finlay.components.Library:microstrip-jog"/>
    <component id="finlay.microstrip-rotman-lens" name="Rotman lens" class="org.finlay.components.Library:microstrip-rotman-lens"/>
    <component id="finlay.waveguide-to-finline" name="Waveguide to finline" class="org.finlay.components.Library:waveguide-to-finline"/>
    <component id="finlay.waveguide-to-microstrip" name="Waveguide to microstrip" class="org.finlay.components.Library:waveguide-to-microstrip"/>
    <component id="finlay.waveguide-to-microstrip-conventional" name="Conventional to microstrip" class="org.finlay.components.Library:waveguide-to-microstrip-conventional"/>
    <component id="finlay.waveguide-to-microstrip-choke" name="Choke to microstrip" class="org.finlay.components.Library:waveguide-to-microstrip-choke"/>
    <component id="finlay.waveguide-to-microstrip-probe" name="Probe with back-short" class="org.finlay.components.Library:waveguide-to-microstrip-probe"/>
    <component id="finlay.waveguide-to-pair-same-side" name="To a pair, same side" class="org.finlay.components.Library:waveguide-to-pair-same-side"/>
    <component id="finlay.waveguide-to-pair-opposite-side" name="To a pair, opposite side" class="org.finlay.components.Library:waveguide-to-pair-opposite-side"/>
    <component id="finlay.waveguide-to-pair-opposite-side-curved" name="To a pair, opposite side, curved" class="org.finlay.components.Library:waveguide-to-pair-opposite-side-curved"/>
  </extension>
</plugin>
