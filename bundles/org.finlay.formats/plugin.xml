<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- In the order of the Export dialog. -->
  <extension point="org.finlay.layout.exporters">
    <exporter id="gerber" name="Fabrication package: Gerber layers, drills and drawing" class="org.finlay.formats.BuiltInWriters$ToGerber"/>
    <exporter id="dxf" name="DXF" class="org.finlay.formats.BuiltInWriters$ToDxf"/>
    <exporter id="gds" name="GDSII" class="org.finlay.formats.BuiltInWriters$ToGdsii"/>
    <exporter id="svg" name="SVG" class="org.finlay.formats.BuiltInWriters$ToSvg"/>
    <exporter id="kicad" name="KiCad footprint" class="org.finlay.formats.BuiltInWriters$ToKicad"/>
    <exporter id="kicad-pcb" name="KiCad board" class="org.finlay.formats.BuiltInWriters$ToKicadBoard"/>
  </extension>
</plugin>
