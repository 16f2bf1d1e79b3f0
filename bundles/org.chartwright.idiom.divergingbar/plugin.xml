<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="diverging-bar" name="Diverging bar chart" class="org.chartwright.idiom.divergingbar.DivergingBarIdiom"
        geometry="bar" partWhole="true" tasks="part-whole compare"
        description="Shows the shares of the answers on a rating scale, to either side of its middle.">
      <slot name="item" role="position" channel="y" types="nominal ordinal" comfortable="20"/>
      <slot name="answer" role="series" channel="hue" types="ordinal" comfortable="11"/>
      <slot name="value" role="value" channel="length" types="quantitative" optional="true"/>
      <answers shape="shares"/>
    </idiom>
  </extension>
</plugin>
