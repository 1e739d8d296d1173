<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="finlay.import" name="Import…" defaultHandler="org.finlay.ui.importing.ImportCommands"/>
    <command id="finlay.importFolder" name="Import a Folder…" defaultHandler="org.finlay.ui.importing.ImportCommands"/>
    <command id="finlay.extract" name="Extract Nets…" defaultHandler="org.finlay.ui.importing.ImportCommands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="finlay.extract" sequence="M1+M2+E" schemeId="finlay.keys"/>
    <key commandId="finlay.import" sequence="M1+I" schemeId="finlay.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:finlay.file?after=export">
      <command commandId="finlay.import"/>
      <command commandId="finlay.importFolder"/>
      <command commandId="finlay.extract"/>
    </menuContribution>
  </extension>
</plugin>
