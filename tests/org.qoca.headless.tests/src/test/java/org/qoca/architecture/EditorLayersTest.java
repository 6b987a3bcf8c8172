package org.qoca.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.qoca.editor.internal.document.WorkbenchIds;

/** The editor's classes can be read from the bottom up. */
class EditorLayersTest {
  @Test
  void noClassesAndNoPackagesFormACycle() throws URISyntaxException {
    // The one class that loads without SWT tells where the others are.
    Path classes =
        Path.of(WorkbenchIds.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ClassGraph editor = ClassGraph.read(classes, "org.qoca.editor");
    assertFalse(editor.edges(name -> name.endsWith(".DiagramEditor"), name -> true).isEmpty());
    assertEquals(Set.of(), editor.cycles());
    assertEquals(Set.of(), editor.packages().cycles());
  }
}
