package org.qoca.languages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.model.Document;
import org.qoca.model.ShapeKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.scene.Box;

class GrammarTest {
  @TempDir Path plugin;

  private static String block(String kind) throws IOException {
    String manual = Files.readString(Path.of("../../docs/languages.md"));
    int start = manual.indexOf('\n', manual.indexOf("```" + kind)) + 1;
    return manual.substring(start, manual.indexOf("```", start));
  }

  private LanguageFixture contribute(byte[] grammar) throws IOException {
    Files.writeString(plugin.resolve("plugin.xml"), block("xml"));
    Files.write(plugin.resolve("cards.grammar"), grammar);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {plugin.toUri().toURL()}, null)) {
      return new LanguageFixture(DocumentFormat.newDocument(), Language.onClassPath(loader).get(0));
    }
  }

  private LanguageFixture contribute(String grammar) throws IOException {
    return contribute(grammar.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void theExampleInTheManualWorksHoweverItIsSaved(String encoding) throws Exception {
    LanguageFixture pad =
        contribute(block("grammar").replace("\n", " \r\n").replace("  ", "\t").getBytes(encoding));
    assertEquals("Cards", pad.language.name());
    pad.recognise();
    pad.shape("a", ShapeKind.RECTANGLE, 100, 100, 80, 40);
    pad.shape("b", ShapeKind.ROUNDED_BOX, 300, 160, 80, 40);
    pad.circle("dot", 146, 76, 16);
    pad.arrow("e", 150, 104, 254, 156);
    pad.assertStructure("card(a dot) card(b) link(e a b)");
    pad.beautify(false);
    Box a = pad.box("a");
    LanguageFixture.assertAt(a.right(), a.y(), pad.box("dot"));
    LanguageFixture.assertAt(a.centerX() + 140, a.centerY(), pad.box("b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          rule r;part a: elipse => 2: 'elipse' is no kind of shape
          part a: text => 1: this belongs in a rule
          rule r;rule s;part a: text => 1: rule 'r' has no part
          rule r;part a: text;rule r => 3: the name 'r' is taken
          rule text => 1: 'text' is a built-in kind
          rule r;part a: text? => 2: the first part of a rule cannot be optional
          rule r;part a: text;part b: text => 3: no condition with near, at or is ties 'b'
          rule r;part a: text;;when b.left = 1 => 4: rule 'r' has no part 'b'
          rule r;part a: text;when a.lft = 1 => 3: 'lft' is no measure of 'a'
          rule r;part a: text;when a.source loose => 3: 'a' has no part or end 'source'
          rule r;part a: text;when a loose => 3: 'loose' is said of an end
          rule r;part a: text;hold a.left * a.top = 1 => 3: a product of two positions
          rule r;part a: text;hold a.left / 0 = 1 => 3: division by zero
          rule r;part a: text;hold a.left < 1 => 3: a relation cannot be strict
          rule r;part a: text;hold a near a => 3: 'near' cannot follow 'hold'
          rule r;part a: text;hold (a.left = 1 => 3: expected ')' but found '='
          rule r;part a: text;when a reads "x => 3: a quotation mark is not closed
          rule r;part a: text;beautify a.top on rows => 3: there are no guides named 'rows'
          rule r;part a: text text => 2: expected the end of the line but found 'text'
          rule r;part a: text+;let x = a.left => 3: a value needs first, last or all
          rules r => 1: a line cannot begin with 'rules'
          tolerance 3 => 1: the grammar has no rule
          """)
  void aFaultNamesItsLineAndCause(String lines, String message) throws Exception {
    LanguageFixture pad = contribute(lines.replace(';', '\n'));
    String said = assertThrows(GrammarException.class, pad::recognise).getMessage();
    assertTrue(said.startsWith("language cards: cards.grammar: line " + message), said);
    assertNull(pad.page.getLanguage());
  }

  @Test
  void whatAnOlderGrammarRecognisedIsWithdrawn() throws Exception {
    LanguageFixture old = contribute("rule disc\npart a: ellipse\nhold a.width = a.height");
    old.recognise();
    old.circle("a", 0, 0, 40);
    Document saved = DocumentFormat.read(DocumentFormat.toBytes(old.document));
    LanguageFixture renamed =
        new LanguageFixture(saved, contribute("rule oval\npart a: ellipse").language);
    renamed.recognise();
    renamed.assertStructure("oval(a)");
    assertEquals(List.of(), renamed.page.getRelations());
  }

  @Test
  void aMissingGrammarIsNamed() throws Exception {
    LanguageFixture pad = contribute("");
    Files.delete(plugin.resolve("cards.grammar"));
    assertEquals(
        "language cards: cards.grammar: no such file in the plug-in",
        assertThrows(GrammarException.class, pad::recognise).getMessage());
  }

  @Test
  void aRuleThatMatchesItsOwnResultComesToAnEnd() throws Exception {
    LanguageFixture pad =
        contribute("rule wrap\npart inner: ellipse | wrap\nhold inner.width = inner.height");
    pad.recognise();
    pad.circle("a", 0, 0, 40);
    assertEquals(20, pad.page.getRecognitions().size());
  }
}
