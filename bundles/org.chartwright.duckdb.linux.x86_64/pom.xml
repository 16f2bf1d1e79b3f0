<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.chartwright</groupId>
    <artifactId>duckdb-native</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../releng/duckdb-native</relativePath>
  </parent>
  <artifactId>org.chartwright.duckdb.linux.x86_64</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <native.os>linux</native.os>
    <native.ws>gtk</native.ws>
    <native.arch>x86_64</native.arch>
    <native.entry>libduckdb_java.so_linux_amd64</native.entry>
    <native.file>libduckdb_java.so</native.file>
  </properties>
</project>
