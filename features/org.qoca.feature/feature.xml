<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.qoca.feature" label="QOCA Diagram Editor" version="1.0.0.qualifier" provider-name="QOCA">
  <description>
    A diagram editor in which alignment, spacing, containment and attachment keep holding while you drag.
  </description>

  <!-- GEF and EMF are the host's own. Our other libraries are on the update site, and p2 finds them there. -->
  <requires>
    <import plugin="org.eclipse.gef" version="3.2.100" match="compatible"/>
    <import plugin="org.eclipse.emf.ecore" version="2.29.0" match="compatible"/>
    <import plugin="org.eclipse.emf.ecore.xmi" version="2.18.0" match="compatible"/>
  </requires>

  <plugin id="org.qoca.solver" version="0.0.0"/>
  <plugin id="org.qoca.model" version="0.0.0"/>
  <plugin id="org.qoca.scene" version="0.0.0"/>
  <plugin id="org.qoca.diagram" version="0.0.0"/>
  <plugin id="org.qoca.layout" version="0.0.0"/>
  <plugin id="org.qoca.languages" version="0.0.0"/>
  <plugin id="org.qoca.exchange" version="0.0.0"/>
  <plugin id="org.qoca.editor" version="0.0.0"/>
  <plugin id="org.qoca.ide" version="0.0.0"/>
</feature>
