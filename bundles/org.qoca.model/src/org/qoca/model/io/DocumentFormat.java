package org.qoca.model.io;

import java.io.IOException;
import java.nio.file.Path;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.internal.xmi.DocumentCheck;
import org.qoca.model.internal.xmi.DocumentResource;
import org.qoca.model.support.SafeFiles;
import org.qoca.model.support.SafeXml;

/**
 * The {@code .qoca} format: XMI in UTF-8, one element a line, the same bytes for the same model.
 */
public final class DocumentFormat {
  private static final int VERSION = 2;

  private DocumentFormat() {}

  /** The format version that is written. Every earlier one is read too. */
  public static int version() {
    return VERSION;
  }

  /** A document with one empty page. */
  public static Document newDocument() {
    Page page = QocaFactory.eINSTANCE.createPage();
    page.setId("page1");
    page.setName("Page 1");
    Document document = QocaFactory.eINSTANCE.createDocument();
    document.setVersion(VERSION);
    document.getPages().add(page);
    return document;
  }

  /**
   * Reads a file.
   *
   * @throws FormatException if it is damaged, of another kind, too new or beyond a limit
   */
  public static Document read(Path file) throws IOException {
    return read(SafeFiles.read(file));
  }

  /** Reads the content of a file, in any encoding. */
  public static Document read(byte[] content) throws FormatException {
    Document document = DocumentResource.parse(SafeXml.decode(content), VERSION);
    check(document);
    // Each later version only adds, with defaults that mean what the earlier ones did.
    document.setVersion(VERSION);
    return document;
  }

  /**
   * Checks what a file has to satisfy: unique ids, references within the page, finite numbers, and
   * the right members for each relation. Whether relations hold is not looked at.
   */
  public static void check(Document document) throws FormatException {
    DocumentCheck.check(document);
  }

  /**
   * The content of a file.
   *
   * @throws FormatException if the document fails {@link #check}, and so could not be read again
   */
  public static byte[] toBytes(Document document) throws FormatException {
    check(document);
    return DocumentResource.print(document, VERSION);
  }

  /** Replaces the file in one step. If that fails, the old file is as it was. */
  public static void write(Document document, Path file) throws IOException {
    SafeFiles.replace(file, toBytes(document));
  }
}
