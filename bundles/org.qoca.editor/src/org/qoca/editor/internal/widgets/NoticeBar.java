package org.qoca.editor.internal.widgets;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;

/** Strips above the canvas that tell the user something without stopping the work. */
public final class NoticeBar extends Composite {
  /** What a notice is about. There is at most one on each. */
  public enum Topic {
    RECOVERED("information"),
    IMPORTED("information"),
    SWITCHED_OFF("warning"),
    BROKEN("warning"),
    UNSOLVED("warning"),
    DISK("warning"),
    AUTOSAVE("warning"),
    FAILED("warning");

    private final String icon;

    Topic(String icon) {
      this.icon = icon;
    }
  }

  /** A button of a notice. Choosing it takes the notice away. */
  public record Choice(String label, Runnable action) {}

  private record Strip(Composite control, String text) {}

  private final Map<Topic, Strip> strips = new EnumMap<>(Topic.class);

  public NoticeBar(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
  }

  /** Shows a notice in place of any other on the topic. */
  public void show(Topic topic, String text, Choice... choices) {
    hide(topic);
    Composite strip = new Composite(this, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults()
        .numColumns(choices.length + 3)
        .margins(12, 6)
        .spacing(8, 0)
        .applyTo(strip);
    strip.addListener(SWT.Paint, event -> underline(strip, event.gc));
    new Label(strip, SWT.NONE).setImage(Icons.image(topic.icon));
    Label message = new Label(strip, SWT.WRAP);
    message.setText(text.replace("&", "&&"));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(message);
    for (Choice choice : choices) {
      Controls.button(
          strip,
          choice.label(),
          () -> {
            hide(topic);
            choice.action().run();
          });
    }
    Controls.tool(new ToolBar(strip, SWT.FLAT), SWT.PUSH, "close", "Dismiss", () -> hide(topic));
    strips.put(topic, new Strip(strip, text));
    Controls.setShown(this, true);
  }

  /** The text of the notice on the topic, if one is showing. */
  public Optional<String> text(Topic topic) {
    return strips.containsKey(topic) ? Optional.of(strips.get(topic).text()) : Optional.empty();
  }

  public void hide(Topic topic) {
    Strip strip = strips.remove(topic);
    if (strip != null) {
      strip.control().dispose();
      Controls.setShown(this, !strips.isEmpty());
    }
  }

  public void hideAll() {
    List.copyOf(strips.keySet()).forEach(this::hide);
  }

  private static void underline(Composite strip, GC gc) {
    Point size = strip.getSize();
    gc.setAlpha(50);
    gc.drawLine(0, size.y - 1, size.x, size.y - 1);
  }
}
