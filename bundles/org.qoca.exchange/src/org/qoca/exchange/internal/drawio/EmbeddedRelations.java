package org.qoca.exchange.internal.drawio;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.exchange.internal.ImportReport;
import org.qoca.exchange.internal.ModelGeometry;
import org.qoca.exchange.internal.ModelLists;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Page;
import org.qoca.model.Part;
import org.qoca.model.QocaFactory;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.SolverKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Ids;
import org.qoca.scene.Vec;

/**
 * Stores relations, guidelines, recognitions and settings in an attribute of a page's root cell,
 * which draw.io preserves. They form a small .qoca document whose shapes and connectors are bare
 * ids, so they share that format's versions and checks.
 */
final class EmbeddedRelations {
  static final String ATTRIBUTE = "qoca";

  private EmbeddedRelations() {}

  /** The value of the attribute; empty if the page has nothing that draw.io would lose. */
  static String encode(Page page, SolverKind solver) throws FormatException {
    Document document = DocumentFormat.newDocument();
    List<Element> embedded = new ArrayList<>(page.getGuidelines());
    embedded.addAll(page.getRelations());
    embedded.addAll(page.getRecognitions());
    if (embedded.isEmpty()
        && solver == document.getSolver()
        && !page.isNoOverlap()
        && page.getLanguage() == null) {
      return "";
    }
    document.setSolver(solver);
    Page skeleton = document.getPages().get(0);
    skeleton.setNoOverlap(page.isNoOverlap());
    skeleton.setLanguage(page.getLanguage());
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    skeleton.getGuidelines().addAll(copier.copyAll(page.getGuidelines()));
    skeleton.getRelations().addAll(copier.copyAll(page.getRelations()));
    skeleton.getRecognitions().addAll(copier.copyAll(page.getRecognitions()));
    Map<EObject, EObject> stubs = new HashMap<>();
    for (Element element : embedded) {
      for (Element referenced : referencedElements(element)) {
        if (referenced instanceof Graphic graphic) {
          stubs.computeIfAbsent(graphic, absent -> stub(graphic, skeleton));
        }
      }
    }
    copier.copyReferences();
    for (Element element : embedded) {
      relink((Element) copier.get(element), stubs);
    }
    return new String(DocumentFormat.toBytes(document), StandardCharsets.UTF_8);
  }

  /**
   * Adds what the attribute holds to a page that has its shapes, leaving out whatever refers to a
   * deleted one. Returns the document's solver.
   */
  static SolverKind decode(String encoded, Page page, ImportReport report) throws FormatException {
    Document document = DocumentFormat.read(encoded.getBytes(StandardCharsets.UTF_8));
    Page skeleton = document.getPages().get(0);
    page.setNoOverlap(skeleton.isNoOverlap());
    page.setLanguage(skeleton.getLanguage());
    Map<String, Element> present = new HashMap<>();
    Ids.elementsOf(page).forEach(element -> present.put(element.getId(), element));
    Ids ids = new Ids(present.values());
    Map<EObject, EObject> real = new HashMap<>();
    Set<EObject> deleted = new HashSet<>();
    for (Element element : Ids.elementsOf(skeleton)) {
      Element match = present.get(element.getId());
      if (!(element instanceof Graphic)) {
        element.setId(
            ids.claim(element.getId()) ? element.getId() : ids.next(element.getId() + "_"));
      } else if (match != null && match.eClass() == element.eClass()) {
        real.put(element, match);
      } else {
        deleted.add(element);
      }
    }
    for (int known = -1; known < deleted.size(); ) {
      known = deleted.size();
      skeleton.getRecognitions().stream()
          .filter(one -> refersToAny(one, deleted))
          .forEach(deleted::add);
    }
    page.getGuidelines().addAll(takeAll(skeleton.getGuidelines()));
    for (Recognition recognition : takeAll(skeleton.getRecognitions())) {
      if (!deleted.contains(recognition)) {
        relink(recognition, real);
        page.getRecognitions().add(recognition);
      }
    }
    for (Relation relation : takeAll(skeleton.getRelations())) {
      if (refersToAny(relation, deleted) || deleted.contains(relation.getOrigin())) {
        report.add(ImportReport.Simplification.RELATION);
      } else {
        relink(relation, real);
        page.getRelations().add(relation);
      }
    }
    return document.getSolver();
  }

  /**
   * Empties the list and returns its elements. Moving them one by one would search it each time.
   */
  private static <T> List<T> takeAll(List<T> list) {
    List<T> all = new ArrayList<>(list);
    list.clear();
    return all;
  }

  private static boolean refersToAny(Element element, Set<EObject> any) {
    return referencedElements(element).stream().anyMatch(any::contains);
  }

  private static List<Element> referencedElements(Element element) {
    if (element instanceof Recognition recognition) {
      return recognition.getParts().stream().map(Part::getElement).toList();
    }
    return element instanceof Relation relation ? relation.getMembers() : List.of();
  }

  private static void relink(Element element, Map<EObject, EObject> replacements) {
    if (element instanceof Recognition recognition) {
      for (Part part : recognition.getParts()) {
        part.setElement((Element) replacements.getOrDefault(part.getElement(), part.getElement()));
      }
    } else if (element instanceof Relation relation) {
      ModelLists.addAllUnique(
          relation.getMembers(),
          takeAll(relation.getMembers()).stream()
              .map(member -> (Element) replacements.getOrDefault(member, member))
              .toList());
    }
  }

  private static Graphic stub(Graphic graphic, Page skeleton) {
    if (graphic instanceof Shape) {
      Shape shape = QocaFactory.eINSTANCE.createShape();
      shape.setId(graphic.getId());
      skeleton.getShapes().add(shape);
      return shape;
    }
    Connector connector = QocaFactory.eINSTANCE.createConnector();
    connector.setId(graphic.getId());
    connector.setSourcePoint(ModelGeometry.point(Vec.ZERO));
    connector.setTargetPoint(ModelGeometry.point(Vec.ZERO));
    skeleton.getConnectors().add(connector);
    return connector;
  }
}
