<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.qoca</groupId>
    <artifactId>qoca</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.qoca.library</artifactId>
  <packaging>jar</packaging>

  <name>QOCA Solver</name>
  <description>
    The source of the solver bundle as a plain Java module, org.qoca:qoca-solver, with sources and
    Javadoc, in a Maven repository under target/repository.
  </description>

  <properties>
    <solver.source>${qoca.root}/bundles/org.qoca.solver/src</solver.source>
    <jar>${project.build.directory}/${project.build.finalName}</jar>
  </properties>

  <dependencies>
    <!-- Needed only to compile, so published-pom.xml leaves it out. -->
    <dependency>
      <groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.3.100</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>qoca-solver-${qoca.version}</finalName>
    <sourceDirectory>${project.build.directory}/source</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <copy todir="${project.build.sourceDirectory}">
                  <fileset dir="${solver.source}"/>
                  <fileset dir="src/main/java"/>
                </copy>
                <zip destfile="${jar}-sources.jar" basedir="${project.build.sourceDirectory}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.11.2</version>
        <configuration>
          <doclint>all,-missing</doclint>
          <quiet>true</quiet>
          <doctitle>QOCA Solver ${qoca.version}</doctitle>
          <windowtitle>QOCA Solver</windowtitle>
          <bottom>An independent implementation of the QOCA paper by Marriott and Chok.</bottom>
          <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
          <detectOfflineLinks>false</detectOfflineLinks>
          <detectJavaApiLink>false</detectJavaApiLink>
        </configuration>
        <executions>
          <execution>
            <goals><goal>jar</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.1.4</version>
        <executions>
          <execution>
            <id>fill-repository</id>
            <phase>package</phase>
            <goals><goal>install-file</goal></goals>
            <configuration>
              <file>${jar}.jar</file>
              <sources>${jar}-sources.jar</sources>
              <javadoc>${jar}-javadoc.jar</javadoc>
              <pomFile>published-pom.xml</pomFile>
              <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
            </configuration>
          </execution>
          <!-- So that ./build install gives other projects the published coordinates. -->
          <execution>
            <id>install-published</id>
            <phase>install</phase>
            <goals><goal>install-file</goal></goals>
            <configuration>
              <file>${jar}.jar</file>
              <sources>${jar}-sources.jar</sources>
              <javadoc>${jar}-javadoc.jar</javadoc>
              <pomFile>published-pom.xml</pomFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
