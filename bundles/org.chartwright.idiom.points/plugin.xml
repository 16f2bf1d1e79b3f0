<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="points" name="Point chart" class="org.chartwright.idiom.points.PointsIdiom"
        geometry="point" composable="true" tasks="correlation value summary distribution"
        description="Draws each row as a point, with any fields on any channels.">
      <slot name="x" role="variable" channel="x" types="quantitative nominal ordinal temporal" comfortable="30"/>
      <slot name="y" role="variable" channel="y" types="quantitative nominal ordinal temporal" optional="true" comfortable="30"/>
      <slot name="area" role="variable" channel="area" types="quantitative ordinal" optional="true" comfortable="7"/>
      <slot name="density" role="variable" channel="density" types="quantitative ordinal temporal" optional="true" comfortable="7"/>
      <slot name="saturation" role="variable" channel="saturation" types="quantitative ordinal temporal" optional="true" comfortable="7"/>
      <slot name="hue" role="variable" channel="hue" types="quantitative nominal ordinal temporal" optional="true" comfortable="7"/>
      <slot name="shape" role="series" channel="shape" types="nominal" optional="true" comfortable="7"/>
      <slot name="row" role="series" channel="row" types="nominal ordinal" optional="true" comfortable="20"/>
    </idiom>
  </extension>
</plugin>
