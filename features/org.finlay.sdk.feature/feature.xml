<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.finlay.sdk.feature" label="Finlay SDK" version="0.1.0.qualifier" provider-name="Finlay">
  <description>The IDE, with the sources of the bundles that hold the component API and the solver API, and of the built-in components.</description>
  <includes id="org.finlay.ide.feature" version="0.0.0"/>
  <plugin id="org.finlay.layout.source" version="0.0.0"/>
  <plugin id="org.finlay.components.source" version="0.0.0"/>
  <plugin id="org.finlay.solver.source" version="0.0.0"/>
</feature>
