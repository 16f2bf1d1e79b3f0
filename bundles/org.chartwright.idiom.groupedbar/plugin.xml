<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="grouped-bar" name="Grouped bar chart" class="org.chartwright.idiom.groupedbar.GroupedBarIdiom"
        geometry="bar" tasks="compare value"
        description="Compares a few series within each of a few groups.">
      <slot name="group" role="position" channel="x" types="nominal ordinal temporal" comfortable="10"/>
      <slot name="series" role="series" channel="offset" types="nominal ordinal temporal" comfortable="6"/>
      <slot name="value" role="value" channel="y" types="quantitative" optional="true"/>
      <option name="orientation" type="choice" default="automatic" choices="automatic horizontal vertical"
          description="Which way the bars run"/>
      <answers shape="crossed"/>
      <expects measure="dimensions" value="2" weight="5"/>
      <expects measure="facts" value="1" weight="5"/>
      <expects measure="categories" value="2..3" weight="10"/>
      <expects measure="data-type" value="categorical time" weight="5"/>
      <expects measure="tuples" value="2..5" weight="10"/>
      <expects measure="deviation" value="high" weight="5"/>
      <expects measure="part-whole" value="no" weight="10"/>
      <expects measure="missing" value="none" weight="10"/>
    </idiom>
  </extension>
</plugin>
