<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="multi-graph" name="Small multiples" class="org.chartwright.idiom.multigraph.MultiGraphIdiom"
        geometry="line" tasks="trend change"
        description="Gives each series a panel of its own, with shared scales.">
      <slot name="x" role="position" channel="x" types="nominal ordinal temporal"/>
      <slot name="series" role="series" channel="row" types="nominal ordinal temporal" comfortable="16"/>
      <slot name="value" role="value" channel="y" types="quantitative" optional="true"/>
      <option name="smooth" type="integer" min="1" max="1000" description="How many points a moving average takes"/>
      <option name="scale" type="choice" default="automatic" choices="automatic linear log"
          description="The scale of the values; automatic is log where small series would lie flat"/>
      <answers shape="course"/>
      <expects measure="dimensions" value="2" weight="5"/>
      <expects measure="facts" value="1" weight="5"/>
      <expects measure="categories" value="..15" weight="10"/>
      <expects measure="data-type" value="categorical time" weight="10"/>
      <expects measure="tuples" value="3.." weight="10"/>
      <expects measure="deviation" value="high" weight="5"/>
      <expects measure="crossings" value="many" weight="10"/>
      <expects measure="missing" value="none" weight="10"/>
    </idiom>
  </extension>
</plugin>
