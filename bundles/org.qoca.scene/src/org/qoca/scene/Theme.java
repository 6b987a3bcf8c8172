package org.qoca.scene;

/** The colours of whatever names none of its own. */
public enum Theme {
  LIGHT(0xffffff, 0x475569, 0xf5f8fd, 0xe4ebf6, 0x172033),
  DARK(0x1b1e24, 0xa3b1c6, 0x2a303b, 0x343c4a, 0xe9eef6);

  private static final double LEGIBLE_TEXT = 4.5;
  private static final double LEGIBLE_LINE = 3;

  private final Rgba paper;
  private final Rgba ink;
  private final Rgba fill;
  private final Rgba header;
  private final Rgba text;

  Theme(int paper, int ink, int fill, int header, int text) {
    this.paper = Rgba.of(paper);
    this.ink = Rgba.of(ink);
    this.fill = Rgba.of(fill);
    this.header = Rgba.of(header);
    this.text = Rgba.of(text);
  }

  /** The theme that suits things drawn on the given colour. */
  public static Theme on(Rgba ground) {
    return ground.isDark() ? DARK : LIGHT;
  }

  /** Of the page. */
  public Rgba paper() {
    return paper;
  }

  /** Of outlines and connectors. */
  public Rgba ink() {
    return ink;
  }

  /** Of the inside of shapes. */
  public Rgba fill() {
    return fill;
  }

  /** Of the title band of a container. */
  public Rgba header() {
    return header;
  }

  public Rgba text() {
    return text;
  }

  /** A text colour with a contrast of at least 4.5 on the ground. */
  public static Rgba textOn(Rgba ground) {
    return legible(on(ground).text, ground, LEGIBLE_TEXT);
  }

  /** A line colour with a contrast of at least 3 on the ground. */
  public static Rgba inkOn(Rgba ground) {
    return legible(on(ground).ink, ground, LEGIBLE_LINE);
  }

  private static Rgba legible(Rgba wanted, Rgba ground, double contrast) {
    return wanted.contrast(ground) >= contrast ? wanted : Rgba.of(ground.isDark() ? 0xffffff : 0);
  }
}
