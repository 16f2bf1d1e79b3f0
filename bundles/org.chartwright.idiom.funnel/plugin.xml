<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="funnel" name="Funnel" class="org.chartwright.idiom.funnel.FunnelIdiom"
        tasks="change compare"
        description="Shows ordered stages that shrink, with the rate at each step.">
      <slot name="stage" role="position" channel="y" types="ordinal nominal identifier" comfortable="12"/>
      <slot name="value" role="value" channel="x" types="quantitative" optional="true"/>
      <answers shape="stages"/>
    </idiom>
  </extension>
  <extension point="org.chartwright.recommend.questions">
    <source id="stages" name="Stages that shrink" class="org.chartwright.idiom.funnel.FunnelQuestions"/>
  </extension>
</plugin>
