package org.qoca.exchange;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qoca.exchange.Samples.bytes;
import static org.qoca.exchange.Samples.compressed;
import static org.qoca.exchange.Samples.model;
import static org.qoca.exchange.Samples.read;
import static org.qoca.exchange.Samples.text;
import static org.qoca.exchange.Samples.vertex;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qoca.diagram.Relations;
import org.qoca.model.Document;
import org.qoca.model.Relation;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.Progress;

/** Damaged files end in a diagram that can be written again, or in a one-line refusal. */
class MutationTest {
  private static final int SEEDS = Integer.getInteger("qoca.seeds", 60);
  private static final Pattern VALUE = Pattern.compile("(?<==\"?)[\\w#.-]+");
  private static final List<String> VALUES =
      List.of(
          "0",
          "1",
          "-1",
          "0.001",
          "99999",
          "1e99",
          "NaN",
          "",
          "none",
          "inherit",
          "pool",
          "next",
          "retry",
          "take",
          "same",
          "min",
          "max",
          "record",
          "point",
          "plain",
          "invis",
          "cluster_hot");

  @ParameterizedTest
  @ValueSource(strings = {"dot", "drawio", "exported", "compressed", "svg", "png"})
  void aMutantIsReadOrRefused(String kind) throws IOException {
    byte[] original = original(kind);
    int read = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      byte[] mutant = seed % 2 == 0 ? withOtherValues(original, random) : damaged(original, random);
      read += assertDoesNotThrow(() -> isRead(mutant), kind + ", seed " + seed) ? 1 : 0;
    }
    assertTrue(read > 0 && read < SEEDS, "both outcomes should occur, but " + read + " were read");
  }

  private static boolean isRead(byte[] mutant) throws IOException {
    Document document;
    try {
      document = read(mutant).document();
    } catch (FormatException refused) {
      assertFalse(refused.getMessage().matches("|null|.*Exception.*"), refused.getMessage());
      return false;
    }
    assertEquals(List.of(), brokenByImport(mutant, document));
    write(document, FileFormat.SVG);
    assertEquals(
        document.getPages().size(),
        read(write(document, FileFormat.DRAWIO)).document().getPages().size());
    return true;
  }

  /** Only the DOT reader makes relations itself, and the DOT sample starts with a comment. */
  private static List<Relation> brokenByImport(byte[] mutant, Document document) {
    return mutant[0] == '/' ? Relations.broken(document.getPages().get(0)) : List.of();
  }

  private static byte[] original(String kind) throws IOException {
    String drawio = text("orders.drawio");
    Document small = read("digraph { a -> b }").document();
    return switch (kind) {
      case "dot" -> bytes(text("kitchen.gv"));
      case "drawio" -> bytes(drawio);
      case "exported" ->
          write(read("digraph { {rank=same a -> b} }").document(), FileFormat.DRAWIO);
      case "compressed" ->
          bytes(
              "<mxfile><diagram id='p'>"
                  + compressed(model(vertex("a", "b", "", 0, 0)))
                  + "</diagram></mxfile>");
      case "svg" -> write(small, FileFormat.SVG);
      default -> write(small, FileFormat.PNG);
    };
  }

  private static byte[] write(Document document, FileFormat format) throws IOException {
    return DiagramFiles.toBytes(document, format, ExportOptions.DEFAULT, Progress.NONE);
  }

  /** Keeps the syntax, so that the change gets past the parser. */
  private static byte[] withOtherValues(byte[] original, Random random) {
    return VALUE
        .matcher(new String(original, StandardCharsets.ISO_8859_1))
        .replaceAll(
            found -> random.nextInt(25) == 0 ? VALUES.get(random.nextInt(VALUES.size())) : "$0")
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] damaged(byte[] original, Random random) {
    StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
    for (int i = random.nextInt(3); i >= 0 && text.length() > 1; i--) {
      int at = 1 + random.nextInt(text.length() - 1);
      int end = Math.min(text.length(), at + random.nextInt(40));
      switch (random.nextInt(5)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 3 -> text.setCharAt(at, (char) random.nextInt(256));
        default -> text.insert(at, "{}<>[]\"\\|;:&%".charAt(random.nextInt(13)));
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
