package org.qoca.editor.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.qoca.exchange.FileFormat;

/** Names of files, and the dialogs that ask for them. */
public final class FileNames {
  private FileNames() {}

  /** The name without the extensions of diagram formats, of which "a.drawio.png" has two. */
  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    boolean known = dot > 0 && FileFormat.byExtension(Path.of(name)).isPresent();
    return known ? stem(name.substring(0, dot)) : name;
  }

  /** Asks for files of any readable format. */
  public static List<Path> chooseToOpen(Shell parent) {
    FileDialog dialog = new FileDialog(parent, SWT.OPEN | SWT.MULTI);
    dialog.setText("Open");
    dialog.setFilterNames(
        new String[] {"Diagrams (QOCA, draw.io, Graphviz, SVG, PNG)", "All files"});
    dialog.setFilterExtensions(new String[] {patterns(FileFormat.readable()), "*"});
    dialog.setFilterPath(startFolder(null));
    if (dialog.open() == null) {
      return List.of();
    }
    return Arrays.stream(dialog.getFileNames())
        .map(Path.of(dialog.getFilterPath())::resolve)
        .toList();
  }

  /** Asks for a file to write, and gives it the format's extension if it lacks one. */
  public static Optional<Path> chooseToWrite(
      Shell parent, String title, FileFormat format, String name, @Nullable Path neighbour) {
    String extension = "." + format.extensions().get(0);
    FileDialog dialog = new FileDialog(parent, SWT.SAVE);
    dialog.setText(title);
    dialog.setOverwrite(true);
    dialog.setFilterNames(new String[] {format.title()});
    dialog.setFilterExtensions(new String[] {"*" + extension});
    dialog.setFilterPath(startFolder(neighbour));
    dialog.setFileName(stem(name) + extension);
    String typed = dialog.open();
    if (typed == null) {
      return Optional.empty();
    }
    if (FileFormat.byExtension(Path.of(typed)).equals(Optional.of(format))) {
      return Optional.of(Path.of(typed));
    }
    // The dialog has only asked about replacing the name as it was typed.
    Path file = Path.of(typed + extension);
    boolean free =
        !Files.exists(file)
            || MessageDialog.openQuestion(
                parent, title, file.getFileName() + " already exists. Replace it?");
    return free ? Optional.of(file) : Optional.empty();
  }

  private static String startFolder(@Nullable Path neighbour) {
    Optional<Path> file =
        neighbour != null ? Optional.of(neighbour) : RecentFiles.list().stream().findFirst();
    return file.map(Path::getParent).orElse(Path.of("").toAbsolutePath()).toString();
  }

  private static String patterns(List<FileFormat> formats) {
    return formats.stream()
        .flatMap(format -> format.extensions().stream())
        .map(end -> "*." + end + ";*." + end.toUpperCase(Locale.ROOT))
        .collect(Collectors.joining(";"));
  }
}
