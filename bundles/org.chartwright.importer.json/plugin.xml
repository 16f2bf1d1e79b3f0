<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.data.importers">
    <importer id="json" name="JSON" class="org.chartwright.importer.json.JsonImporter"
        extensions="json jsonl ndjson json.gz jsonl.gz ndjson.gz">
      <option name="records" description="The key that holds the records, with dots between nested keys"/>
      <option name="encoding" description="The character encoding" choices="UTF-8 UTF-16LE UTF-16BE windows-1252"/>
      <option name="decimal" description="The decimal mark" choices="point comma"/>
      <option name="date-order" description="The order of day, month and year" choices="dmy mdy ymd ydm"/>
      <option name="clock" description="The clock of times that name an offset from UTC" choices="written utc"/>
      <option name="duration" description="What a duration such as 8:37 is" choices="m:ss h:mm"/>
      <option name="missing" description="The words that mean a missing value, with commas between"/>
      <option name="totals" description="What to do with total rows" choices="drop keep"/>
    </importer>
  </extension>
</plugin>
