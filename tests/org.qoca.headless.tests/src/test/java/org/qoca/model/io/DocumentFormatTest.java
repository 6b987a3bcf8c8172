package org.qoca.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.model.Document;
import org.qoca.model.QocaFactory;
import org.qoca.model.Shape;
import org.qoca.model.support.Limits;

class DocumentFormatTest {
  @TempDir Path folder;

  private static String refusal(String text) {
    return assertThrows(FormatException.class, () -> DocumentFormat.read(text.getBytes(UTF_8)))
        .getMessage();
  }

  @Test
  void movingOneShapeChangesOneLine() throws IOException {
    Document document = FormatVersionsTest.document();
    document.getPages().get(0).getShapes().get(5).setX(333);
    List<String> before = FormatVersionsTest.text().lines().toList();
    List<String> after = new String(DocumentFormat.toBytes(document), UTF_8).lines().toList();
    assertEquals(before.size(), after.size());
    assertEquals(
        1,
        IntStream.range(0, after.size()).filter(i -> !after.get(i).equals(before.get(i))).count());
  }

  @Test
  void anyTextSurvivesAsIdAndLabel() throws IOException {
    String[] pieces = {
      "_x", "0041", "_", " ", "\n", "\r", "\t", "\0", "<", "&", "\"", "'", "#", ":", "/", "?",
      "%20", "\ud83d", "\ude00", "\uffff", "\u0085", "\u2028", "\u2003", "é", "]]>", "$1", "\\", "a"
    };
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(6), 0, pieces.length).forEach(i -> text.append(pieces[i]));
      Shape parent = QocaFactory.eINSTANCE.createShape();
      parent.setId(text.toString());
      parent.setLabel(text.toString());
      parent.getProperties().put(text.toString(), text.toString());
      Shape child = QocaFactory.eINSTANCE.createShape();
      child.setId("child");
      child.setParent(parent);
      Document document = DocumentFormat.newDocument();
      document.getPages().get(0).getShapes().addAll(List.of(child, parent));

      Document read = DocumentFormat.read(DocumentFormat.toBytes(document));

      assertTrue(EcoreUtil.equals(document, read), text.chars().boxed().toList().toString());
      List<Shape> shapes = read.getPages().get(0).getShapes();
      assertSame(shapes.get(1), shapes.get(0).getParent());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsAlikeHoweverItWasSaved(String charset) throws IOException {
    String text = FormatVersionsTest.text();
    for (String variant : List.of(text, "\uFEFF" + text, "\n" + text.replace("\n", "\r\n"))) {
      Document read = DocumentFormat.read(variant.getBytes(Charset.forName(charset)));
      assertTrue(EcoreUtil.equals(FormatVersionsTest.document(), read));
    }
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,windows-1252,Café €", "ISO-8859-1,ISO-8859-1,Café", "KOI8-R,KOI8-R,Мир"})
  void readsLegacyEncodings(String declared, String actual, String name) throws IOException {
    String text = FormatVersionsTest.text().replace("UTF-8", declared).replace("Styles", name);
    Document read = DocumentFormat.read(text.getBytes(Charset.forName(actual)));
    assertEquals(name, read.getPages().get(0).getName());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ` version="2"`      | ` version="3"`        | newer QOCA, in format version 3
          ` version="2"`      | ``                    | format version is missing
          urn:qoca:diagram    | urn:other             | not a QOCA diagram
          x="0.125"           | x="wide"              | line 6: 'wide' is not a valid x
          x="0.125"           | x="NaN"               | x NaN is not within the limit
          width="2000.0"      | width="-1"            | Shape 'frame': width cannot be -1.0
          kind="cloud"        | kind="blob"           | 'blob' is not a valid kind
          wrap="false"        | warp="false"          | unknown attribute or element 'warp'
          qoca:FitText        | qoca:Magic            | unknown or missing type 'Magic'
          id="s23"            | id="s22"              | the id 's22' is used twice
          members="a t"       | members="a gone"      | members: 'gone' is not on the page
          members="a t"       | members="a a"         | members: 'a' is one too many
          members="a t"       | members="a"           | takes at least 2 members and has 1
          members="a t"       | members="a r1"        | 'r1' cannot be a member
          source="s3"         | source="e1"           | source: 'e1' is no Shape
          source="s3"         | source="x.qoca#s3"    | is not on the page
          source="s3"         | ``                    | an end has neither a shape nor a point
          headerSize="30.0"   | parent="s1"           | it is inside itself
          fill="none"         | fill="url(x)"         | is not #rrggbb
          <sourcePort         | <source href="x#y"    | another file is not followed
          </qoca:Document>    | ``                    | the file is truncated
          <guidelines id="g2" | <<<<<<< HEAD          | a merge conflict
          """)
  void namesTheCauseOfDamage(String sound, String damaged, String cause) throws IOException {
    String message = refusal(FormatVersionsTest.text().replace(sound, damaged));
    assertTrue(message.contains(cause), message);
  }

  @Test
  void doesNotGuessAtAnotherScriptsEncoding() throws IOException {
    byte[] bytes = FormatVersionsTest.text().getBytes(Charset.forName("GBK"));
    assertEquals(
        "line 5: the text is in an unknown encoding; save the file as UTF-8",
        assertThrows(FormatException.class, () -> DocumentFormat.read(bytes)).getMessage());
  }

  @Test
  void loadsNoEntity() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "secret");
    String doctype = "?><!DOCTYPE d [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>";
    assertTrue(refusal(FormatVersionsTest.text().replace("?>", doctype)).contains("not loaded"));
  }

  @Test
  void refusesWhatIsBeyondTheLimits() throws IOException {
    Path huge = folder.resolve("huge.qoca");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1L);
    }
    assertEquals(
        "larger than the limit of 256 MB",
        assertThrows(FormatException.class, () -> DocumentFormat.read(huge)).getMessage());
  }

  @Test
  void mutationsEndInADocumentOrOneLine() throws IOException {
    String text = FormatVersionsTest.text();
    List<String> lines = text.lines().toList();
    Random random = new Random(2);
    int refused = 0;
    for (int round = 0; round < 600; round++) {
      StringBuilder mutant = new StringBuilder(text);
      int from = random.nextInt(text.length() - 80);
      int to = random.nextInt(text.length() - 80);
      if (round % 2 == 0) {
        mutant.replace(to, to + random.nextInt(9), text.substring(from, from + random.nextInt(9)));
      } else {
        String line = lines.get(from % lines.size());
        mutant.insert(text.indexOf('\n', to), line);
      }
      try {
        Document read = DocumentFormat.read(mutant.toString().getBytes(UTF_8));
        assertTrue(EcoreUtil.equals(read, DocumentFormat.read(DocumentFormat.toBytes(read))));
      } catch (FormatException refusal) {
        assertFalse(
            refusal.getMessage().matches("(?s).*(\n|Exception|org\\.).*"), refusal::toString);
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < 600);
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.qoca"), "old");
    Document document = FormatVersionsTest.document();
    document.getPages().get(0).getShapes().remove(2);
    assertThrows(FormatException.class, () -> DocumentFormat.write(document, file));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void savingKeepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a.qoca"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.qoca"), file);
    DocumentFormat.write(FormatVersionsTest.document(), link);
    assertEquals(FormatVersionsTest.text(), Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }
}
