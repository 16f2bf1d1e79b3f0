<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.chartwright</groupId>
    <artifactId>chartwright</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.chartwright.mcp</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <!-- What io.modelcontextprotocol.sdk:mcp consists of, without YAML. As bundles of their own, these would need a
           service loader mediator for SLF4J, and would change how other libraries log. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.7.0</version>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/libraries</outputDirectory>
              <excludes>module-info.class,META-INF/MANIFEST.MF,META-INF/versions/**,META-INF/maven/**,OSGI-INF/**</excludes>
              <artifactItems>
                <artifactItem><groupId>com.ethlo.time</groupId><artifactId>itu</artifactId><version>1.14.0</version></artifactItem>
                <artifactItem><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-annotations</artifactId><version>2.22</version></artifactItem>
                <artifactItem><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><version>3.0.8</version></artifactItem>
                <artifactItem><groupId>io.modelcontextprotocol.sdk</groupId><artifactId>mcp-core</artifactId><version>2.2.0</version></artifactItem>
                <artifactItem><groupId>io.modelcontextprotocol.sdk</groupId><artifactId>mcp-json-jackson3</artifactId><version>2.2.0</version></artifactItem>
                <artifactItem><groupId>io.projectreactor</groupId><artifactId>reactor-core</artifactId><version>3.9.0</version></artifactItem>
                <artifactItem><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></artifactItem>
                <artifactItem><groupId>org.reactivestreams</groupId><artifactId>reactive-streams</artifactId><version>1.0.4</version></artifactItem>
                <artifactItem><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version></artifactItem>
                <artifactItem><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version></artifactItem>
                <artifactItem><groupId>tools.jackson.core</groupId><artifactId>jackson-core</artifactId><version>3.1.8</version></artifactItem>
                <artifactItem><groupId>tools.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>3.1.8</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
