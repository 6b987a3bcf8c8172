<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds launchers and examples to what the p2 director installed, and packs one archive for each platform. -->
<project xmlns:if="ant:if" xmlns:unless="ant:unless" default="assemble">
  <property name="installed" location="target/products/qoca"/>

  <macrodef name="complete">
    <attribute name="home"/>
    <attribute name="launcher"/>
    <sequential>
      <copy file="launchers/@{launcher}" todir="@{home}"/>
      <chmod file="@{home}/@{launcher}" perm="755"/>
      <copy todir="@{home}/examples"><fileset dir="${qoca.root}/examples"/></copy>
      <copy todir="@{home}/docs"><fileset dir="${qoca.root}/docs"/></copy>
      <copy todir="@{home}"><fileset dir="${qoca.root}" includes="README.md"/></copy>
      <copy file="${qoca.root}/bundles/org.qoca.workbench/icons/qoca256.png" tofile="@{home}/qoca.png"/>
      <!-- The product does not update itself, and these hold paths of the build machine. -->
      <delete dir="@{home}/p2"/>
      <delete><fileset dir="@{home}" includes="artifacts.xml eclipse.ini"/></delete>
    </sequential>
  </macrodef>

  <macrodef name="tarball">
    <attribute name="name"/>
    <attribute name="top"/>
    <sequential>
      <tar unless:set="quick" destfile="target/qoca-${qoca.version}-@{name}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{top}" prefix="qoca" excludes="**/qoca"/>
        <tarfileset dir="@{top}" prefix="qoca" includes="**/qoca" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="linux">
    <attribute name="name"/>
    <attribute name="top"/>
    <sequential>
      <complete home="@{top}" launcher="qoca"/>
      <tarball name="@{name}" top="@{top}"/>
    </sequential>
  </macrodef>

  <macrodef name="macosx">
    <attribute name="name"/>
    <attribute name="top"/>
    <sequential>
      <move file="@{top}/Eclipse.app" tofile="@{top}/QOCA.app"/>
      <complete home="@{top}/QOCA.app/Contents/Eclipse" launcher="qoca"/>
      <copy todir="@{top}" overwrite="true">
        <fileset dir="launchers/macos"/>
        <filterset><filter token="version" value="${qoca.version}"/></filterset>
      </copy>
      <copy file="icons/qoca.icns" todir="@{top}/QOCA.app/Contents/Resources"/>
      <chmod dir="@{top}" includes="**/qoca" perm="755"/>
      <tarball name="@{name}" top="@{top}"/>
    </sequential>
  </macrodef>

  <macrodef name="win32">
    <attribute name="name"/>
    <attribute name="top"/>
    <sequential>
      <complete home="@{top}" launcher="qoca.cmd"/>
      <copy file="icons/qoca.ico" todir="@{top}"/>
      <zip unless:set="quick" destfile="target/qoca-${qoca.version}-@{name}.zip">
        <zipfileset dir="@{top}" prefix="qoca"/>
      </zip>
    </sequential>
  </macrodef>

  <!-- A quick build installs only for the platform that it runs on. -->
  <macrodef name="platform">
    <attribute name="os"/>
    <attribute name="ws"/>
    <attribute name="arch"/>
    <sequential>
      <local name="top"/>
      <available property="top" value="${installed}/@{os}/@{ws}/@{arch}" file="${installed}/@{os}/@{ws}/@{arch}"/>
      <sequential if:set="top">
        <local name="is.@{os}"/>
        <property name="is.@{os}" value="true"/>
        <linux if:set="is.linux" name="@{os}.@{ws}.@{arch}" top="${top}"/>
        <macosx if:set="is.macosx" name="@{os}.@{ws}.@{arch}" top="${top}"/>
        <win32 if:set="is.win32" name="@{os}.@{ws}.@{arch}" top="${top}"/>
      </sequential>
    </sequential>
  </macrodef>

  <target name="assemble">
    <platform os="linux" ws="gtk" arch="x86_64"/>
    <platform os="linux" ws="gtk" arch="aarch64"/>
    <platform os="macosx" ws="cocoa" arch="x86_64"/>
    <platform os="macosx" ws="cocoa" arch="aarch64"/>
    <platform os="win32" ws="win32" arch="x86_64"/>
    <touch file="${installed}/complete"/>
  </target>
</project>
