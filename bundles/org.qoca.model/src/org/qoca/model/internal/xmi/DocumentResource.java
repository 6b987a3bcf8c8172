package org.qoca.model.internal.xmi;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.SafeXml;

/** An XMI resource whose references are ids within a page, and whose strings may hold anything. */
@NonNullByDefault({})
public final class DocumentResource extends XMIResourceImpl {
  private DocumentResource() {
    super(URI.createURI("document.qoca"));
  }

  /** The document in the text, in no resource. */
  public static Document parse(String xml, int newestVersion) throws FormatException {
    DocumentResource resource = new DocumentResource();
    SafeXml.parse(xml, new DocumentHandler(resource, resource.createXMLHelper(), newestVersion));
    return (Document) resource.getContents().remove(0);
  }

  /** Saves a copy, so that nobody who watches the document sees it move into a resource. */
  public static byte[] print(Document document, int version) {
    Document copy = EcoreUtil.copy(document);
    copy.setVersion(version);
    DocumentResource resource = new DocumentResource();
    resource.getContents().add(copy);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      resource.save(bytes, Map.of(OPTION_ENCODING, "UTF-8", OPTION_LINE_DELIMITER, "\n"));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  @Override
  public String getURIFragment(EObject object) {
    return object instanceof Element element
        ? Escapes.reference(element.getId())
        : super.getURIFragment(object);
  }

  @Override
  protected XMLHelper createXMLHelper() {
    return new XMIHelperImpl(this) {
      @Override
      public String convertToString(EFactory factory, EDataType type, Object value) {
        return value instanceof String text
            ? Escapes.text(text)
            : super.convertToString(factory, type, value);
      }

      @Override
      protected Object createFromString(EFactory factory, EDataType type, String value) {
        return type == EcorePackage.Literals.ESTRING
            ? Escapes.unescape(value)
            : super.createFromString(factory, type, value.strip());
      }
    };
  }
}
