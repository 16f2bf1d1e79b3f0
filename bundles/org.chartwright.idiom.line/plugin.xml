<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="line" name="Line chart" class="org.chartwright.idiom.line.LineIdiom"
        geometry="line" tasks="trend change"
        description="Follows one or a few series along time or another order.">
      <slot name="x" role="position" channel="x" types="temporal ordinal nominal quantitative"/>
      <slot name="series" role="series" channel="hue" types="nominal ordinal temporal" optional="true" comfortable="7"/>
      <slot name="value" role="value" channel="y" types="quantitative" optional="true"/>
      <option name="smooth" type="integer" min="1" max="1000" description="How many points a moving average takes"/>
      <option name="scale" type="choice" default="automatic" choices="automatic linear log"
          description="The scale of the values; automatic is log where small series would lie flat"/>
      <option name="band" type="boolean" default="false" description="Shade from the lowest series to the highest"/>
      <answers shape="course"/>
      <answers shape="band" options="band=true"/>
      <expects measure="dimensions" value="2" weight="5"/>
      <expects measure="facts" value="1" weight="5"/>
      <expects measure="categories" value="..6" weight="10"/>
      <expects measure="data-type" value="time numerical" weight="10"/>
      <expects measure="tuples" value="3.." weight="10"/>
      <expects measure="deviation" value="low" weight="5"/>
      <expects measure="correlation" value="weak" weight="5"/>
      <expects measure="crossings" value="few" weight="10"/>
      <expects measure="part-whole" value="no" weight="5"/>
      <expects measure="missing" value="none" weight="10"/>
    </idiom>
  </extension>
</plugin>
