package org.qoca.languages.internal.registry;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.io.FormatException;
import org.qoca.model.support.TextDecoder;

/**
 * One {@code language} element of the extension point.
 *
 * @param base the address of the contributing plug-in, or of its plugin.xml
 * @param grammar the path of the grammar within it
 */
public record Contribution(String id, String name, String base, String grammar) {
  static final String EXTENSION_POINT = "org.qoca.languages.languages";
  static final String ELEMENT = "language";

  /** Far more than a grammar or a plugin.xml needs; it keeps a wrong file from filling memory. */
  private static final int MAX_BYTES = 1 << 20;

  /** Reads the attributes of an element. Without an id there is nothing to call it by. */
  static Optional<Contribution> of(String base, Function<String, @Nullable String> attributes) {
    String id = Objects.toString(attributes.apply("id"), "");
    String name = Objects.toString(attributes.apply("name"), id);
    String grammar = Objects.toString(attributes.apply("grammar"), "");
    return id.isBlank() ? Optional.empty() : Optional.of(new Contribution(id, name, base, grammar));
  }

  /** Returns all there are: by the registry under OSGi, and otherwise from the class path. */
  public static List<Contribution> installed() {
    URL self = Contribution.class.getResource("Contribution.class");
    return self != null && self.getProtocol().startsWith("bundle")
        ? RegistryContributions.all()
        : ClassPathContributions.in(Contribution.class.getClassLoader());
  }

  /** Returns the text of the grammar. */
  public String read() throws IOException {
    if (grammar.isBlank()) {
      throw new FormatException("its contribution names no grammar");
    }
    return TextDecoder.decodeOrRefuse(bytes(new URL(new URL(base), grammar)), null);
  }

  static byte[] bytes(URL address) throws IOException {
    try (InputStream in = address.openStream()) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new FormatException("it is larger than the limit of 1 MB");
      }
      return bytes;
    }
  }
}
