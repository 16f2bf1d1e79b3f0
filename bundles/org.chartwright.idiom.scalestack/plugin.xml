<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="scale-stack" name="Scale-stack bar chart" class="org.chartwright.idiom.scalestack.ScaleStackIdiom"
        tasks="compare value"
        description="Compares values that span three or more powers of ten, each on a linear scale.">
      <slot name="category" role="position" channel="x" types="nominal ordinal temporal identifier" comfortable="30"/>
      <slot name="value" role="value" channel="y" types="quantitative" optional="true"/>
      <slot name="stack" role="series" channel="hue" types="nominal ordinal" optional="true" comfortable="7"/>
      <option name="orientation" type="choice" default="automatic" choices="automatic horizontal vertical"
          description="Which way the bars run"/>
      <answers shape="groups"/>
      <answers shape="parts"/>
    </idiom>
  </extension>
</plugin>
