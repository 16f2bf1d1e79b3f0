<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.chartwright</groupId>
    <artifactId>duckdb-native</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../releng/duckdb-native</relativePath>
  </parent>
  <artifactId>org.chartwright.duckdb.macosx.aarch64</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <native.os>macosx</native.os>
    <native.ws>cocoa</native.ws>
    <native.arch>aarch64</native.arch>
    <native.entry>libduckdb_java.so_osx_universal</native.entry>
    <native.file>libduckdb_java.dylib</native.file>
  </properties>
</project>
