<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="bubble" name="Bubble chart" class="org.chartwright.idiom.bubble.BubbleIdiom"
        geometry="point" tasks="correlation outliers"
        description="Shows how two measures go together, with a third as area.">
      <slot name="x" role="variable" channel="x" types="quantitative"/>
      <slot name="y" role="variable" channel="y" types="quantitative"/>
      <slot name="size" role="variable" channel="area" types="quantitative"/>
      <slot name="colour" role="series" channel="hue" types="nominal ordinal" optional="true" comfortable="7"/>
      <slot name="label" role="item" channel="label" types="nominal ordinal identifier text" optional="true"/>
      <answers shape="relation"/>
      <expects measure="dimensions" value="0" weight="5"/>
      <expects measure="facts" value="3" weight="10"/>
      <expects measure="data-type" value="numerical" weight="10"/>
      <expects measure="tuples" value="3.." weight="10"/>
      <expects measure="correlation" value="strong" weight="10"/>
      <expects measure="missing" value="none" weight="10"/>
    </idiom>
  </extension>
</plugin>
