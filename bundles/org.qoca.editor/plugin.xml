<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.qoca.editor.diagram" name="QOCA Diagram Editor" extensions="qoca" default="true"
        class="org.qoca.editor.internal.part.DiagramEditor"/>
  </extension>
</plugin>
