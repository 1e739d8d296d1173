<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.finlay.layout.components" name="Layout components" schema="schema/components.exsd"/>
  <extension-point id="org.finlay.layout.exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="org.finlay.layout.importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="org.finlay.layout.rules" name="Design rules" schema="schema/rules.exsd"/>
  <extension-point id="org.finlay.layout.materials" name="Material libraries" schema="schema/materials.exsd"/>
  <extension point="org.finlay.layout.materials">
    <conductor name="copper" conductivity="5.8e7" source="Handbook value"/>
    <conductor name="silver" conductivity="6.1e7" source="Handbook value"/>
    <conductor name="gold" conductivity="4.1e7" source="Handbook value"/>
    <conductor name="aluminium" conductivity="3.8e7" source="Handbook value"/>
    <conductor name="brass" conductivity="1.5e7" source="Handbook value"/>
    <conductor name="palladium" conductivity="9.5e6" source="Handbook value"/>
    <conductor name="tin" conductivity="8.7e6" source="Handbook value"/>
    <conductor name="nickel" conductivity="1.45e7" permeability="20" resonance="120 GHz" damping="24 GHz" source="Ziad Hatab's model of a measured ENIG line"/>
    <conductor name="standard foil" conductivity="5.8e7" roughness="0.2 um" bondedRoughness="2 um" roughnessModel="gradient" source="Bonded face: the middle of the range at rfessentials.com. Other faces: assumed"/>
    <conductor name="low-profile foil" conductivity="5.8e7" roughness="0.2 um" bondedRoughness="1 um" roughnessModel="gradient" source="Bonded face: the middle of the range at rfessentials.com. Other faces: assumed"/>
    <conductor name="VLP foil" conductivity="5.8e7" roughness="0.2 um" bondedRoughness="0.6 um" roughnessModel="gradient" source="Bonded face: the middle of the range at rfessentials.com. Other faces: assumed"/>
    <conductor name="HVLP foil" conductivity="5.8e7" roughness="0.2 um" bondedRoughness="0.25 um" roughnessModel="gradient" source="Bonded face: the middle of the range at rfessentials.com. Other faces: assumed"/>
    <conductor name="rolled foil" conductivity="5.8e7" roughness="0.2 um" bondedRoughness="0.2 um" roughnessModel="gradient" source="Bonded face: the middle of the range at rfessentials.com. Other faces: assumed"/>
    <dielectric name="air" permittivity="1"/>
    <dielectric name="fluorocarbon 2.16" permittivity="2.16" lossTangent="0.0005" frequency="79 GHz" source="Nguyen's dissertation (2021)"/>
    <dielectric name="fluorocarbon 2.2" permittivity="2.2" lossTangent="0.001" frequency="76.5 GHz" source="Nguyen's dissertation (2021)"/>
    <dielectric name="NPC-H220A" permittivity="2.19" lossTangent="0.0006" frequency="76 GHz" source="Nguyen's dissertation (2021)"/>
    <dielectric name="bonding film 2.4" permittivity="2.4" lossTangent="0.018" frequency="76 GHz" source="Nguyen's dissertation (2021)"/>
    <dielectric name="HL972LF-LD" permittivity="3.5" lossTangent="0.003" frequency="270 GHz" source="Nguyen's dissertation (2021)"/>
    <dielectric name="RT/duroid 5880" permittivity="2.2" lossTangent="0.0009" frequency="10 GHz" source="Rogers' design value; not checked against its data sheet"/>
    <dielectric name="RT/duroid 6002" permittivity="2.94" lossTangent="0.0012" frequency="10 GHz" source="Rogers' design value; not checked against its data sheet"/>
    <dielectric name="RO3003" permittivity="3.0" lossTangent="0.001" frequency="10 GHz" source="Rogers' design value; not checked against its data sheet"/>
    <dielectric name="RO4003C" permittivity="3.55" lossTangent="0.0027" frequency="10 GHz" source="Rogers' design value; not checked against its data sheet"/>
    <dielectric name="RO4350B" permittivity="3.66" lossTangent="0.0037" frequency="10 GHz" source="Rogers' design value; not checked against its data sheet"/>
    <dielectric name="RO4450F" permittivity="3.52" lossTangent="0.004" frequency="10 GHz" source="Rogers' design value; not checked against its data sheet"/>
    <dielectric name="Astra MT77" permittivity="3.0" lossTangent="0.0017" frequency="10 GHz" source="Isola's product page; frequency assumed"/>
    <dielectric name="I-Tera MT40" permittivity="3.45" lossTangent="0.0031" frequency="10 GHz" source="Isola's product page; frequency assumed"/>
    <dielectric name="370HR" permittivity="4.04" lossTangent="0.021" frequency="2 GHz" source="Isola's product page; frequency assumed"/>
    <dielectric name="FR408" permittivity="3.65" lossTangent="0.0125" frequency="10 GHz" source="Isola's data sheet, as ipcb.com reprints it"/>
    <dielectric name="FR-4" permittivity="4.4" lossTangent="0.02" frequency="1 GHz" source="Usual value"/>
    <dielectric name="FR-4 core" permittivity="4.6" lossTangent="0.02" frequency="1 GHz" source="JLCPCB's impedance page; loss and frequency assumed"/>
    <dielectric name="prepreg 7628" permittivity="4.6" lossTangent="0.02" frequency="1 GHz" source="JLCPCB's impedance page; loss and frequency assumed"/>
    <dielectric name="prepreg 2116" permittivity="4.25" lossTangent="0.02" frequency="1 GHz" source="JLCPCB's impedance page; loss and frequency assumed"/>
    <dielectric name="prepreg 3313" permittivity="4.05" lossTangent="0.02" frequency="1 GHz" source="JLCPCB's impedance page; loss and frequency assumed"/>
    <dielectric name="solder mask" permittivity="3.8" lossTangent="0.02" frequency="1 GHz" source="JLCPCB's impedance page; loss and frequency assumed"/>
    <dielectric name="PTFE" permittivity="2.05" lossTangent="0.0002" frequency="10 GHz" source="Usual value"/>
  </extension>
</plugin>
