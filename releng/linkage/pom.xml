<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.chartwright</groupId>
    <artifactId>chartwright</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- Not shipped: releng/scripts/linkage adds it to a copy of the product. -->
  <artifactId>org.chartwright.linkage</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
