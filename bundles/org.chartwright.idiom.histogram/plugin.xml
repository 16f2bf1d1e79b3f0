<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="histogram" name="Histogram" class="org.chartwright.idiom.histogram.HistogramIdiom"
        geometry="bar" tasks="distribution outliers"
        description="Shows how the values of one measure are spread.">
      <slot name="x" role="position" channel="x" types="quantitative"/>
      <slot name="count" role="value" channel="y" types="" optional="true"/>
      <answers shape="spread"/>
    </idiom>
  </extension>
</plugin>
