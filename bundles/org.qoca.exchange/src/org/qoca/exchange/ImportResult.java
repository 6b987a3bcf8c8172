package org.qoca.exchange;

import java.util.List;
import org.qoca.model.Document;

/**
 * What was read from a file.
 *
 * @param format what the content turned out to be, whatever the file was called
 * @param simplified one phrase for each kind of simplification that the import made
 */
public record ImportResult(Document document, FileFormat format, List<String> simplified) {
  /** Copies the list. */
  public ImportResult {
    simplified = List.copyOf(simplified);
  }

  /** One line that says all that was simplified; empty if nothing was. */
  public String summary() {
    return simplified.isEmpty() ? "" : "simplified: " + String.join("; ", simplified);
  }
}
