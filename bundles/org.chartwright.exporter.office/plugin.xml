<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.chartwright.chart.exporters">
    <exporter id="pptx" name="PowerPoint" extensions="pptx" arranges="true" multiple="true"
        mediaType="application/vnd.openxmlformats-officedocument.presentationml.presentation"
        class="org.chartwright.exporter.office.PptxExporter">
      <file name="template" extensions="potx pptx" description="A PowerPoint file whose design the slides of a .pptx take"/>
    </exporter>
    <exporter id="xlsx" name="Excel" extensions="xlsx" multiple="true"
        mediaType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
        class="org.chartwright.exporter.office.XlsxExporter"/>
  </extension>
</plugin>
