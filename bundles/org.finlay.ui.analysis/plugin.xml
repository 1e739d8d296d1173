<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="finlay.networks" name="Networks" class="org.finlay.ui.analysis.NetworksView" icon="platform:/plugin/org.finlay.ui/icons/port.svg"/>
    <view id="finlay.beams" name="Beams" class="org.finlay.ui.analysis.BeamsView" icon="platform:/plugin/org.finlay.ui/icons/beams.svg"/>
    <view id="finlay.pattern" name="Pattern" class="org.finlay.ui.analysis.PatternView" icon="platform:/plugin/org.finlay.ui/icons/beams.svg"/>
    <view id="finlay.accuracy" name="Accuracy" class="org.finlay.ui.analysis.AccuracyView" icon="platform:/plugin/org.finlay.ui/icons/plot.svg"/>
    <view id="finlay.resonances" name="Resonances" class="org.finlay.ui.analysis.ResonancesView" icon="platform:/plugin/org.finlay.ui/icons/plot.svg"/>
    <view id="finlay.estimates" name="Closed Forms" class="org.finlay.ui.analysis.EstimatesView" icon="platform:/plugin/org.finlay.ui/icons/calculator.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="finlay.beams" relative="finlay.results" relationship="stack" visible="false"/>
      <view id="finlay.networks" relative="finlay.results" relationship="stack" visible="false"/>
      <view id="finlay.pattern" relative="finlay.results" relationship="stack" visible="false"/>
      <view id="finlay.accuracy" relative="finlay.results" relationship="stack" visible="false"/>
      <view id="finlay.resonances" relative="finlay.results" relationship="stack" visible="false"/>
      <view id="finlay.estimates" relative="finlay.results" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
