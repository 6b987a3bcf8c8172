package org.qoca.model.internal.xmi;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Part;
import org.qoca.model.QocaPackage;
import org.qoca.model.QocaPackage.Literals;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Arity;
import org.qoca.model.support.Ids;
import org.qoca.model.support.Limits;

/** What the rest of the product may take for granted about a document. */
public final class DocumentCheck {
  private static final Pattern COLOR = Pattern.compile("none|#\\p{XDigit}{6}(\\p{XDigit}{2})?");
  private static final Set<EAttribute> COLORS =
      Set.of(
          Literals.PAGE__BACKGROUND,
          Literals.GRAPHIC__FILL,
          Literals.GRAPHIC__STROKE,
          Literals.GRAPHIC__TEXT_COLOR);
  private static final Set<EAttribute> NON_NEGATIVE = withSign("non-negative");
  private static final Set<EAttribute> POSITIVE = withSign("positive");

  private DocumentCheck() {}

  /** Returns the attributes that qoca.ecore annotates with that sign. */
  private static Set<EAttribute> withSign(String sign) {
    return QocaPackage.eINSTANCE.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .flatMap(type -> ((EClass) type).getEAttributes().stream())
        .filter(each -> sign.equals(EcoreUtil.getAnnotation(each, Arity.ANNOTATION, "sign")))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Throws at the first fault, naming the page and the element. */
  public static void check(Document document) throws FormatException {
    if (document.getPages().isEmpty()) {
      throw new FormatException("the document has no page");
    }
    checkIds(document.getPages(), "");
    for (Page page : document.getPages()) {
      String where = "page '" + page.getName() + "': ";
      List<Element> elements = Ids.elementsOf(page);
      checkIds(elements, where);
      Set<EObject> onPage = new HashSet<>(elements);
      refuse(where, faultInValues(page));
      for (Element element : elements) {
        String fault = faultIn(element, onPage);
        if (fault != null) {
          refuse(where + element.eClass().getName() + " '" + element.getId() + "': ", fault);
        }
      }
    }
  }

  private static void checkIds(List<? extends Element> elements, String where)
      throws FormatException {
    Set<String> ids = new HashSet<>();
    for (Element element : elements) {
      String id = element.getId();
      if (id == null || id.isEmpty()) {
        refuse(where, "a " + element.eClass().getName() + " has no id");
      } else if (!ids.add(id)) {
        refuse(where, "the id '" + id + "' is used twice");
      }
    }
  }

  private static void refuse(String where, @Nullable String fault) throws FormatException {
    if (fault != null) {
      throw new FormatException(where + fault);
    }
  }

  private static @Nullable String faultIn(Element element, Set<EObject> onPage) {
    String fault = faultInObject(element, onPage);
    for (EObject owned : element.eContents()) {
      if (fault == null && !(owned instanceof Element)) {
        fault = faultInObject(owned, onPage);
      }
    }
    return fault != null ? fault : faultInStructure(element);
  }

  private static @Nullable String faultInObject(EObject object, Set<EObject> onPage) {
    for (EObject referenced : object.eCrossReferences()) {
      if (!onPage.contains(referenced)) {
        return "it refers to '" + ((Element) referenced).getId() + "', which is not on the page";
      }
    }
    return faultInValues(object);
  }

  private static @Nullable String faultInValues(EObject object) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (!object.eIsSet(attribute)) {
        continue;
      }
      Object value = object.eGet(attribute);
      if (value == null) {
        return attribute.getName() + " is null";
      }
      if (COLORS.contains(attribute) && !COLOR.matcher((String) value).matches()) {
        return attribute.getName() + " '" + value + "' is not #rrggbb, #rrggbbaa or none";
      }
      if (value instanceof Number numeric) {
        double number = numeric.doubleValue();
        if (!(Math.abs(number) <= Limits.MAGNITUDE)) {
          return attribute.getName() + " " + number + " is not within the limit of 1e9";
        }
        if (number <= 0 && POSITIVE.contains(attribute)
            || number < 0 && NON_NEGATIVE.contains(attribute)) {
          return attribute.getName() + " cannot be " + value;
        }
      }
    }
    return null;
  }

  private static @Nullable String faultInStructure(Element element) {
    if (element instanceof Shape shape) {
      return faultInAncestry(shape);
    }
    if (element instanceof Connector connector) {
      boolean starts = connector.getSource() != null || connector.getSourcePoint() != null;
      boolean ends = connector.getTarget() != null || connector.getTargetPoint() != null;
      return starts && ends ? faultInHosts(connector) : "an end has neither a shape nor a point";
    }
    if (element instanceof Recognition recognition) {
      for (Part part : recognition.getParts()) {
        if (part.getElement() == null || part.getRole() == null) {
          return "a part lacks its role or its element";
        }
      }
      boolean named = recognition.getLanguage() != null && recognition.getRule() != null;
      return named ? null : "it lacks its language or its rule";
    }
    return element instanceof Relation relation ? Arity.faultIn(relation) : null;
  }

  /** Longer cycles are harmless: each end keeps its last point. */
  private static @Nullable String faultInHosts(Connector connector) {
    if (connector.getSourceHost() == connector || connector.getTargetHost() == connector) {
      return "an end is attached to its own connector";
    }
    boolean twice =
        connector.getSource() != null && connector.getSourceHost() != null
            || connector.getTarget() != null && connector.getTargetHost() != null;
    return twice ? "an end is attached to both a shape and a connector" : null;
  }

  private static @Nullable String faultInAncestry(Shape shape) {
    int depth = 0;
    for (Shape ancestor = shape.getParent(); ancestor != null; ancestor = ancestor.getParent()) {
      if (ancestor == shape) {
        return "it is inside itself";
      }
      if (++depth > Limits.NESTING) {
        return "nested deeper than the limit of " + Limits.NESTING + " levels";
      }
    }
    return null;
  }
}
