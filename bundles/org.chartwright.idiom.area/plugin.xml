<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="area" name="Area chart" class="org.chartwright.idiom.area.AreaIdiom"
        geometry="area" partWhole="true" tasks="part-whole trend"
        description="Follows a total and its parts over time.">
      <slot name="x" role="position" channel="x" types="temporal ordinal"/>
      <slot name="series" role="series" channel="hue" types="nominal ordinal temporal" optional="true" comfortable="7"/>
      <slot name="value" role="value" channel="length" types="quantitative" optional="true"/>
      <option name="percent" type="boolean" default="false"
          description="Stretch every stack to 100%"/>
      <answers shape="parts"/>
      <answers shape="shares" options="percent=true"/>
      <expects measure="dimensions" value="2" weight="5"/>
      <expects measure="facts" value="1" weight="5"/>
      <expects measure="categories" value="..6" weight="10"/>
      <expects measure="data-type" value="time" weight="10"/>
      <expects measure="tuples" value="3.." weight="10"/>
      <expects measure="deviation" value="low" weight="5"/>
      <expects measure="crossings" value="few" weight="10"/>
      <expects measure="part-whole" value="yes" weight="5"/>
      <expects measure="missing" value="none" weight="10"/>
    </idiom>
  </extension>
</plugin>
