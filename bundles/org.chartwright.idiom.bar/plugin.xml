<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="bar" name="Bar chart" class="org.chartwright.idiom.bar.BarIdiom"
        geometry="bar" tasks="compare value summary"
        description="Compares one number across categories.">
      <slot name="category" role="position" channel="y" types="nominal ordinal temporal identifier quantitative text" comfortable="20"/>
      <slot name="value" role="value" channel="x" types="quantitative" optional="true"/>
      <option name="top" type="integer" min="2" max="400"
          description="How many bars to draw, Other included"/>
      <option name="orientation" type="choice" default="automatic" choices="automatic horizontal vertical"
          description="Which way the bars run"/>
      <answers shape="groups"/>
      <expects measure="dimensions" value="1" weight="10"/>
      <expects measure="facts" value="1" weight="5"/>
      <expects measure="categories" value="2.." weight="10"/>
      <expects measure="data-type" value="categorical" weight="5"/>
      <expects measure="tuples" value="1" weight="10"/>
      <expects measure="part-whole" value="no" weight="10"/>
    </idiom>
  </extension>
</plugin>
