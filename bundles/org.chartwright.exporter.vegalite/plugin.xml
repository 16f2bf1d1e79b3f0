<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.exporters">
    <exporter id="vega-lite" name="Vega-Lite" extensions="vl.json json" mediaType="application/json"
        class="org.chartwright.exporter.vegalite.VegaLiteExporter"/>
  </extension>
</plugin>
