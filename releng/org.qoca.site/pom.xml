<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qoca</groupId>
    <artifactId>qoca</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.qoca.site</artifactId>
  <packaging>eclipse-repository</packaging>

  <name>QOCA Update Site</name>

  <build>
    <finalName>qoca-${qoca.version}-update-site</finalName>
  </build>
</project>
