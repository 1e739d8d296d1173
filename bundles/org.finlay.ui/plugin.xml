<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="pages" name="Pages of the design editor (internal)"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.finlay.ui.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.finlay.ui.application" name="Finlay">
      <property name="appName" value="Finlay"/>
      <property name="windowImages" value="icons/finlay.svg"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="finlay.theme" label="Finlay" basestylesheeturi="theme.css"/>
    <theme id="finlay.dark" label="Finlay, dark" basestylesheeturi="dark.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="finlay.perspective" name="Finlay" class="org.finlay.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="finlay.editor" name="Design" class="org.finlay.ui.DesignEditor" icon="platform:/plugin/org.finlay.ui/icons/finlay.svg"/>
    <editor id="finlay.start" name="Start" class="org.finlay.ui.StartPage" icon="platform:/plugin/org.finlay.ui/icons/home.svg"/>
  </extension>
  <extension point="org.finlay.ui.pages">
    <page order="3" name="Variables" icon="variable" class="org.finlay.ui.page.VariablesPage"/>
    <page order="4" name="Set-up" icon="simulate" class="org.finlay.ui.page.SetupPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="finlay.outline" name="Outline" class="org.finlay.ui.view.OutlineView" icon="platform:/plugin/org.finlay.ui/icons/outline.svg"/>
    <view id="finlay.files" name="Files" class="org.finlay.ui.view.FilesView" icon="platform:/plugin/org.finlay.ui/icons/open.svg"/>
    <view id="finlay.layers" name="Layers" class="org.finlay.ui.view.LayersView" icon="platform:/plugin/org.finlay.ui/icons/layers.svg"/>
    <view id="finlay.properties" name="Properties" class="org.finlay.ui.view.PropertiesView" icon="platform:/plugin/org.finlay.ui/icons/properties.svg"/>
    <view id="finlay.problems" name="Problems" class="org.finlay.ui.view.ProblemsView" icon="platform:/plugin/org.finlay.ui/icons/problems.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="finlay.new" name="New Design…" defaultHandler="org.finlay.ui.FileCommands"/>
    <command id="finlay.open" name="Open…" defaultHandler="org.finlay.ui.FileCommands"/>
    <command id="finlay.close" name="Close" defaultHandler="org.finlay.ui.FileCommands"/>
    <command id="finlay.save" name="Save" defaultHandler="org.finlay.ui.FileCommands"/>
    <command id="finlay.saveAs" name="Save As…" defaultHandler="org.finlay.ui.FileCommands"/>
    <command id="finlay.quit" name="Quit" defaultHandler="org.finlay.ui.FileCommands"/>
    <command id="finlay.start" name="Start Page" defaultHandler="org.finlay.ui.FileCommands"/>
    <command id="finlay.reset" name="Reset the Views" defaultHandler="org.finlay.ui.FileCommands"/>
    <command id="finlay.preferences" name="Preferences…" defaultHandler="org.finlay.ui.FileCommands"/>
    <command id="finlay.manual" name="Manual" defaultHandler="org.finlay.ui.FileCommands"/>
    <command id="finlay.about" name="About Finlay" defaultHandler="org.finlay.ui.FileCommands"/>
    <command id="finlay.undo" name="Undo" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.redo" name="Redo" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.cut" name="Cut" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.copy" name="Copy" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.paste" name="Paste" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.duplicate" name="Duplicate" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.delete" name="Delete" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.selectAll" name="Select All" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.rotate" name="Rotate 90°" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.mirrorX" name="Mirror Left–Right" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.mirrorY" name="Mirror Top–Bottom" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.unite" name="Unite" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.subtract" name="Subtract from the First" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.intersect" name="Intersect" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.distribute" name="Distribute Evenly" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.toLayer" name="Move to the Active Layer" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.offset" name="Offset…" defaultHandler="org.finlay.ui.CircuitCommands"/>
    <command id="finlay.explode" name="Explode" defaultHandler="org.finlay.ui.CircuitCommands"/>
    <command id="finlay.route" name="Route Again" defaultHandler="org.finlay.ui.CircuitCommands"/>
    <command id="finlay.matchLengths" name="Match Lengths" defaultHandler="org.finlay.ui.CircuitCommands"/>
    <command id="finlay.selectNet" name="Select the Whole Net" defaultHandler="org.finlay.ui.CircuitCommands"/>
    <command id="finlay.group" name="Group" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.ungroup" name="Ungroup" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.array" name="Repeat in Rows and Columns" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.circularArray" name="Repeat in a Circle" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.linkedCopy" name="Linked Copy of the Group" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.connect" name="Connect" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.disconnect" name="Disconnect" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.align.left" name="Left Edges" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.align.centre" name="Centres in x" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.align.right" name="Right Edges" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.align.top" name="Top Edges" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.align.middle" name="Centres in y" defaultHandler="org.finlay.ui.EditCommands"/>
    <command id="finlay.align.bottom" name="Bottom Edges" defaultHandler="org.finlay.ui.EditCommands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="finlay.keys" name="Finlay"/>
    <key commandId="finlay.new" sequence="M1+N" schemeId="finlay.keys"/>
    <key commandId="finlay.open" sequence="M1+O" schemeId="finlay.keys"/>
    <key commandId="finlay.close" sequence="M1+W" schemeId="finlay.keys"/>
    <key commandId="finlay.save" sequence="M1+S" schemeId="finlay.keys"/>
    <key commandId="finlay.saveAs" sequence="M1+M2+S" schemeId="finlay.keys"/>
    <key commandId="finlay.quit" sequence="M1+Q" schemeId="finlay.keys"/>
    <key commandId="finlay.preferences" sequence="M1+," schemeId="finlay.keys"/>
    <key commandId="finlay.manual" sequence="F1" schemeId="finlay.keys"/>
    <key commandId="finlay.undo" sequence="M1+Z" schemeId="finlay.keys"/>
    <key commandId="finlay.redo" sequence="M1+Y" schemeId="finlay.keys"/>
    <key commandId="finlay.cut" sequence="M1+X" schemeId="finlay.keys"/>
    <key commandId="finlay.copy" sequence="M1+C" schemeId="finlay.keys"/>
    <key commandId="finlay.paste" sequence="M1+V" schemeId="finlay.keys"/>
    <key commandId="finlay.duplicate" sequence="M1+D" schemeId="finlay.keys"/>
    <key commandId="finlay.delete" sequence="DEL" schemeId="finlay.keys"/>
    <key commandId="finlay.selectAll" sequence="M1+A" schemeId="finlay.keys"/>
    <key commandId="finlay.rotate" sequence="M1+R" schemeId="finlay.keys"/>
    <key commandId="finlay.mirrorX" sequence="M1+M" schemeId="finlay.keys"/>
    <key commandId="finlay.mirrorY" sequence="M1+M2+M" schemeId="finlay.keys"/>
    <key commandId="finlay.unite" sequence="M1+U" schemeId="finlay.keys"/>
    <key commandId="finlay.subtract" sequence="M1+K" schemeId="finlay.keys"/>
    <key commandId="finlay.group" sequence="M1+G" schemeId="finlay.keys"/>
    <key commandId="finlay.ungroup" sequence="M1+M2+G" schemeId="finlay.keys"/>
    <key commandId="finlay.matchLengths" sequence="M1+L" schemeId="finlay.keys"/>
    <key commandId="finlay.selectNet" sequence="M1+H" schemeId="finlay.keys"/>
    <key commandId="finlay.connect" sequence="M1+J" schemeId="finlay.keys"/>
    <key commandId="finlay.disconnect" sequence="M1+M2+J" schemeId="finlay.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="finlay.file" label="&amp;File">
        <command commandId="finlay.new" icon="platform:/plugin/org.finlay.ui/icons/new.svg"/>
        <command commandId="finlay.open" icon="platform:/plugin/org.finlay.ui/icons/open.svg"/>
        <menu id="finlay.recent" label="Open Recent">
          <dynamic id="finlay.recent.files" class="org.finlay.ui.RecentMenu"/>
        </menu>
        <command commandId="finlay.close"/>
        <separator name="saving" visible="true"/>
        <command commandId="finlay.save" icon="platform:/plugin/org.finlay.ui/icons/save.svg"/>
        <command commandId="finlay.saveAs"/>
        <separator name="export" visible="true"/>
        <separator name="end" visible="true"/>
        <command commandId="finlay.preferences"/>
        <command commandId="finlay.quit"/>
      </menu>
      <menu id="finlay.edit" label="&amp;Edit">
        <command commandId="finlay.undo" icon="platform:/plugin/org.finlay.ui/icons/undo.svg"/>
        <command commandId="finlay.redo" icon="platform:/plugin/org.finlay.ui/icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="finlay.cut"/>
        <command commandId="finlay.copy"/>
        <command commandId="finlay.paste"/>
        <command commandId="finlay.duplicate"/>
        <command commandId="finlay.delete"/>
        <command commandId="finlay.selectAll"/>
        <separator name="arrange" visible="true"/>
        <command commandId="finlay.rotate" icon="platform:/plugin/org.finlay.ui/icons/rotate.svg"/>
        <command commandId="finlay.mirrorX" icon="platform:/plugin/org.finlay.ui/icons/mirror.svg"/>
        <command commandId="finlay.mirrorY"/>
        <command commandId="finlay.toLayer"/>
        <command commandId="finlay.distribute"/>
        <menu id="finlay.align" label="Align with the First">
          <command commandId="finlay.align.left"/>
          <command commandId="finlay.align.centre"/>
          <command commandId="finlay.align.right"/>
          <separator name="y" visible="true"/>
          <command commandId="finlay.align.top"/>
          <command commandId="finlay.align.middle"/>
          <command commandId="finlay.align.bottom"/>
        </menu>
        <separator name="combine" visible="true"/>
        <command commandId="finlay.unite"/>
        <command commandId="finlay.subtract"/>
        <command commandId="finlay.intersect"/>
        <command commandId="finlay.offset"/>
        <separator name="group" visible="true"/>
        <command commandId="finlay.group"/>
        <command commandId="finlay.ungroup"/>
        <command commandId="finlay.explode"/>
        <command commandId="finlay.array" mnemonic="i"/>
        <command commandId="finlay.circularArray"/>
        <command commandId="finlay.linkedCopy"/>
        <separator name="connect" visible="true"/>
        <command commandId="finlay.connect"/>
        <command commandId="finlay.disconnect"/>
        <command commandId="finlay.route"/>
        <command commandId="finlay.matchLengths"/>
        <command commandId="finlay.selectNet"/>
      </menu>
      <menu id="finlay.view" label="&amp;View">
        <separator name="zoom"/>
        <separator name="views" visible="true"/>
        <dynamic id="finlay.views" class="org.finlay.ui.ViewsMenu"/>
        <separator name="end" visible="true"/>
        <command commandId="finlay.reset"/>
      </menu>
      <menu id="finlay.solve" label="&amp;Simulate">
        <separator name="run"/>
      </menu>
      <menu id="finlay.help" label="&amp;Help">
        <command commandId="finlay.manual"/>
        <command commandId="finlay.start" icon="platform:/plugin/org.finlay.ui/icons/home.svg"/>
        <command commandId="finlay.about"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="finlay.bar">
        <command commandId="finlay.new" icon="platform:/plugin/org.finlay.ui/icons/new.svg"/>
        <command commandId="finlay.open" icon="platform:/plugin/org.finlay.ui/icons/open.svg"/>
        <command commandId="finlay.save" icon="platform:/plugin/org.finlay.ui/icons/save.svg"/>
        <separator name="history" visible="true"/>
        <command commandId="finlay.undo" icon="platform:/plugin/org.finlay.ui/icons/undo.svg"/>
        <command commandId="finlay.redo" icon="platform:/plugin/org.finlay.ui/icons/redo.svg"/>
        <separator name="arrange" visible="true"/>
        <command commandId="finlay.rotate" icon="platform:/plugin/org.finlay.ui/icons/rotate.svg"/>
        <command commandId="finlay.mirrorX" icon="platform:/plugin/org.finlay.ui/icons/mirror.svg"/>
        <separator name="zoom" visible="true"/>
        <separator name="run" visible="true"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:finlay.canvas">
      <command commandId="finlay.cut"/>
      <command commandId="finlay.copy"/>
      <command commandId="finlay.paste"/>
      <command commandId="finlay.duplicate"/>
      <command commandId="finlay.delete"/>
      <separator name="arrange" visible="true"/>
      <command commandId="finlay.rotate" icon="platform:/plugin/org.finlay.ui/icons/rotate.svg"/>
      <command commandId="finlay.mirrorX" icon="platform:/plugin/org.finlay.ui/icons/mirror.svg"/>
      <command commandId="finlay.mirrorY"/>
      <command commandId="finlay.toLayer"/>
      <command commandId="finlay.distribute"/>
      <menu id="finlay.align" label="Align with the First">
        <command commandId="finlay.align.left"/>
        <command commandId="finlay.align.centre"/>
        <command commandId="finlay.align.right"/>
        <separator name="y" visible="true"/>
        <command commandId="finlay.align.top"/>
        <command commandId="finlay.align.middle"/>
        <command commandId="finlay.align.bottom"/>
      </menu>
      <separator name="combine" visible="true"/>
      <command commandId="finlay.unite"/>
      <command commandId="finlay.subtract"/>
      <command commandId="finlay.intersect"/>
      <command commandId="finlay.offset"/>
      <separator name="group" visible="true"/>
      <command commandId="finlay.group"/>
      <command commandId="finlay.ungroup"/>
      <command commandId="finlay.explode"/>
      <command commandId="finlay.array"/>
      <command commandId="finlay.circularArray"/>
      <command commandId="finlay.linkedCopy"/>
      <separator name="connect" visible="true"/>
      <command commandId="finlay.connect"/>
      <command commandId="finlay.disconnect"/>
      <command commandId="finlay.route"/>
      <command commandId="finlay.matchLengths"/>
      <command commandId="finlay.selectNet"/>
    </menuContribution>
  </extension>
</plugin>
