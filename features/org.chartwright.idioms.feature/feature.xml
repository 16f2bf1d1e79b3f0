<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.chartwright.idioms.feature" label="Chartwright Idioms" version="1.0.0.qualifier" provider-name="Chartwright">
  <description>The chart types that come with Chartwright.</description>
  <requires>
    <import feature="org.chartwright.core.feature"/>
  </requires>
  <plugin id="org.chartwright.idiom.area" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.bar" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.box" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.bubble" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.choropleth" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.combo" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.divergingbar" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.dotplot" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.funnel" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.groupedbar" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.heatmap" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.histogram" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.intercept" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.line" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.multigraph" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.number" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.pie" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.pointmap" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.points" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.quadrant" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.sankey" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.scalestack" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.scatter" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.slope" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.stackedbar" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.stackedcolumn" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.table" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.treemap" version="0.0.0"/>
  <plugin id="org.chartwright.idiom.waterfall" version="0.0.0"/>
  <plugin id="org.chartwright.atlas" version="0.0.0"/>
</feature>
