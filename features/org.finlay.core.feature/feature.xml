<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.finlay.core.feature" label="Finlay solver and command line" version="0.1.0.qualifier" provider-name="Finlay">
  <plugin id="org.finlay.model" version="0.0.0"/>
  <plugin id="org.finlay.linalg" version="0.0.0"/>
  <plugin id="org.finlay.layout" version="0.0.0"/>
  <plugin id="org.finlay.components" version="0.0.0"/>
  <plugin id="org.finlay.formats" version="0.0.0"/>
  <plugin id="org.finlay.network" version="0.0.0"/>
  <plugin id="org.finlay.touchstone" version="0.0.0"/>
  <plugin id="org.finlay.results" version="0.0.0"/>
  <plugin id="org.finlay.fem" version="0.0.0"/>
  <plugin id="org.finlay.solver" version="0.0.0"/>
  <plugin id="org.finlay.openems" version="0.0.0"/>
  <plugin id="org.finlay.cache" version="0.0.0"/>
  <plugin id="org.finlay.circuit" version="0.0.0"/>
  <plugin id="org.finlay.surrogate" version="0.0.0"/>
  <plugin id="org.finlay.plot" version="0.0.0"/>
  <plugin id="org.finlay.readers" version="0.0.0"/>
  <plugin id="org.finlay.rules" version="0.0.0"/>
  <plugin id="org.finlay.plugins" version="0.0.0"/>
  <plugin id="org.finlay.analysis" version="0.0.0"/>
  <plugin id="org.finlay.study" version="0.0.0"/>
  <plugin id="org.finlay.slurm" version="0.0.0"/>
  <plugin id="org.finlay.report" version="0.0.0"/>
  <plugin id="org.finlay.synthesis" version="0.0.0"/>
  <plugin id="org.finlay.jobs" version="0.0.0"/>
  <plugin id="org.finlay.cli" version="0.0.0"/>
  <plugin id="org.finlay.thirdparty.numerics" version="0.0.0"/>
  <plugin id="org.finlay.thirdparty.numerics.linux" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.finlay.thirdparty.numerics.win32" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.finlay.thirdparty.numerics.macosx" os="macosx" arch="aarch64" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
