<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="finlay.blocks" name="Simulate by Blocks" defaultHandler="org.finlay.ui.synthesis.SynthesisCommands"/>
    <command id="finlay.butler" name="Butler Matrix…" defaultHandler="org.finlay.ui.synthesis.SynthesisCommands"/>
    <command id="finlay.filter" name="Band-Pass Filter…" defaultHandler="org.finlay.ui.synthesis.SynthesisCommands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="finlay.blocks" sequence="M1+F5" schemeId="finlay.keys"/>
    <key commandId="finlay.butler" sequence="M1+B" schemeId="finlay.keys"/>
    <key commandId="finlay.filter" sequence="M1+M2+B" schemeId="finlay.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:finlay.solve?endof=run">
      <command commandId="finlay.blocks"/>
      <command commandId="finlay.butler"/>
      <command commandId="finlay.filter"/>
    </menuContribution>
  </extension>
</plugin>
