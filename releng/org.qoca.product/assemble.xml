<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds launchers and examples to what the p2 director installed, and packs one archive for each platform. -->
<project xmlns:unless="ant:unless" default="assemble">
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
    <attribute name="os"/>
    <attribute name="ws"/>
    <attribute name="arch"/>
    <sequential>
      <tar unless:set="quick" destfile="target/qoca-${qoca.version}-@{os}.@{ws}.@{arch}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${installed}/@{os}/@{ws}/@{arch}" prefix="qoca" excludes="**/qoca"/>
        <tarfileset dir="${installed}/@{os}/@{ws}/@{arch}" prefix="qoca" includes="**/qoca" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="linux">
    <attribute name="arch"/>
    <sequential>
      <complete home="${installed}/linux/gtk/@{arch}" launcher="qoca"/>
      <tarball os="linux" ws="gtk" arch="@{arch}"/>
    </sequential>
  </macrodef>

  <macrodef name="macos">
    <attribute name="arch"/>
    <sequential>
      <local name="top"/>
      <property name="top" location="${installed}/macosx/cocoa/@{arch}"/>
      <move file="${top}/Eclipse.app" tofile="${top}/QOCA.app"/>
      <complete home="${top}/QOCA.app/Contents/Eclipse" launcher="qoca"/>
      <copy todir="${top}" overwrite="true">
        <fileset dir="launchers/macos"/>
        <filterset><filter token="version" value="${qoca.version}"/></filterset>
      </copy>
      <copy file="icons/qoca.icns" todir="${top}/QOCA.app/Contents/Resources"/>
      <chmod dir="${top}" includes="**/qoca" perm="755"/>
      <tarball os="macosx" ws="cocoa" arch="@{arch}"/>
    </sequential>
  </macrodef>

  <target name="assemble">
    <linux arch="x86_64"/>
    <linux arch="aarch64"/>
    <macos arch="x86_64"/>
    <macos arch="aarch64"/>
    <complete home="${installed}/win32/win32/x86_64" launcher="qoca.cmd"/>
    <copy file="icons/qoca.ico" todir="${installed}/win32/win32/x86_64"/>
    <zip unless:set="quick" destfile="target/qoca-${qoca.version}-win32.win32.x86_64.zip">
      <zipfileset dir="${installed}/win32/win32/x86_64" prefix="qoca"/>
    </zip>
    <touch file="${installed}/complete"/>
  </target>
</project>
