<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.data.importers">
    <importer id="parquet" name="Parquet" class="org.chartwright.importer.parquet.ParquetImporter"
        extensions="parquet pq">
      <option name="decimal" description="The decimal mark" choices="point comma"/>
      <option name="date-order" description="The order of day, month and year" choices="dmy mdy ymd ydm"/>
      <option name="clock" description="The clock of times that name an offset from UTC" choices="written utc"/>
      <option name="duration" description="What a duration such as 8:37 is" choices="m:ss h:mm"/>
      <option name="missing" description="The words that mean a missing value, with commas between"/>
      <option name="totals" description="What to do with total rows" choices="drop keep"/>
    </importer>
  </extension>
</plugin>
