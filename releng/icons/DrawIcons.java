import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import javax.imageio.ImageIO;

/** Draws icons.txt as PNG files. From the project's root: java releng/icons/DrawIcons.java */
public final class DrawIcons {
  private static final int GRID = 16;
  private static final int TINT = 56;
  private static final Map<String, Integer> COLORS =
      Map.of(
          "grey", 0x7d8794, "blue", 0x3b82f6, "pink", 0xe5539a, "amber", 0xf5a623, "white",
          0xffffff, "ink", 0x20242b);
  private static final Map<String, Float> WIDTHS =
      Map.of("line", 1f, "box", 1f, "bold", 1.5f, "heavy", 2f, "fill", 0f);
  private static final Map<String, AffineTransform> MIRRORS =
      Map.of(
          "turned", new AffineTransform(0, 1, 1, 0, 0, 0),
          "flipped", new AffineTransform(-1, 0, 0, 1, GRID, 0));

  private record Layer(String pen, Color color, Path2D path) {
    Layer mirrored(AffineTransform mirror) {
      return new Layer(pen, color, new Path2D.Double(path, mirror));
    }
  }

  private DrawIcons() {}

  public static void main(String[] arguments) throws IOException {
    Map<String, List<Layer>> icons = new LinkedHashMap<>();
    for (String line : Files.readAllLines(Path.of("releng/icons/icons.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] words = line.split(" +");
        icons.put(
            words[0],
            words[1].equals("=")
                ? icons.get(words[2]).stream().map(l -> l.mirrored(MIRRORS.get(words[3]))).toList()
                : layers(line.substring(words[0].length())));
      }
    }
    List<Layer> application = icons.remove("application");
    for (int size : new int[] {16, 32, 48, 128, 256}) {
      write(application, size, "bundles/org.qoca.workbench/icons/qoca" + size + ".png");
    }
    write(application, 256, "bundles/org.qoca.workbench/icons/qoca128@2x.png");
    for (Map.Entry<String, List<Layer>> icon : icons.entrySet()) {
      String file = "bundles/org.qoca.editor/icons/" + icon.getKey();
      write(icon.getValue(), GRID, file + ".png");
      write(icon.getValue(), 2 * GRID, file + "@2x.png");
    }
  }

  private static List<Layer> layers(String text) {
    List<Layer> layers = new ArrayList<>();
    for (String layer : text.split("\\|")) {
      Scanner in = new Scanner(layer).useLocale(Locale.ROOT);
      layers.add(new Layer(in.next(), new Color(COLORS.get(in.next())), path(in)));
    }
    return layers;
  }

  private static Path2D path(Scanner in) {
    Path2D path = new Path2D.Double();
    while (in.hasNext()) {
      String step = in.next();
      double[] n = new double[6];
      for (int i = 0; in.hasNextDouble(); i++) {
        n[i] = in.nextDouble();
      }
      switch (step) {
        case "M" -> path.moveTo(n[0], n[1]);
        case "L" -> path.lineTo(n[0], n[1]);
        case "H" -> path.lineTo(n[0], path.getCurrentPoint().getY());
        case "V" -> path.lineTo(path.getCurrentPoint().getX(), n[0]);
        case "C" -> path.curveTo(n[0], n[1], n[2], n[3], n[4], n[5]);
        case "Z" -> path.closePath();
        case "R" ->
            path.append(
                new RoundRectangle2D.Double(n[0], n[1], n[2], n[3], 2 * n[4], 2 * n[4]), false);
        case "O" ->
            path.append(new Ellipse2D.Double(n[0] - n[2], n[1] - n[2], 2 * n[2], 2 * n[2]), false);
        default -> throw new IllegalArgumentException("no such step: " + step);
      }
    }
    return path;
  }

  private static void write(List<Layer> layers, int size, String file) throws IOException {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.scale((double) size / GRID, (double) size / GRID);
    for (Layer layer : layers) {
      if (layer.pen().equals("box")) {
        g.setColor(new Color(layer.color().getRGB() & 0xffffff | TINT << 24, true));
        g.fill(layer.path());
      }
      g.setColor(layer.color());
      g.setStroke(
          new BasicStroke(WIDTHS.get(layer.pen()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      if (layer.pen().equals("fill")) {
        g.fill(layer.path());
      } else {
        g.draw(layer.path());
      }
    }
    ImageIO.write(image, "png", new File(file));
  }
}
