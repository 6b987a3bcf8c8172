package org.qoca.languages.internal.registry;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.qoca.model.support.SafeFiles;
import org.qoca.model.support.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Reads every plugin.xml on a plain class path. */
public final class ClassPathContributions {
  private ClassPathContributions() {}

  /** Returns the contributions in class path order. A file that cannot be read is logged. */
  public static List<Contribution> in(ClassLoader loader) {
    List<Contribution> found = new ArrayList<>();
    for (URL file : loader.resources("plugin.xml").toList()) {
      try {
        String xml = SafeXml.decode(Contribution.bytes(file));
        if (xml.contains(Contribution.EXTENSION_POINT)) {
          SafeXml.parse(xml, new PluginXmlHandler(file.toString(), found));
        }
      } catch (IOException unreadable) {
        System.getLogger(Contribution.EXTENSION_POINT)
            .log(Level.WARNING, () -> file + ": " + SafeFiles.describe(unreadable));
      }
    }
    return found;
  }

  @NonNullByDefault({})
  private static final class PluginXmlHandler extends DefaultHandler {
    private final String base;
    private final List<Contribution> found;
    private boolean inExtension;

    PluginXmlHandler(String base, List<Contribution> found) {
      this.base = base;
      this.found = found;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
      if (name.equals("extension")) {
        inExtension = Contribution.EXTENSION_POINT.equals(attributes.getValue("point"));
      } else if (inExtension && name.equals(Contribution.ELEMENT)) {
        Contribution.of(base, attributes::getValue).ifPresent(found::add);
      }
    }
  }
}
