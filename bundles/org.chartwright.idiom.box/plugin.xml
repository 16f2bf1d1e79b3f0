<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="box" name="Box plot" class="org.chartwright.idiom.box.BoxIdiom"
        geometry="box" tasks="distribution compare summary outliers"
        description="Compares the spread of a measure between groups.">
      <slot name="category" role="position" channel="y" types="nominal ordinal temporal" optional="true" comfortable="15"/>
      <slot name="value" role="variable" channel="x" types="quantitative"/>
      <answers shape="spread"/>
    </idiom>
  </extension>
</plugin>
