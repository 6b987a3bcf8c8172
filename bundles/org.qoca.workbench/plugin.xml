<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.qoca.workbench.internal.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.qoca.workbench.application" name="QOCA">
      <property name="appName" value="QOCA"/>
      <property name="windowImages"
          value="icons/qoca16.png,icons/qoca32.png,icons/qoca48.png,icons/qoca128.png,icons/qoca256.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.qoca.workbench.light"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.qoca.workbench.light" label="QOCA Light" basestylesheeturi="css/light.css"/>
    <theme id="org.qoca.workbench.dark" label="QOCA Dark" basestylesheeturi="css/dark.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.qoca.workbench.perspective" name="Diagrams"
        class="org.qoca.workbench.internal.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.qoca.workbench.new" name="New Diagram" categoryId="org.eclipse.ui.category.file"/>
    <command id="org.qoca.workbench.open" name="Open Diagram" categoryId="org.eclipse.ui.category.file"/>
    <command id="org.qoca.workbench.close" name="Close Diagram" categoryId="org.eclipse.ui.category.file"/>
    <command id="org.qoca.workbench.save" name="Save Diagram" categoryId="org.eclipse.ui.category.file"/>
  </extension>

  <!-- A scheme of our own, whose keys win over the IDE's meanings for them. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.qoca.workbench.keys" name="QOCA" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.qoca.workbench.new" schemeId="org.qoca.workbench.keys"/>
    <key sequence="M1+O" commandId="org.qoca.workbench.open" schemeId="org.qoca.workbench.keys"/>
    <key sequence="M1+S" commandId="org.qoca.workbench.save" schemeId="org.qoca.workbench.keys"/>
    <key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.qoca.workbench.keys"/>
    <key sequence="M1+W" commandId="org.qoca.workbench.close" schemeId="org.qoca.workbench.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.qoca.workbench.keys"/>
  </extension>
</plugin>
