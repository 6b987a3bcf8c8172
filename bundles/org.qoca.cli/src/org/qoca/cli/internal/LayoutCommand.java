package org.qoca.cli.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.layout.LayoutOptions;
import org.qoca.layout.LayoutStyle;
import org.qoca.layout.Layouts;
import org.qoca.model.Direction;
import org.qoca.model.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "layout", description = "Lays out a diagram under its pins and other relations.")
final class LayoutCommand implements Callable<Integer> {
  private enum DirectionOption {
    DOWN(Direction.SOUTH),
    RIGHT(Direction.EAST),
    UP(Direction.NORTH),
    LEFT(Direction.WEST);

    private final Direction direction;

    DirectionOption(Direction direction) {
      this.direction = direction;
    }
  }

  @Spec private CommandSpec spec = CommandSpec.create();

  @Mixin private PageArranger files = new PageArranger();

  @Option(
      names = "--style",
      required = true,
      paramLabel = "STYLE",
      description = "tree, layered, stress or separate.")
  private LayoutStyle style = LayoutStyle.TREE;

  @Option(
      names = "--direction",
      paramLabel = "WAY",
      description = "For tree and layered: down, right, up or left. Unless given, as drawn.")
  private @Nullable DirectionOption direction;

  @Option(
      names = "--within",
      paramLabel = "ID=WAY",
      description = "For layered: the direction inside one container. May be repeated.")
  private Map<String, DirectionOption> within = new LinkedHashMap<>();

  @Option(names = "--gap", paramLabel = "PIXELS", description = "The room between neighbours.")
  private @Nullable Double gap;

  @Option(names = "--min-area", description = "For separate: also pack the shapes together.")
  private boolean minimumArea;

  @Override
  public Integer call() {
    LayoutOptions options = options();
    return files.run(
        spec,
        this::requireContainers,
        (live, progress) ->
            PageArranger.PageOutcome.of(
                Layouts.layOut(live.page(), List.of(), options, progress), live));
  }

  private void requireContainers(Document document) {
    Set<String> unknown = new LinkedHashSet<>(within.keySet());
    document
        .getPages()
        .forEach(page -> page.getShapes().forEach(shape -> unknown.remove(shape.getId())));
    if (!unknown.isEmpty()) {
      throw CommandFailure.badInput(
          "qoca layout: --within: no shape has the id '" + unknown.iterator().next() + "'");
    }
  }

  private void refuseIf(boolean isMisplaced, String option) {
    if (isMisplaced) {
      String name = style.name().toLowerCase(Locale.ROOT);
      throw CommandFailure.badInput("qoca layout: " + option + " does not go with --style " + name);
    }
  }

  private LayoutOptions options() {
    DirectionOption way = direction;
    Double pixels = gap;
    refuseIf(
        way != null && (style == LayoutStyle.SEPARATE || style == LayoutStyle.STRESS),
        "--direction");
    refuseIf(minimumArea && style != LayoutStyle.SEPARATE, "--min-area");
    refuseIf(!within.isEmpty() && style != LayoutStyle.LAYERED, "--within");
    Map<String, Direction> directions = new HashMap<>();
    within.forEach((id, inner) -> directions.put(id, inner.direction));
    LayoutOptions options =
        LayoutOptions.of(style).withMinimumArea(minimumArea).withContainerDirections(directions);
    options = way == null ? options : options.withDirection(way.direction);
    try {
      return pixels == null ? options : options.withGap(pixels);
    } catch (IllegalArgumentException outOfRange) {
      throw CommandFailure.badInput("qoca layout: " + outOfRange.getMessage());
    }
  }
}
