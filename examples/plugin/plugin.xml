<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.finlay.layout.components">
    <component id="example.stubs.radial" name="Radial stub" class="example.stubs.RadialStub"/>
  </extension>
  <extension point="org.finlay.layout.exporters">
    <exporter id="example.stubs.corners" name="Table of corners" class="example.stubs.CornerTable"/>
  </extension>
  <extension point="org.finlay.layout.rules">
    <rule id="example.stubs.notch" name="Sharp notch" class="example.stubs.SharpNotch"/>
  </extension>
</plugin>
