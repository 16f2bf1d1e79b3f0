<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="waterfall" name="Waterfall" class="org.chartwright.idiom.waterfall.WaterfallIdiom"
        tasks="change part-whole"
        description="Shows the steps that add up to a total, or that lead from one state of a total or an average to another.">
      <slot name="step" role="position" channel="y" types="nominal ordinal temporal" comfortable="14"/>
      <slot name="state" role="series" channel="offset" types="nominal ordinal temporal" optional="true" comfortable="2"/>
      <slot name="value" role="value" channel="x" types="quantitative" optional="true"/>
      <option name="zero" type="boolean" default="false" description="Keep zero on the axis, even if the steps become too small to compare"/>
      <answers shape="bridge"/>
      <answers shape="even-bridge" options="zero=true"/>
    </idiom>
  </extension>
</plugin>
