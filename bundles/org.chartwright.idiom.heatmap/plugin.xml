<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="heatmap" name="Heat map" class="org.chartwright.idiom.heatmap.HeatmapIdiom"
        geometry="rect" tasks="compare correlation summary"
        description="Shades a number for each combination of two groupings.">
      <slot name="x" role="position" channel="x" types="nominal ordinal temporal quantitative" comfortable="24"/>
      <slot name="y" role="series" channel="y" types="nominal ordinal temporal quantitative" comfortable="22"/>
      <slot name="value" role="value" channel="density" types="quantitative" optional="true"/>
      <answers shape="crossed"/>
    </idiom>
  </extension>
</plugin>
