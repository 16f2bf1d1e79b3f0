<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="dot-plot" name="Dot plot" class="org.chartwright.idiom.dotplot.DotPlotIdiom"
        geometry="point" tasks="compare value summary"
        description="Shows means with their intervals, long rankings, or a few values for each item, on a scale that need not start at zero.">
      <slot name="category" role="position" channel="y" types="nominal ordinal identifier" comfortable="28"/>
      <slot name="series" role="series" channel="hue" types="nominal ordinal temporal" optional="true" comfortable="4"/>
      <slot name="value" role="value" channel="x" types="quantitative"/>
      <answers shape="groups"/>
      <answers shape="crossed"/>
      <answers shape="change"/>
    </idiom>
  </extension>
</plugin>
