package org.qoca.model.internal.xmi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.QocaPackage;
import org.qoca.model.support.Ids;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Builds a document with EMF's handler, but stops at the first fault, resolves references within
 * their page, and never looks for a schema or a resource elsewhere.
 */
@NonNullByDefault({})
final class DocumentHandler extends XMLFilterImpl {
  private record UnresolvedReference(EObject owner, EReference feature, String ids, int line) {}

  /** Carries a fault out through EMF's handler, whose methods throw nothing checked. */
  private static final class ReadAbort extends RuntimeException {
    private static final long serialVersionUID = 1;

    ReadAbort(int line, String cause) {
      super("line " + line + ": " + cause);
    }
  }

  private final List<UnresolvedReference> references = new ArrayList<>();
  private final int newestVersion;
  private final XMLResource resource;
  private Locator position;
  private boolean rootSeen;

  DocumentHandler(XMLResource resource, XMLHelper helper, int newestVersion) {
    this.resource = resource;
    this.newestVersion = newestVersion;
    setContentHandler(newBuilder(helper));
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    position = locator;
    super.setDocumentLocator(locator);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (!rootSeen) {
      rootSeen = true;
      checkRoot(name, attributes);
    }
    try {
      if (attributes.getValue("href") != null) {
        throw new ReadAbort(
            position.getLineNumber(), "a reference to another file is not followed");
      }
      super.startElement(uri, localName, name, attributes);
    } catch (RuntimeException fault) {
      throw toSaxException(fault);
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) throws SAXException {
    try {
      super.endElement(uri, localName, name);
      if (name.equals("pages")) {
        resolveReferences();
      }
    } catch (RuntimeException fault) {
      throw toSaxException(fault);
    }
  }

  private SAXException toSaxException(RuntimeException fault) {
    return new SAXException(
        fault instanceof ReadAbort
            ? fault.getMessage()
            : "line " + position.getLineNumber() + ": this element does not belong here");
  }

  private void checkRoot(String name, Attributes attributes) throws SAXException {
    int colon = name.indexOf(':');
    String namespace =
        attributes.getValue(colon < 0 ? "xmlns" : "xmlns:" + name.substring(0, colon));
    if (!QocaPackage.eNS_URI.equals(namespace) || !name.substring(colon + 1).equals("Document")) {
      throw new SAXException("not a QOCA diagram: its root element is <" + name + ">");
    }
    String version = String.valueOf(attributes.getValue("version")).strip();
    if (!version.matches("[1-9][0-9]{0,8}")) {
      throw new SAXException("the format version is missing or not a positive whole number");
    }
    if (Integer.parseInt(version) > newestVersion) {
      throw new SAXException(
          "saved by a newer QOCA, in format version "
              + version
              + "; this one reads up to version "
              + newestVersion);
    }
  }

  private void resolveReferences() {
    List<EObject> pages = resource.getContents().get(0).eContents();
    Map<String, Element> elements = new HashMap<>();
    Ids.elementsOf((Page) pages.get(pages.size() - 1)).forEach(e -> elements.put(e.getId(), e));
    references.forEach(reference -> resolve(reference, elements));
    references.clear();
  }

  private static void resolve(UnresolvedReference reference, Map<String, Element> elements) {
    EReference feature = reference.feature();
    Set<Element> seen = new HashSet<>();
    for (String token : reference.ids().trim().split(" +")) {
      String id = Escapes.unescape(token);
      Element target = elements.get(id);
      String fault = null;
      if (target == null) {
        fault = "is not on the page";
      } else if (!feature.getEReferenceType().isInstance(target)) {
        fault = "is no " + feature.getEReferenceType().getName();
      } else if (!seen.add(target) || (seen.size() > 1 && !feature.isMany())) {
        fault = "is one too many";
      }
      if (fault != null) {
        throw new ReadAbort(reference.line(), feature.getName() + ": '" + id + "' " + fault);
      }
      if (feature.isMany()) {
        @SuppressWarnings("unchecked")
        InternalEList<Element> list = (InternalEList<Element>) reference.owner().eGet(feature);
        list.addUnique(target);
      } else {
        reference.owner().eSet(feature, target);
      }
    }
  }

  private ContentHandler newBuilder(XMLHelper helper) {
    return new SAXXMIHandler(resource, helper, Map.of()) {
      @Override
      protected void setValueFromId(EObject owner, EReference feature, String ids) {
        if (feature.isContainment()) {
          throw new ReadAbort(getLineNumber(), feature.getName() + " must be an element");
        }
        if (!ids.trim().isEmpty()) {
          references.add(new UnresolvedReference(owner, feature, ids, getLineNumber()));
        }
      }

      @Override
      protected EPackage getPackageForURI(String uri) {
        if (!QocaPackage.eNS_URI.equals(uri)) {
          throw new ReadAbort(getLineNumber(), "unknown namespace " + uri);
        }
        return QocaPackage.eINSTANCE;
      }

      @Override
      public void error(XMIException fault) {
        throw new ReadAbort(getLineNumber(), describe(fault));
      }
    };
  }

  private static String describe(XMIException fault) {
    if (fault instanceof FeatureNotFoundException unknown) {
      return "unknown attribute or element '" + unknown.getName() + "'";
    }
    if (fault instanceof ClassNotFoundException unknown) {
      return "unknown or missing type '" + unknown.getName() + "'";
    }
    if (fault instanceof IllegalValueException illegal) {
      Object value = illegal.getValue();
      String shown = value instanceof EObject object ? object.eClass().getName() : "" + value;
      return "'" + shown + "' is not a valid " + illegal.getFeature().getName();
    }
    return "this element does not belong here";
  }
}
