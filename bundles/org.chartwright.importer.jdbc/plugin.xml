<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.data.importers">
    <importer id="jdbc" name="a database" class="org.chartwright.importer.jdbc.JdbcImporter" prefixes="jdbc:">
      <option name="table" description="The database table, as NAME or SCHEMA.NAME"/>
      <option name="query" description="A SELECT, in place of a table"/>
      <option name="user" description="The database user; the password comes from CHARTWRIGHT_PASSWORD or a prompt"/>
      <option name="timeout" description="The seconds that one database query may take, 600 unless given"/>
    </importer>
  </extension>
</plugin>
