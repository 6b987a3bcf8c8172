package org.qoca.editor.internal.actions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.qoca.editor.internal.dialogs.ScaleDialog;
import org.qoca.editor.internal.document.DiagramHost;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.files.FileNames;
import org.qoca.editor.internal.widgets.BackgroundTask;
import org.qoca.editor.internal.widgets.ModalProgress;
import org.qoca.editor.internal.widgets.NoticeBar;
import org.qoca.exchange.DiagramFiles;
import org.qoca.exchange.ExportOptions;
import org.qoca.exchange.FileFormat;
import org.qoca.model.Document;
import org.qoca.model.support.SafeFiles;

/** The Export menu. A picture shows the current page; the other formats hold every page. */
public final class ExportOperations {
  private ExportOperations() {}

  static List<Operation> all() {
    return Stream.of(FileFormat.SVG, FileFormat.PNG, FileFormat.PDF, FileFormat.DRAWIO)
        .map(
            format ->
                Operation.always(
                    "export-" + format.extensions().get(0), diagram -> ask(diagram, format)))
        .toList();
  }

  /** Writes the file in the format of its extension, and tells the user how that went. */
  public static void export(OpenDiagram diagram, Path file, double scale) {
    Document document = diagram.document();
    ExportOptions all = ExportOptions.DEFAULT.withScale(scale);
    boolean picture = FileFormat.byExtension(file).filter(ExportOperations::isPicture).isPresent();
    ExportOptions options =
        picture ? all.withPage(document.getPages().indexOf(diagram.page())) : all;
    BackgroundTask.Work<Path> write =
        progress -> {
          DiagramFiles.write(document, file, options, progress);
          return file;
        };
    try {
      ModalProgress.run(diagram.shell(), "Exporting " + file.getFileName(), write)
          .ifPresent(written -> diagram.status("Exported " + written));
    } catch (IOException failure) {
      String text =
          "Cannot export " + file.getFileName() + ": " + SafeFiles.describe(failure) + ".";
      diagram.host().notices().show(NoticeBar.Topic.FAILED, text);
    }
  }

  private static boolean isPicture(FileFormat format) {
    return format == FileFormat.SVG || format == FileFormat.PNG;
  }

  private static void ask(OpenDiagram diagram, FileFormat format) {
    OptionalDouble scale =
        format == FileFormat.PNG ? ScaleDialog.ask(diagram.shell()) : OptionalDouble.of(1);
    if (scale.isPresent()) {
      DiagramHost editor = diagram.host();
      FileNames.chooseToWrite(
              diagram.shell(), "Export " + format.title(), format, editor.name(), editor.file())
          .ifPresent(file -> export(diagram, file, scale.getAsDouble()));
    }
  }
}
