<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="quadrant" name="Quadrant chart" class="org.chartwright.idiom.quadrant.QuadrantIdiom"
        tasks="compare value summary correlation"
        description="Places items on two rating scales.">
      <slot name="x" role="variable" channel="x" types="ordinal quantitative nominal" comfortable="11"/>
      <slot name="y" role="variable" channel="y" types="ordinal quantitative nominal" comfortable="11"/>
      <slot name="label" role="item" channel="label" types="nominal ordinal identifier text" optional="true"/>
      <slot name="colour" role="series" channel="hue" types="nominal ordinal" optional="true" comfortable="7"/>
      <option name="x-min" type="integer" min="-100" max="100"
          description="The lowest rating of x"/>
      <option name="x-max" type="integer" min="-100" max="100"
          description="The highest rating of x"/>
      <option name="x-order" type="list"
          description="The levels of x, lowest first"/>
      <option name="x-divider" type="number"
          description="Where x is divided: after so many cells, or at this value of a measure"/>
      <option name="y-min" type="integer" min="-100" max="100"
          description="The lowest rating of y"/>
      <option name="y-max" type="integer" min="-100" max="100"
          description="The highest rating of y"/>
      <option name="y-order" type="list"
          description="The levels of y, lowest first"/>
      <option name="y-divider" type="number"
          description="Where y is divided: after so many cells, or at this value of a measure"/>
      <option name="top-left" type="text"
          description="The name of the top left quadrant"/>
      <option name="top-right" type="text"
          description="The name of the top right quadrant"/>
      <option name="bottom-left" type="text"
          description="The name of the bottom left quadrant"/>
      <option name="bottom-right" type="text"
          description="The name of the bottom right quadrant"/>
      <answers shape="relation"/>
    </idiom>
  </extension>
</plugin>
