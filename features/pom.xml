<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.chartwright</groupId>
    <artifactId>chartwright</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>org.chartwright.core.feature</module>
    <module>org.chartwright.idioms.feature</module>
    <module>org.chartwright.workbench.feature</module>
    <module>org.chartwright.adviser.feature</module>
    <module>org.chartwright.mcp.feature</module>
    <module>org.chartwright.sdk.feature</module>
  </modules>
  <build>
    <plugins>
      <!-- A feature names the fragments of every system, so it resolves for all of them in any build. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <environments>
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
            <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
            <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
          </environments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
