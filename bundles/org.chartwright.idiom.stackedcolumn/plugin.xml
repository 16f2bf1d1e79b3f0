<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="stacked-column" name="Stacked column chart" class="org.chartwright.idiom.stackedcolumn.StackedColumnIdiom"
        geometry="bar" partWhole="true" tasks="part-whole change"
        description="Splits each period's total into parts.">
      <slot name="x" role="position" channel="x" types="nominal ordinal temporal" comfortable="20"/>
      <slot name="series" role="series" channel="hue" types="nominal ordinal temporal" comfortable="7"/>
      <slot name="value" role="value" channel="length" types="quantitative" optional="true"/>
      <option name="percent" type="boolean" default="false"
          description="Stretch every stack to 100%"/>
      <answers shape="parts"/>
      <answers shape="shares" options="percent=true"/>
      <expects measure="dimensions" value="2" weight="5"/>
      <expects measure="facts" value="1" weight="5"/>
      <expects measure="categories" value="..5" weight="10"/>
      <expects measure="data-type" value="categorical time" weight="5"/>
      <expects measure="tuples" value="2.." weight="5"/>
      <expects measure="deviation" value="low" weight="10"/>
      <expects measure="crossings" value="few" weight="10"/>
      <expects measure="part-whole" value="yes" weight="5"/>
      <expects measure="missing" value="none" weight="10"/>
    </idiom>
  </extension>
</plugin>
