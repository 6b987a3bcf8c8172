package org.qoca.ide.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Relations;
import org.qoca.diagram.UnsolvedException;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.part.DiagramEditor;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.support.SafeFiles;

/** Puts what {@code qoca check} would say about a saved file into the Problems view. */
final class ProblemMarkers {
  private static final String TYPE = "org.qoca.ide.problem";
  private static final String PAGE = "page";
  private static final String RELATION = "relation";

  /** The workspace refuses to keep a marker with a very long attribute. */
  private static final int LONGEST_TEXT = 2000;

  private ProblemMarkers() {}

  static void update(IFile file) throws CoreException {
    List<Map<String, Object>> found =
        WorkspaceFile.isDiagram(file.getFullPath()) ? find(file) : List.of();
    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
    for (Map<String, Object> attributes : found) {
      file.createMarker(TYPE, attributes);
    }
  }

  static void reveal(IMarker marker, DiagramEditor editor) {
    if (editor.isLoading()) {
      editor.getSite().getShell().getDisplay().timerExec(100, () -> revealIfOpen(marker, editor));
    } else {
      editor.diagram().ifPresent(diagram -> reveal(marker, diagram));
    }
  }

  private static void revealIfOpen(IMarker marker, DiagramEditor editor) {
    if (editor.getSite().getPage().getReference(editor) != null) {
      reveal(marker, editor);
    }
  }

  private static void reveal(IMarker marker, OpenDiagram diagram) {
    for (Page page : diagram.document().getPages()) {
      if (page.getId().equals(marker.getAttribute(PAGE, ""))) {
        diagram.show(page);
        if (diagram.live().element(marker.getAttribute(RELATION, "")) instanceof Relation found) {
          diagram.canvas().select(List.of(found));
          diagram.canvas().reveal(found.getMembers());
        }
      }
    }
  }

  private static List<Map<String, Object>> find(IFile file) throws CoreException {
    List<Map<String, Object>> found = new ArrayList<>();
    try (InputStream in = file.getContents(true)) {
      for (Page page : DocumentFormat.read(SafeFiles.read(in)).getPages()) {
        for (Relations.Fault fault : Relations.faults(page)) {
          found.add(problem(IMarker.SEVERITY_ERROR, fault.describe(), page, fault.relation()));
        }
        for (Relation off : page.getRelations().stream().filter(r -> !r.isEnabled()).toList()) {
          String message = "Switched off: " + Descriptions.of(off);
          found.add(problem(IMarker.SEVERITY_WARNING, message, page, off));
        }
      }
    } catch (UnsolvedException failure) {
      found.add(
          Map.of(
              IMarker.SEVERITY,
              IMarker.SEVERITY_WARNING,
              IMarker.MESSAGE,
              "The relations could not be checked: " + failure.getMessage()));
    } catch (IOException damaged) {
      found.add(
          Map.of(
              IMarker.SEVERITY,
              IMarker.SEVERITY_ERROR,
              IMarker.MESSAGE,
              "The diagram cannot be read: " + SafeFiles.describe(damaged)));
    }
    return found;
  }

  private static Map<String, Object> problem(
      int severity, String message, Page page, Relation relation) {
    return Map.of(
        IMarker.SEVERITY,
        severity,
        IMarker.MESSAGE,
        cut(message),
        IMarker.LOCATION,
        cut(page.getName()),
        PAGE,
        cut(page.getId()),
        RELATION,
        cut(relation.getId()));
  }

  private static String cut(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
  }
}
