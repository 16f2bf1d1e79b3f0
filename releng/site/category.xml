<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="chartwright" label="Chartwright"/>
  <category-def name="authors" label="For plug-in authors"/>
  <feature id="org.chartwright.core.feature"><category name="chartwright"/></feature>
  <feature id="org.chartwright.idioms.feature"><category name="chartwright"/></feature>
  <feature id="org.chartwright.workbench.feature"><category name="chartwright"/></feature>
  <feature id="org.chartwright.adviser.feature"><category name="chartwright"/></feature>
  <feature id="org.chartwright.mcp.feature"><category name="chartwright"/></feature>
  <feature id="org.chartwright.sdk.feature"><category name="authors"/></feature>
</site>
