<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>cli</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <baseDirectory>extremum</baseDirectory>

  <!-- One jar a bundle, since each has a plugin.xml of its own. -->
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.extremum:extremum</exclude>
        <exclude>org.eclipse.*:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>

  <files>
    <file><source>extremum</source><fileMode>0755</fileMode></file>
    <file><source>extremum.cmd</source></file>
  </files>

  <fileSets>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes><exclude>**/target/**</exclude></excludes>
    </fileSet>
    <fileSet>
      <directory>training</directory>
      <outputDirectory>lib/training</outputDirectory>
    </fileSet>
    <!-- An empty folder for third-party algorithms. -->
    <fileSet>
      <directory>.</directory>
      <outputDirectory>plugins</outputDirectory>
      <excludes><exclude>*/**</exclude></excludes>
    </fileSet>
  </fileSets>
</assembly>
