<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="pie" name="Pie chart" class="org.chartwright.idiom.pie.PieIdiom"
        geometry="arc" partWhole="true" tasks="part-whole"
        description="Shows a few parts of one whole.">
      <slot name="category" role="position" channel="hue" types="nominal ordinal temporal" comfortable="6"/>
      <slot name="value" role="value" channel="angle" types="quantitative" optional="true"/>
      <answers shape="parts"/>
      <expects measure="dimensions" value="1" weight="10"/>
      <expects measure="facts" value="1" weight="5"/>
      <expects measure="categories" value="2..4" weight="10"/>
      <expects measure="data-type" value="categorical" weight="10"/>
      <expects measure="tuples" value="1" weight="10"/>
      <expects measure="part-whole" value="whole" weight="10"/>
    </idiom>
  </extension>
</plugin>
