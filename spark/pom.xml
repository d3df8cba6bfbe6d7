<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.extremum</groupId>
    <artifactId>extremum-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>extremum-spark</artifactId>
  <packaging>jar</packaging>
  <name>Extremum on Apache Spark</name>

  <dependencies>
    <dependency>
      <groupId>org.extremum</groupId>
      <artifactId>extremum</artifactId>
      <version>${project.version}</version>
      <exclusions><exclusion><groupId>org.eclipse.platform</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.extremum</groupId>
      <artifactId>org.extremum.cli</artifactId>
      <version>${project.version}</version>
      <exclusions><exclusion><groupId>org.eclipse.platform</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.3.100</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>extremum-spark</finalName>
    <sourceDirectory>src</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive><manifest><mainClass>org.extremum.spark.SparkCluster</mainClass></manifest></archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <!-- One jar a bundle, since each has a plugin.xml of its own. -->
          <execution>
            <id>libraries</id>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <overWriteSnapshots>true</overWriteSnapshots>
              <outputDirectory>target/lib</outputDirectory>
            </configuration>
          </execution>
          <!-- A Spark installation for the test, with nothing of Extremum's in it. -->
          <execution>
            <id>spark-home</id>
            <phase>pre-integration-test</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>compile</includeScope>
              <excludeGroupIds>org.extremum,org.eclipse,org.ow2.asm,info.picocli,org.dhatim</excludeGroupIds>
              <excludeArtifactIds>commons-csv</excludeArtifactIds>
              <outputDirectory>target/spark/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The test submits the packaged jars. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
