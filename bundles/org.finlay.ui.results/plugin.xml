<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="finlay.results" name="Results" class="org.finlay.ui.results.ResultsView" icon="platform:/plugin/org.finlay.ui/icons/plot.svg"/>
    <view id="finlay.fields" name="Fields" class="org.finlay.ui.results.FieldsView" icon="platform:/plugin/org.finlay.ui/icons/field.svg"/>
    <view id="finlay.exploded" name="3-D" class="org.finlay.ui.results.SolidBoardView" icon="platform:/plugin/org.finlay.ui/icons/cube.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="finlay.simulate" name="Simulate" defaultHandler="org.finlay.ui.results.RunCommands"/>
    <command id="finlay.cancel" name="Cancel the Simulation" defaultHandler="org.finlay.ui.results.RunCommands"/>
    <command id="finlay.export" name="Export…" defaultHandler="org.finlay.ui.results.RunCommands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="finlay.simulate" sequence="F5" schemeId="finlay.keys"/>
    <key commandId="finlay.cancel" sequence="M2+F5" schemeId="finlay.keys"/>
    <key commandId="finlay.export" sequence="M1+E" schemeId="finlay.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:finlay.solve?after=run">
      <command commandId="finlay.simulate" icon="platform:/plugin/org.finlay.ui/icons/simulate.svg"/>
      <command commandId="finlay.cancel"/>
    </menuContribution>
    <menuContribution locationURI="menu:finlay.file?after=export">
      <command commandId="finlay.export" icon="platform:/plugin/org.finlay.ui/icons/export.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:finlay.bar?after=run">
      <command commandId="finlay.simulate" icon="platform:/plugin/org.finlay.ui/icons/simulate.svg" mode="FORCE_TEXT"/>
      <command commandId="finlay.export" icon="platform:/plugin/org.finlay.ui/icons/export.svg" mode="FORCE_TEXT"/>
    </menuContribution>
  </extension>
</plugin>
