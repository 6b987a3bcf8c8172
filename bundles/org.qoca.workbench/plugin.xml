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
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.qoca.workbench.perspective" name="Diagrams"
        class="org.qoca.workbench.internal.Perspective"/>
  </extension>
</plugin>
