<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.finlay.ide.feature" label="Finlay IDE" version="0.1.0.qualifier" provider-name="Finlay">
  <includes id="org.finlay.core.feature" version="0.0.0"/>
  <plugin id="org.finlay.edit" version="0.0.0"/>
  <plugin id="org.finlay.ui" version="0.0.0"/>
  <plugin id="org.finlay.ui.canvas" version="0.0.0"/>
  <plugin id="org.finlay.ui.stack" version="0.0.0"/>
  <plugin id="org.finlay.ui.results" version="0.0.0"/>
  <plugin id="org.finlay.ui.studies" version="0.0.0"/>
  <plugin id="org.finlay.ui.analysis" version="0.0.0"/>
  <plugin id="org.finlay.ui.synthesis" version="0.0.0"/>
  <plugin id="org.finlay.ui.importing" version="0.0.0"/>
  <plugin id="org.finlay.ui.plugins" version="0.0.0"/>
  <plugin id="org.finlay.thirdparty.gef" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
