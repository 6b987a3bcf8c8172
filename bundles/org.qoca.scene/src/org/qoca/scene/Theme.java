package org.qoca.scene;

/** The default colours, for elements that specify none. */
public enum Theme {
  LIGHT(0xffffff, 0x475569, 0xf5f8fd, 0xe4ebf6, 0x172033),
  DARK(0x1b1e24, 0xa3b1c6, 0x2a303b, 0x343c4a, 0xe9eef6);

  /** What WCAG level AA asks of normal text. */
  private static final double MIN_TEXT_CONTRAST = 4.5;

  /** What WCAG level AA asks of graphics. */
  private static final double MIN_LINE_CONTRAST = 3;

  private final Rgba background;
  private final Rgba stroke;
  private final Rgba fill;
  private final Rgba header;
  private final Rgba text;

  Theme(int background, int stroke, int fill, int header, int text) {
    this.background = Rgba.of(background);
    this.stroke = Rgba.of(stroke);
    this.fill = Rgba.of(fill);
    this.header = Rgba.of(header);
    this.text = Rgba.of(text);
  }

  /** The theme that suits drawing on the given background. */
  public static Theme on(Rgba background) {
    return background.isDark() ? DARK : LIGHT;
  }

  /** The background of the page. */
  public Rgba background() {
    return background;
  }

  /** The colour of outlines and connectors. */
  public Rgba stroke() {
    return stroke;
  }

  /** The colour of the inside of shapes. */
  public Rgba fill() {
    return fill;
  }

  /** The colour of a container's title band. */
  public Rgba header() {
    return header;
  }

  public Rgba text() {
    return text;
  }

  /** A text colour with a contrast of at least 4.5 on the background. */
  public static Rgba textOn(Rgba background) {
    return legible(on(background).text, background, MIN_TEXT_CONTRAST);
  }

  /** A line colour with a contrast of at least 3 on the background. */
  public static Rgba strokeOn(Rgba background) {
    return legible(on(background).stroke, background, MIN_LINE_CONTRAST);
  }

  private static Rgba legible(Rgba wanted, Rgba background, double contrast) {
    return wanted.contrast(background) >= contrast
        ? wanted
        : Rgba.of(background.isDark() ? 0xffffff : 0);
  }
}
