<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.finlay.layout.components" name="Layout components" schema="schema/components.exsd"/>
  <extension-point id="org.finlay.layout.exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension-point id="org.finlay.layout.importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="org.finlay.layout.rules" name="Design rules" schema="schema/rules.exsd"/>
  <extension-point id="org.finlay.layout.materials" name="Material libraries" schema="schema/materials.exsd"/>
  <extension point="org.finlay.layout.materials">
    <conductor name="copper" conductivity="5.8e7"/>
    <conductor name="silver" conductivity="6.1e7"/>
    <conductor name="gold" conductivity="4.1e7"/>
    <conductor name="aluminium" conductivity="3.8e7"/>
    <conductor name="brass" conductivity="1.5e7"/>
    <!-- The values that the makers or Nguyen's dissertation design with, and where they hold. -->
    <dielectric name="air" permittivity="1"/>
    <dielectric name="fluorocarbon 2.16" permittivity="2.16" lossTangent="0.0005" frequency="79 GHz"/>
    <dielectric name="fluorocarbon 2.2" permittivity="2.2" lossTangent="0.001" frequency="76.5 GHz"/>
    <dielectric name="NPC-H220A" permittivity="2.19" lossTangent="0.0006" frequency="76 GHz"/>
    <dielectric name="bonding film 2.4" permittivity="2.4" lossTangent="0.018" frequency="76 GHz"/>
    <dielectric name="HL972LF-LD" permittivity="3.5" lossTangent="0.003" frequency="270 GHz"/>
    <dielectric name="RT/duroid 5880" permittivity="2.2" lossTangent="0.0009" frequency="10 GHz"/>
    <dielectric name="RT/duroid 6002" permittivity="2.94" lossTangent="0.0012" frequency="10 GHz"/>
    <dielectric name="RO3003" permittivity="3.0" lossTangent="0.001" frequency="10 GHz"/>
    <dielectric name="RO4003C" permittivity="3.55" lossTangent="0.0027" frequency="10 GHz"/>
    <dielectric name="RO4350B" permittivity="3.66" lossTangent="0.0037" frequency="10 GHz"/>
    <dielectric name="FR-4" permittivity="4.4" lossTangent="0.02" frequency="1 GHz"/>
  </extension>
</plugin>
