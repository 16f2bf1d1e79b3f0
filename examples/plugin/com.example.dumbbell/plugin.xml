<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="dumbbell" name="Dumbbell chart" class="com.example.dumbbell.DumbbellIdiom" tasks="compare change"
        description="Shows the gap between two groups in each category.">
      <slot name="category" role="position" channel="y" types="nominal ordinal" comfortable="20"/>
      <slot name="group" role="series" channel="hue" types="nominal ordinal" comfortable="2"/>
      <slot name="value" role="value" channel="x" types="quantitative"/>
      <option name="target" type="number" description="Where the reference line stands; by default, mid-range"/>
      <answers shape="crossed"/>
      <answers shape="change"/>
    </idiom>
  </extension>
  <extension point="org.chartwright.recommend.criteria">
    <criterion id="level-labels" name="Labels read across" weight="2" class="com.example.dumbbell.LevelLabels"/>
  </extension>
  <extension point="org.chartwright.recommend.detectors">
    <detector id="steady-gaps" name="Gaps between two groups" class="com.example.dumbbell.SteadyGap"/>
    <kind id="steady-gap" name="steady gap" class="com.example.dumbbell.SteadyGap$Words" tasks="compare"
        weight="1.1" topic="groups" shapes="cross-table records"/>
  </extension>
  <extension point="org.chartwright.recommend.challenges">
    <challenge id="narrow-lead" name="A lead that is worth the name" class="com.example.dumbbell.NarrowLead"/>
  </extension>
  <extension point="org.chartwright.data.importers">
    <importer id="markdown" name="a Markdown table" extensions="md" class="com.example.dumbbell.MarkdownImporter"/>
  </extension>
</plugin>
