<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="qoca" label="QOCA">
    <description>Diagrams whose relations keep holding while you drag.</description>
  </category-def>
  <feature id="org.qoca.feature">
    <category name="qoca"/>
  </feature>

  <!-- Libraries that an Eclipse may lack. GEF and EMF are left to its own release site. -->
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="org.apache.commons.commons-logging"/>
  <bundle id="org.apache.pdfbox"/>
  <bundle id="org.apache.pdfbox.fontbox"/>
  <bundle id="org.apache.pdfbox.io"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.jsoup"/>
</site>
