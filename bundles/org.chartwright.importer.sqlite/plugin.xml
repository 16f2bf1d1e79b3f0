<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.data.importers">
    <importer id="sqlite" name="SQLite" class="org.chartwright.importer.sqlite.SqliteImporter" extensions="sqlite sqlite3 db db3">
      <option name="table" description="The main table among several; in a database also SCHEMA.NAME"/>
      <option name="join" description="A link such as 'orders.customer = customers.id', or none to guess no other. Repeats"/>
      <option name="skip" description="A file or table to leave out. Repeats"/>
      <option name="decimal" description="The decimal mark" choices="point comma"/>
      <option name="date-order" description="The order of day, month and year" choices="dmy mdy ymd ydm"/>
      <option name="clock" description="The clock of times that name an offset from UTC" choices="written utc"/>
      <option name="duration" description="What a duration such as 8:37 is" choices="m:ss h:mm"/>
      <option name="missing" description="The words that mean a missing value, with commas between"/>
    </importer>
  </extension>
</plugin>
