<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="sankey" name="Sankey diagram" class="org.chartwright.idiom.sankey.SankeyIdiom"
        tasks="part-whole"
        description="Shows how much flows from where to where, also over several stages.">
      <slot name="from" role="position" channel="label" types="nominal ordinal identifier" comfortable="40"/>
      <slot name="to" role="series" channel="label" types="nominal ordinal identifier" comfortable="40"/>
      <slot name="third" role="series" channel="label" types="nominal ordinal identifier" optional="true" comfortable="40"/>
      <slot name="fourth" role="series" channel="label" types="nominal ordinal identifier" optional="true" comfortable="40"/>
      <slot name="fifth" role="series" channel="label" types="nominal ordinal identifier" optional="true" comfortable="40"/>
      <slot name="value" role="value" channel="length" types="quantitative" optional="true"/>
      <option name="nodes" type="choice" default="automatic" choices="automatic joined apart"
          description="Whether a name in both from and to is one node; automatic joins them unless they form a cycle"/>
      <answers shape="flow"/>
    </idiom>
  </extension>
  <extension point="org.chartwright.recommend.questions">
    <source id="flows" name="From where to where" class="org.chartwright.idiom.sankey.FlowQuestions"/>
  </extension>
  <extension point="org.chartwright.recommend.challenges">
    <challenge id="cycle" name="Flows without a cycle" class="org.chartwright.idiom.sankey.CycleChallenge"/>
  </extension>
</plugin>
