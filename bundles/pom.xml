<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qoca</groupId>
    <artifactId>qoca</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.qoca.solver</module>
    <module>org.qoca.model</module>
    <module>org.qoca.scene</module>
    <module>org.qoca.diagram</module>
    <module>org.qoca.layout</module>
    <module>org.qoca.languages</module>
    <module>org.qoca.exchange</module>
    <module>org.qoca.cli</module>
    <module>org.qoca.launcher</module>
    <module>org.qoca.gef.compat</module>
    <module>org.qoca.editor</module>
    <module>org.qoca.ide</module>
    <module>org.qoca.workbench</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
          <showWarnings>true</showWarnings>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${qoca.root}/releng/checks/compiler.prefs</arg>
            <arg>-nowarn:[${project.basedir}/src-gen]</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
