<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="finlay" label="Finlay"/>
  <feature id="org.finlay.core.feature"><category name="finlay"/></feature>
  <feature id="org.finlay.ide.feature"><category name="finlay"/></feature>
  <feature id="org.finlay.sdk.feature"><category name="finlay"/></feature>
</site>
