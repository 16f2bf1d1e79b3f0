<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.exporters">
    <exporter id="csv" name="CSV of the chart's data" extensions="csv" mediaType="text/csv"
        class="org.chartwright.exporter.csv.CsvExporter"/>
  </extension>
</plugin>
