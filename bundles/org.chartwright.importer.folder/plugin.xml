<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.data.importers">
    <importer id="folder" name="several files" class="org.chartwright.importer.folder.FolderImporter" several="true">
      <option name="table" description="The main table among several; in a database also SCHEMA.NAME"/>
      <option name="join" description="A link such as 'orders.customer = customers.id', or none to guess no other. Repeats"/>
      <option name="skip" description="A file or table to leave out. Repeats"/>
    </importer>
  </extension>
</plugin>
