<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.data.importers">
    <importer id="csv" name="delimited text" class="org.chartwright.importer.csv.CsvImporter"
        extensions="csv tsv tab psv txt csv.gz tsv.gz txt.gz" fallback="true">
      <option name="separator" description="What separates cells: a name or one character" choices="comma semicolon tab pipe"/>
      <option name="quote" description="How a quote inside quotes is written, or none to read quotes as text" choices="double backslash none"/>
      <option name="encoding" description="The character encoding" choices="UTF-8 UTF-16LE UTF-16BE windows-1252 windows-1250 windows-1251 Shift_JIS GB18030"/>
      <option name="header" description="The line that holds the column names, or none"/>
      <option name="decimal" description="The decimal mark" choices="point comma"/>
      <option name="date-order" description="The order of day, month and year" choices="dmy mdy ymd ydm"/>
      <option name="clock" description="The clock of times that name an offset from UTC" choices="written utc"/>
      <option name="duration" description="What a duration such as 8:37 is" choices="m:ss h:mm"/>
      <option name="missing" description="The words that mean a missing value, with commas between"/>
      <option name="fill" description="Whether empty cells in the first column take the label above" choices="down none"/>
      <option name="totals" description="What to do with total rows" choices="drop keep"/>
    </importer>
  </extension>
</plugin>
