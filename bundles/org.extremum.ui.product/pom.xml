<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.extremum</groupId>
    <artifactId>extremum-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.extremum.ui.product</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Extremum Workbench</name>

  <!-- The bundle carries the manual and the example models. -->
  <build>
    <resources>
      <resource>
        <directory>../../docs</directory>
        <targetPath>docs</targetPath>
      </resource>
      <resource>
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
        <includes>
          <include>*.mod</include>
          <include>*.run</include>
          <include>*.dat</include>
          <include>*.csv</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
