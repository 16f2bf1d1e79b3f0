<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="stacked-bar" name="Stacked bar chart" class="org.chartwright.idiom.stackedbar.StackedBarIdiom"
        geometry="bar" partWhole="true" tasks="part-whole compare"
        description="Splits each category's total into parts.">
      <slot name="category" role="position" channel="y" types="nominal ordinal temporal" comfortable="15"/>
      <slot name="series" role="series" channel="hue" types="nominal ordinal temporal" comfortable="7"/>
      <slot name="value" role="value" channel="length" types="quantitative" optional="true"/>
      <option name="percent" type="boolean" default="false"
          description="Stretch every stack to 100%"/>
      <answers shape="parts"/>
      <answers shape="shares" options="percent=true"/>
      <expects measure="dimensions" value="2" weight="5"/>
      <expects measure="facts" value="1" weight="5"/>
      <expects measure="categories" value="..5" weight="10"/>
      <expects measure="data-type" value="categorical" weight="10"/>
      <expects measure="tuples" value="2.." weight="5"/>
      <expects measure="deviation" value="low" weight="5"/>
      <expects measure="part-whole" value="yes" weight="10"/>
      <expects measure="missing" value="none" weight="10"/>
    </idiom>
  </extension>
</plugin>
