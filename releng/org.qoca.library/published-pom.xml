<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.qoca</groupId>
  <artifactId>qoca-solver</artifactId>
  <version>1.0.0</version>
  <name>QOCA Solver</name>
  <description>An incremental solver for linear constraints, made for interactive graphics.</description>
</project>
