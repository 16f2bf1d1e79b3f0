<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.data.importers">
    <importer id="excel" name="Excel" class="org.chartwright.importer.excel.ExcelImporter" extensions="xlsx xlsm xls">
      <option name="sheet" description="The worksheet, by name or by number from 1; all reads the sheets as one table"/>
      <option name="table" description="The main table among several; in a database also SCHEMA.NAME"/>
      <option name="join" description="A link such as 'orders.customer = customers.id', or none to guess no other. Repeats"/>
      <option name="skip" description="A file or table to leave out. Repeats"/>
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
