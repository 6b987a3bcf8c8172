<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.qoca.ide.wizards" name="QOCA"/>
    <wizard id="org.qoca.ide.newDiagram" name="QOCA Diagram" category="org.qoca.ide.wizards"
        icon="platform:/plugin/org.qoca.editor/icons/diagram.png" class="org.qoca.ide.internal.NewDiagramWizard">
      <description>Create a diagram whose relations keep holding while you drag.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <newWizardShortcut id="org.qoca.ide.newDiagram"/>
    </perspectiveExtension>
  </extension>

  <extension id="org.qoca.ide.problem" name="QOCA Diagram Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
    <attribute name="page"/>
    <attribute name="relation"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.IFileEditorInput" class="org.qoca.ide.internal.WorkspaceAdapters">
      <adapter type="org.qoca.editor.internal.files.InputOwner"/>
    </factory>
    <factory adaptableType="org.qoca.editor.internal.part.DiagramEditor" class="org.qoca.ide.internal.WorkspaceAdapters">
      <adapter type="org.eclipse.ui.ide.IGotoMarker"/>
    </factory>
  </extension>

  <!-- A builder would need a nature on every project that happens to hold a diagram. -->
  <extension point="org.eclipse.ui.startup">
    <startup class="org.qoca.ide.internal.WorkspaceWatcher"/>
  </extension>
</plugin>
