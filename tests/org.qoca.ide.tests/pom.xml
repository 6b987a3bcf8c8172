<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qoca</groupId>
    <artifactId>qoca</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.qoca.ide.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <description>
    Provisions an Eclipse IDE outside the checkout, installs the feature into it from the update
    site with the p2 director, and runs the tests in that IDE.
  </description>

  <properties>
    <maven.build.timestamp.format>yyyyMMddHHmmssSSS</maven.build.timestamp.format>
    <outside>${java.io.tmpdir}/qoca-ide-${maven.build.timestamp}</outside>
    <ide>${outside}/ide</ide>
  </properties>

  <dependencies>
    <!-- These only put this module after what it installs. -->
    <dependency>
      <groupId>org.qoca</groupId><artifactId>org.qoca.ide.host</artifactId><version>${project.version}</version><type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.qoca</groupId><artifactId>org.qoca.site</artifactId><version>${project.version}</version><type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <!-- Tycho cannot install its test harness from a path with a space, and a checkout may have one. -->
    <directory>${outside}/target</directory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <configuration>
          <destination>${ide}</destination>
          <profile>DefaultProfile</profile>
        </configuration>
        <executions>
          <execution>
            <id>provision-ide</id>
            <phase>pre-integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <repositories>${project.baseUri}../org.qoca.ide.host/target/repository</repositories>
              <installIUs>ide</installIUs>
              <roaming>true</roaming>
            </configuration>
          </execution>
          <execution>
            <id>install-feature</id>
            <phase>pre-integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <repositories>${project.baseUri}../../releng/org.qoca.site/target/repository</repositories>
              <installIUs>org.qoca.feature.feature.group</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <testRuntime>p2Installed</testRuntime>
          <reportsDirectory>${project.basedir}/target/surefire-reports</reportsDirectory>
          <work>${ide}</work>
          <application>org.eclipse.ui.ide.workbench</application>
          <argLine>${ui.test.options}</argLine>
          <systemProperties>
            <qoca.state>${project.build.directory}/work/state</qoca.state>
          </systemProperties>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>post-integration-test</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete includeemptydirs="true">
                  <fileset dir="${outside}" excludes="target/*.jar target/*.xml target/*.properties" defaultexcludes="false"/>
                </delete>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
