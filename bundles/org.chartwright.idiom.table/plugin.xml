<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.idioms">
    <idiom id="table" name="Pivot table" class="org.chartwright.idiom.table.TableIdiom"
        tasks="value" period="month"
        description="Lists numbers by rows and columns, with totals that are computed from the rows.">
      <slot name="row" role="position" channel="row" types="nominal ordinal temporal identifier text" comfortable="26"/>
      <slot name="subrow" role="position" channel="row" types="nominal ordinal temporal identifier text" comfortable="13"/>
      <slot name="column" role="series" channel="x" types="nominal ordinal temporal" optional="true" comfortable="12"/>
      <slot name="value" role="value" channel="label" types="quantitative" optional="true"/>
      <slot name="second" role="value" channel="label" types="quantitative"/>
      <slot name="third" role="value" channel="label" types="quantitative"/>
      <slot name="fourth" role="value" channel="label" types="quantitative"/>
      <slot name="fifth" role="value" channel="label" types="quantitative"/>
      <form slots="row column value"/>
      <form slots="row column value second"/>
      <form slots="row column value second third"/>
      <form slots="row column value second third fourth"/>
      <form slots="row column value second third fourth fifth"/>
      <form slots="row subrow column value"/>
      <form slots="row subrow column value second"/>
      <form slots="row subrow column value second third"/>
      <form slots="row subrow column value second third fourth"/>
      <form slots="row subrow column value second third fourth fifth"/>
      <option name="nest" type="boolean" default="false"
          description="Lists the column's field under each row, with subtotals"/>
      <option name="totals" type="choice" default="both" choices="both bottom right none"
          description="Whether there are a line and a column of totals"/>
      <option name="cells" type="choice" default="plain" choices="plain bars shades"
          description="Whether the first value's cells get bars or shading"/>
      <option name="sort-by" type="choice" default="value" choices="value second third fourth fifth"
          description="The value that orders the rows"/>
      <option name="formats" type="list"
          description="How each value is written, in their order, such as $0, 0.0%; auto leaves one as it is"/>
      <answers shape="listing"/>
    </idiom>
  </extension>
</plugin>
