<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qoca</groupId>
    <artifactId>qoca</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.qoca.headless.tests</artifactId>
  <packaging>jar</packaging>

  <dependencies>
    <dependency>
      <groupId>org.qoca</groupId><artifactId>org.qoca.classpath</artifactId><version>${project.version}</version><type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.qoca</groupId><artifactId>org.qoca.editor</artifactId><version>${project.version}</version><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>${junit.version}</version><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId><version>57.1.0</version><scope>test</scope>
    </dependency>
  </dependencies>
</project>
