package org.qoca.model.support;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.io.FormatException;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.XMLFilterImpl;

/** Parses XML without loading a DTD or an entity, and within the nesting limit. */
public final class SafeXml {
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z0-9][\\w.:-]*)[\"']");

  /** The encoding is sought in this many bytes, about three times a usual XML declaration. */
  private static final int DECLARATION_BYTES = 200;

  private SafeXml() {}

  /** The text of an XML file in any encoding. */
  public static String decode(byte[] bytes) throws FormatException {
    String head =
        new String(
            bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
    Matcher declaration = DECLARED_ENCODING.matcher(head);
    @Nullable
    Charset declared =
        declaration.find() && Charset.isSupported(declaration.group(1))
            ? Charset.forName(declaration.group(1))
            : null;
    return TextDecoder.decodeOrRefuse(bytes, declared);
  }

  /**
   * Feeds the handler, with prefixed names and no namespace processing. A handler stops the parse
   * by throwing a {@link SAXException} whose message is meant for the user.
   */
  public static void parse(String xml, ContentHandler handler) throws FormatException {
    if (xml.isBlank()) {
      throw new FormatException("the file is empty");
    }
    String content = xml.stripLeading();
    if (!content.startsWith("<")) {
      throw new FormatException("not an XML file");
    }
    try {
      XMLReader reader = new DepthLimit(newReader());
      reader.setContentHandler(handler);
      reader.setErrorHandler(new DefaultHandler2());
      reader.parse(new InputSource(new StringReader(content)));
    } catch (SAXParseException malformed) {
      long skipped =
          xml.chars().limit(xml.length() - content.length()).filter(c -> c == '\n').count();
      throw new FormatException(
          content.contains("<<<<<<< ")
              ? "it holds the markers of a merge conflict (<<<<<<<)"
              : describe(malformed, skipped));
    } catch (SAXException | IOException refused) {
      throw new FormatException(String.valueOf(refused.getMessage()));
    }
  }

  private static String describe(SAXParseException malformed, long skippedLines) {
    String cause = String.valueOf(malformed.getMessage());
    boolean cutShort =
        cause.contains("must start and end within the same entity")
            || cause.contains("Premature end of file");
    String line =
        malformed.getLineNumber() > 0
            ? "line " + (malformed.getLineNumber() + skippedLines) + ": "
            : "";
    return line + (cutShort ? "the file is truncated" : cause);
  }

  private static XMLReader newReader() throws SAXException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", new NoEntities());
      // Newer JDKs count every &lt; against these, which a large file of labels would exceed.
      reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      reader.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      reader.setProperty("jdk.xml.maxElementDepth", "0");
      return reader;
    } catch (ParserConfigurationException unsupported) {
      throw new IllegalStateException("The JDK's XML parser lacks a feature", unsupported);
    }
  }

  @NonNullByDefault({})
  private static final class NoEntities extends DefaultHandler2 {
    @Override
    public void internalEntityDecl(String name, String value) throws SAXException {
      throw new SAXException("declares the XML entity '" + name + "'; entities are not loaded");
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId)
        throws SAXException {
      internalEntityDecl(name, systemId);
    }
  }

  @NonNullByDefault({})
  private static final class DepthLimit extends XMLFilterImpl {
    private int depth;

    DepthLimit(XMLReader parent) {
      super(parent);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes)
        throws SAXException {
      if (++depth > Limits.NESTING) {
        throw new SAXException("nested deeper than the limit of " + Limits.NESTING + " levels");
      }
      super.startElement(uri, localName, name, attributes);
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
      depth--;
      super.endElement(uri, localName, name);
    }
  }
}
