<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- In the order of reports. A class that several rules name runs once. -->
  <extension point="org.finlay.layout.rules">
    <rule id="width" name="Width" class="org.finlay.rules.BuiltInChecks$Sizes"/>
    <rule id="gap" name="Gap" class="org.finlay.rules.BuiltInChecks$Sizes"/>
    <rule id="slot" name="Slot" class="org.finlay.rules.BuiltInChecks$Sizes"/>
    <rule id="drill" name="Drill" class="org.finlay.rules.BuiltInChecks$Sizes"/>
    <rule id="viaPitch" name="Via pitch" class="org.finlay.rules.BuiltInChecks$Sizes"/>
    <rule id="holeToCopper" name="Hole to copper" class="org.finlay.rules.BuiltInChecks$Sizes"/>
    <rule id="annularRing" name="Annular ring" class="org.finlay.rules.BuiltInChecks$Sizes"/>
    <rule id="aspectRatio" name="Aspect ratio" class="org.finlay.rules.BuiltInChecks$Sizes"/>
    <rule id="toOutline" name="To outline" class="org.finlay.rules.BuiltInChecks$Sizes"/>
    <rule id="holeOverlap" name="Hole overlap" class="org.finlay.rules.BuiltInChecks$Sizes"/>
    <rule id="keepOut" name="Keep out" class="org.finlay.rules.BuiltInChecks$KeptOut"/>
    <rule id="fenceLeak" name="Fence leak" class="org.finlay.rules.BuiltInChecks$Fences"/>
    <rule id="floatingCopper" name="Floating copper" class="org.finlay.rules.BuiltInChecks$Islands"/>
    <rule id="portOnNothing" name="Port on nothing" class="org.finlay.rules.BuiltInChecks$Ports"/>
    <rule id="netOpen" name="Net open" class="org.finlay.rules.BuiltInChecks$Connections"/>
    <rule id="netShort" name="Net short" class="org.finlay.rules.BuiltInChecks$Connections"/>
  </extension>
</plugin>
