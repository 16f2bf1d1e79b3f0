<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.chartwright.core.feature" label="Chartwright Core" version="1.0.0.qualifier" provider-name="Chartwright">
  <description>The engine, importers, criteria, exporters and the command line. It needs no display.</description>
  <plugin id="org.chartwright.advice" version="0.0.0"/>
  <plugin id="org.chartwright.board" version="0.0.0"/>
  <plugin id="org.chartwright.chart" version="0.0.0"/>
  <plugin id="org.chartwright.cli" version="0.0.0"/>
  <plugin id="org.chartwright.cli.plugins" version="0.0.0"/>
  <plugin id="org.chartwright.compare" version="0.0.0"/>
  <plugin id="org.chartwright.core" version="0.0.0"/>
  <plugin id="org.chartwright.criteria.evidence" version="0.0.0"/>
  <plugin id="org.chartwright.criteria.perception" version="0.0.0"/>
  <plugin id="org.chartwright.criteria.tag2s2" version="0.0.0"/>
  <plugin id="org.chartwright.data" version="0.0.0"/>
  <plugin id="org.chartwright.data.clean" version="0.0.0"/>
  <plugin id="org.chartwright.data.related" version="0.0.0"/>
  <plugin id="org.chartwright.data.sql" version="0.0.0"/>
  <plugin id="org.chartwright.detectors" version="0.0.0"/>
  <plugin id="org.chartwright.challenges" version="0.0.0"/>
  <plugin id="org.chartwright.dialect.postgresql" version="0.0.0"/>
  <plugin id="org.chartwright.dialect.trino" version="0.0.0"/>
  <plugin id="org.chartwright.duckdb.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="org.chartwright.duckdb.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
  <plugin id="org.chartwright.duckdb.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
  <plugin id="org.chartwright.exporter.csv" version="0.0.0"/>
  <plugin id="org.chartwright.exporter.html" version="0.0.0"/>
  <plugin id="org.chartwright.exporter.office" version="0.0.0"/>
  <plugin id="org.chartwright.exporter.pdf" version="0.0.0"/>
  <plugin id="org.chartwright.exporter.png" version="0.0.0"/>
  <plugin id="org.chartwright.exporter.svg" version="0.0.0"/>
  <plugin id="org.chartwright.exporter.vegalite" version="0.0.0"/>
  <plugin id="org.chartwright.geo" version="0.0.0"/>
  <plugin id="org.chartwright.importer.csv" version="0.0.0"/>
  <plugin id="org.chartwright.importer.duckdb" version="0.0.0"/>
  <plugin id="org.chartwright.importer.excel" version="0.0.0"/>
  <plugin id="org.chartwright.importer.folder" version="0.0.0"/>
  <plugin id="org.chartwright.importer.jdbc" version="0.0.0"/>
  <plugin id="org.chartwright.importer.json" version="0.0.0"/>
  <plugin id="org.chartwright.importer.parquet" version="0.0.0"/>
  <plugin id="org.chartwright.importer.sqlite" version="0.0.0"/>
  <plugin id="org.chartwright.launcher" version="0.0.0"/>
  <plugin id="org.chartwright.recommend" version="0.0.0"/>
  <plugin id="org.chartwright.scene" version="0.0.0"/>
  <!-- Needed at run time, but required by no manifest. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>
  <plugin id="org.eclipse.ecf.provider.filetransfer" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.frameworkadmin.equinox" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator.manipulator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.artifact.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.director" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.garbagecollector" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.metadata.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.eclipse" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.natives" version="0.0.0"/>
</feature>
