<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="idioms" name="Chart idioms" schema="schema/idioms.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
</plugin>
