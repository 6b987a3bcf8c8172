package org.qoca.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.RouteRecorder;
import org.qoca.diagram.UnsolvedException;
import org.qoca.exchange.DiagramFiles;
import org.qoca.exchange.ExportOptions;
import org.qoca.exchange.FileFormat;
import org.qoca.exchange.ImportResult;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.support.Progress;

/** Reads and writes diagram files for every command; a failure ends the command. */
final class CommandFiles {
  private CommandFiles() {}

  /** Reads any readable format, and says in one line on {@code err} what was simplified. */
  static Document read(Path file, PrintWriter err) {
    try (ProgressLine progress = new ProgressLine(err)) {
      ImportResult imported = DiagramFiles.read(file, progress);
      progress.close();
      if (!imported.simplified().isEmpty()) {
        err.println(file + ": " + imported.summary());
      }
      return imported.document();
    } catch (IOException cause) {
      throw CommandFailure.unreadable(file, cause);
    } catch (UnsolvedException cause) {
      throw CommandFailure.unsolved(file, cause);
    }
  }

  /** The index of the page that the user counts from 1. */
  static int pageIndex(Document document, Path file, int number) {
    int count = document.getPages().size();
    if (number < 1 || number > count) {
      String pages = count == 1 ? "one page" : "pages 1 to " + count;
      throw CommandFailure.badInput(file + ": there is no page " + number + "; it has " + pages);
    }
    return number - 1;
  }

  /** Refuses, before any work is done, a name that is not that of a writable format. */
  static void requireWritable(Path file) {
    if (FileFormat.byExtension(file).filter(FileFormat.writable()::contains).isEmpty()) {
      String known =
          FileFormat.writable().stream()
              .map(format -> "." + format.extensions().get(0))
              .collect(Collectors.joining(", "));
      throw CommandFailure.badInput(
          file + ": not a format that can be written; use one of " + known);
    }
  }

  /** Writes the whole document, in the format that the extension names. */
  static void write(Document document, Path file) {
    write(document, file, ExportOptions.DEFAULT, Progress.NONE);
  }

  static void write(Document document, Path file, ExportOptions options, Progress progress) {
    requireWritable(file);
    try {
      DiagramFiles.write(document, file, options, progress);
    } catch (IOException cause) {
      throw CommandFailure.unwritable(file, cause);
    }
  }

  /**
   * Returns a page ready for editing, having said which of its relations had to be switched off.
   */
  static LivePage open(Page page, Path in, PrintWriter err) {
    LivePage live = LivePage.of(page);
    for (Conflict conflict : live.openingConflicts()) {
      err.println(
          in
              + ": switched off, as it conflicts: "
              + Descriptions.withId(conflict.relations().get(0)));
    }
    RouteRecorder.attachTo(live);
    return live;
  }

  /**
   * Returns shapes and guidelines by id: from the given page, or else the first that has them all.
   */
  static List<Element> find(
      Document document, Path in, @Nullable Integer pageNumber, List<String> ids) {
    List<String> fewestMissing = ids;
    for (Page page : pagesToSearch(document, in, pageNumber)) {
      Map<String, Element> byId = new HashMap<>();
      Stream.<Element>concat(page.getShapes().stream(), page.getGuidelines().stream())
          .forEach(element -> byId.put(element.getId(), element));
      List<String> missing = ids.stream().filter(id -> !byId.containsKey(id)).toList();
      if (missing.isEmpty()) {
        return ids.stream().map(byId::get).toList();
      }
      fewestMissing = missing.size() < fewestMissing.size() ? missing : fewestMissing;
    }
    throw CommandFailure.badInput(in + ": no shape has the id '" + fewestMissing.get(0) + "'");
  }

  /** Returns the page with that number, from 1, or all of them for null. */
  static List<Page> pagesToSearch(Document document, Path in, @Nullable Integer pageNumber) {
    return pageNumber == null
        ? document.getPages()
        : List.of(document.getPages().get(pageIndex(document, in, pageNumber)));
  }
}
