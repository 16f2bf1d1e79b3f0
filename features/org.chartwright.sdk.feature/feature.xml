<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.chartwright.sdk.feature" label="Chartwright SDK" version="1.0.0.qualifier" provider-name="Chartwright">
  <description>Sources, extension point schemas and contract tests for plug-in authors.</description>
  <requires>
    <import feature="org.chartwright.core.feature"/>
  </requires>
  <plugin id="org.chartwright.contract" version="0.0.0"/>
  <plugin id="org.chartwright.core.source" version="0.0.0"/>
  <plugin id="org.chartwright.data.source" version="0.0.0"/>
  <plugin id="org.chartwright.data.sql.source" version="0.0.0"/>
  <plugin id="org.chartwright.data.clean.source" version="0.0.0"/>
  <plugin id="org.chartwright.scene.source" version="0.0.0"/>
  <plugin id="org.chartwright.chart.source" version="0.0.0"/>
  <plugin id="org.chartwright.recommend.source" version="0.0.0"/>
  <plugin id="org.chartwright.advice.source" version="0.0.0"/>
  <plugin id="org.chartwright.geo.source" version="0.0.0"/>
  <plugin id="org.chartwright.contract.source" version="0.0.0"/>
  <!-- So that a plug-in compiles and runs its tests against this site alone. -->
  <plugin id="org.eclipse.jdt.annotation" version="0.0.0"/>
  <plugin id="junit-jupiter-engine" version="0.0.0"/>
  <plugin id="junit-jupiter-params" version="0.0.0"/>
  <plugin id="junit-platform-launcher" version="0.0.0"/>
</feature>
