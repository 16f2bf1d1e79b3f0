<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.data.sql.dialects">
    <dialect id="postgresql" prefix="jdbc:postgresql:" class="org.chartwright.dialect.postgresql.PostgreSqlDialect"/>
  </extension>
</plugin>
