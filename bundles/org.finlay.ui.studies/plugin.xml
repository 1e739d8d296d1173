<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.finlay.ui.pages">
    <page order="5" name="Studies" icon="plot" class="org.finlay.ui.studies.StudiesPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="finlay.study" name="Study" class="org.finlay.ui.studies.StudyView" icon="platform:/plugin/org.finlay.ui/icons/plot.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="finlay.perspective">
      <view id="finlay.study" relative="finlay.results" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="finlay.fitVariables" name="Fit to a Measurement…" defaultHandler="org.finlay.ui.studies.StudyCommands"/>
    <command id="finlay.edgeSlopes" name="Colour Edges by a Goal…" defaultHandler="org.finlay.ui.studies.StudyCommands"/>
    <command id="finlay.freeEdges" name="Let the Optimiser Move These Edges" defaultHandler="org.finlay.ui.studies.StudyCommands"/>
    <command id="finlay.report" name="Write a Report…" defaultHandler="org.finlay.ui.studies.StudyCommands"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:finlay.solve?endof=run">
      <command commandId="finlay.fitVariables" mnemonic="M"/>
      <command commandId="finlay.edgeSlopes"/>
      <command commandId="finlay.freeEdges"/>
      <command commandId="finlay.report" mnemonic="W"/>
    </menuContribution>
  </extension>
</plugin>
