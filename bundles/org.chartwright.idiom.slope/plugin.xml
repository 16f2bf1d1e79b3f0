<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="slope" name="Slope chart" class="org.chartwright.idiom.slope.SlopeIdiom"
        geometry="line" tasks="change compare"
        description="Follows a few series from one state to another.">
      <slot name="x" role="position" channel="x" types="nominal ordinal temporal" comfortable="2"/>
      <slot name="series" role="series" channel="label" types="nominal ordinal temporal" comfortable="15"/>
      <slot name="value" role="value" channel="y" types="quantitative" optional="true"/>
      <answers shape="change"/>
      <expects measure="dimensions" value="2" weight="10"/>
      <expects measure="facts" value="1" weight="5"/>
      <expects measure="categories" value="..6" weight="10"/>
      <expects measure="data-type" value="categorical time" weight="5"/>
      <expects measure="tuples" value="2" weight="10"/>
      <expects measure="deviation" value="high" weight="5"/>
      <expects measure="crossings" value="few" weight="10"/>
      <expects measure="missing" value="none" weight="10"/>
    </idiom>
  </extension>
</plugin>
