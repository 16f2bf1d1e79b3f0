<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="combo" name="Combined chart" class="org.chartwright.idiom.combo.ComboIdiom"
        tasks="compare trend"
        description="Shows measures over one axis: as bars and a line where they share a scale, and else in a panel each.">
      <slot name="x" role="position" channel="x" types="temporal ordinal nominal identifier quantitative" comfortable="400"/>
      <slot name="value" role="value" channel="y" types="quantitative"/>
      <slot name="line" role="value" channel="y" types="quantitative"/>
      <slot name="third" role="value" channel="y" types="quantitative"/>
      <slot name="fourth" role="value" channel="y" types="quantitative"/>
      <slot name="fifth" role="value" channel="y" types="quantitative"/>
      <slot name="sixth" role="value" channel="y" types="quantitative"/>
      <form slots="x value line"/>
      <form slots="x value line third"/>
      <form slots="x value line third fourth"/>
      <form slots="x value line third fourth fifth"/>
      <form slots="x value line third fourth fifth sixth"/>
      <option name="panels" type="choice" default="automatic" choices="automatic on off"
          description="Whether each measure has a panel; automatic gives one unless they have one unit and like sizes"/>
      <answers shape="measures"/>
    </idiom>
  </extension>
  <extension point="org.chartwright.recommend.questions">
    <source id="measure-pairs" name="An amount with its plan or its rate" class="org.chartwright.idiom.combo.ComboQuestions"/>
  </extension>
</plugin>
