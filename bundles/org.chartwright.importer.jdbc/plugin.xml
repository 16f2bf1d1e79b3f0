<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.data.importers">
    <importer id="jdbc" name="a database" class="org.chartwright.importer.jdbc.JdbcImporter" prefixes="jdbc:">
      <option name="table" description="The main table among several; in a database also SCHEMA.NAME"/>
      <option name="schema" description="The schema of a database whose tables are read as one"/>
      <option name="join" description="A link such as 'orders.customer = customers.id', or none to guess no other. Repeats"/>
      <option name="skip" description="A file or table to leave out. Repeats"/>
      <option name="query" description="A SELECT, in place of a table"/>
      <option name="user" description="The database user; the password comes from CHARTWRIGHT_PASSWORD or a prompt"/>
      <option name="timeout" description="The seconds that one database query may take, 600 unless given"/>
    </importer>
  </extension>
</plugin>
