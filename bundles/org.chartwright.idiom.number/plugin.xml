<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="number" name="Headline figure" class="org.chartwright.idiom.number.NumberIdiom"
        tasks="value summary" period="month"
        description="Gives one number for the last full period, with its change and a small line.">
      <slot name="value" role="value" channel="label" types="quantitative" optional="true"/>
      <slot name="time" role="position" channel="x" types="temporal" optional="true" comfortable="1200"/>
      <slot name="target" role="value" channel="label" types="quantitative"/>
      <form slots="value time"/>
      <form slots="time value"/>
      <form slots="value time target"/>
      <form slots="time value target"/>
      <option name="compare" type="choice" default="automatic" choices="automatic previous year target none"
          description="What it is set against: the period before, the same period a year ago, or a target; automatic takes all that there are"/>
      <option name="period" type="choice" default="full" choices="full to-date"
          description="The last full period, or the latest one as far as it has got"/>
      <option name="goal" type="number" description="A fixed target, in place of a field"/>
      <option name="better" type="choice" default="neither" choices="neither higher lower"
          description="Which way is good, for the colour of the change"/>
      <option name="line" type="boolean" default="true" description="Whether a small line shows the periods before"/>
      <answers shape="headline"/>
    </idiom>
  </extension>
</plugin>
