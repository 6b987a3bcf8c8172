package org.qoca.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.exchange.ExportOptions;
import org.qoca.model.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "convert", description = "Converts a diagram to the format that OUT is named for.")
final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "IN",
      description = "A QOCA, draw.io or Graphviz file, or an SVG or PNG with a diagram inside.")
  private Path in = Path.of("");

  @Mixin private OutputOption output = new OutputOption();

  @Option(
      names = "--page",
      paramLabel = "N",
      description = "Only this page, counting from 1. Without it SVG and PNG show the first.")
  private @Nullable Integer page;

  @Option(
      names = "--scale",
      paramLabel = "FACTOR",
      description = "PNG pixels for each pixel of the diagram; 1 unless given.")
  private double scale = 1;

  @Override
  public Integer call() {
    Path out = output.writableFile();
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw CommandFailure.badInput(
          "qoca convert: --scale must be a positive number, not " + scale);
    }
    PrintWriter err = spec.commandLine().getErr();
    Document document = CommandFiles.read(in, err);
    ExportOptions options = ExportOptions.DEFAULT.withScale(scale);
    Integer number = page;
    if (number != null) {
      options = options.withPage(CommandFiles.pageIndex(document, in, number));
    }
    try (ProgressLine progress = new ProgressLine(err)) {
      CommandFiles.write(document, out, options, progress);
    }
    return 0;
  }
}
