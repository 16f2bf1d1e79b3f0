<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="intercept" name="Intercept Graph" class="org.chartwright.idiom.intercept.InterceptIdiom"
        tasks="change compare outliers"
        description="Shows which of many items changed most between two states.">
      <slot name="item" role="item" channel="label" types="nominal identifier ordinal text" comfortable="5000"/>
      <slot name="before" role="value" channel="angle" types="quantitative"/>
      <slot name="after" role="value" channel="angle" types="quantitative"/>
      <slot name="state" role="position" channel="label" types="nominal ordinal temporal"/>
      <slot name="value" role="value" channel="angle" types="quantitative"/>
      <form slots="item before after"/>
      <form slots="item state value"/>
      <option name="top" type="integer" min="0" max="5000"
          description="How many of the largest changes to emphasise in each half"/>
      <option name="inner-left" type="number" min="0.01" max="1"
          description="The inner radius of the left half as a share of the outer one; overrides top"/>
      <option name="inner-right" type="number" min="0.01" max="1"
          description="The inner radius of the right half as a share of the outer one; overrides top"/>
      <option name="from" type="text"
          description="The earlier state; by default the first"/>
      <option name="to" type="text"
          description="The later state; by default the last"/>
      <option name="highlight" type="list"
          description="Items to highlight and name"/>
      <option name="ranks" type="boolean"
          description="Whether a smaller number is better; by default, if the name says so"/>
      <answers shape="change"/>
    </idiom>
  </extension>
</plugin>
