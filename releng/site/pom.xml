<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.extremum</groupId>
    <artifactId>extremum-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.extremum.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Extremum update site</name>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- The release profile builds the source bundles. -->
          <includeAllSources>true</includeAllSources>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
