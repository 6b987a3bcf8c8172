package org.qoca.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.QocaPackage;
import org.qoca.model.Shape;

/** The file of a released version is never edited: every later release has to open it whole. */
class FormatVersionsTest {
  /** The content of the first version, as it is saved today. */
  static String text() throws IOException {
    return renumbered(1);
  }

  private static String renumbered(int version) throws IOException {
    return text(version)
        .replace(" version=\"" + version + '"', " version=\"" + DocumentFormat.version() + '"');
  }

  private static String text(int version) throws IOException {
    try (InputStream in =
        FormatVersionsTest.class.getResourceAsStream("version-" + version + ".qoca")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  static Document document() throws IOException {
    return DocumentFormat.read(text(1).getBytes(UTF_8));
  }

  @Test
  void everyVersionSavesAsItWasButForItsNumber() throws IOException {
    for (int version = 1; version <= DocumentFormat.version(); version++) {
      Document document = DocumentFormat.read(text(version).getBytes(UTF_8));
      assertEquals(renumbered(version), new String(DocumentFormat.toBytes(document), UTF_8));
    }
  }

  @Test
  void referencesStayWithinTheirPage() throws IOException {
    for (Page page : document().getPages()) {
      assertSame(page.getShapes().get(0), page.getShapes().get(1).getParent());
    }
  }

  @Test
  void escapesStandForTheirCharacters() throws IOException {
    Page page = document().getPages().get(0);
    assertEquals("Café\n日本語 \u0001", page.getShapes().get(0).getLabel());
    Shape source = page.getConnectors().get(page.getConnectors().size() - 1).getSource();
    assertEquals("odd id: #1/2", source.getId());
  }

  @Test
  void theFilesTogetherUseEveryFeatureOfTheModel() throws IOException {
    Set<Object> used = new HashSet<>();
    for (int version = 1; version <= DocumentFormat.version(); version++) {
      Document document = DocumentFormat.read(text(version).getBytes(UTF_8));
      note(document, used);
      document.eAllContents().forEachRemaining(object -> note(object, used));
    }
    List<String> unused =
        QocaPackage.eINSTANCE.getEClassifiers().stream()
            // A document has one solver, so no file can name them all.
            .filter(type -> type != QocaPackage.Literals.SOLVER_KIND)
            .<ENamedElement>flatMap(
                type ->
                    type instanceof EEnum values
                        ? values.getELiterals().stream()
                        : Stream.concat(
                            Stream.of((EClass) type).filter(c -> !c.isAbstract()),
                            ((EClass) type).getEStructuralFeatures().stream()))
            .filter(e -> !used.contains(e instanceof EEnumLiteral l ? l.getInstance() : e))
            .map(e -> ((ENamedElement) e.eContainer()).getName() + "." + e.getName())
            .toList();
    assertEquals(List.of(), unused);
  }

  private static void note(EObject object, Set<Object> used) {
    used.add(object.eClass());
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (object.eIsSet(feature)) {
        used.add(feature);
      }
      if (feature.getEType() instanceof EEnum) {
        used.add(object.eGet(feature));
      }
    }
  }
}
