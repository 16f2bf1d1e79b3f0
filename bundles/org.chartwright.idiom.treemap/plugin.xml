<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="treemap" name="Treemap" class="org.chartwright.idiom.treemap.TreemapIdiom"
        partWhole="true" tasks="part-whole"
        description="Shows a whole by its groups and their parts, as nested areas.">
      <slot name="group" role="position" channel="hue" types="nominal ordinal" comfortable="7"/>
      <slot name="part" role="series" channel="label" types="nominal ordinal identifier" optional="true" comfortable="80"/>
      <slot name="value" role="value" channel="area" types="quantitative" optional="true"/>
      <answers shape="parts"/>
    </idiom>
  </extension>
</plugin>
