package org.qoca.languages;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.languages.internal.grammar.Grammar;
import org.qoca.languages.internal.registry.ClassPathContributions;
import org.qoca.languages.internal.registry.Contribution;
import org.qoca.model.support.SafeFiles;

/** A visual language. Its grammar is read when it is first needed. */
public final class Language {
  private final Contribution source;
  private @Nullable Grammar grammar;

  private Language(Contribution source) {
    this.source = source;
  }

  /** Returns the installed languages, by name. Of two with the same id, the first counts. */
  public static List<Language> installed() {
    return InstalledLanguages.ALL;
  }

  /** Holds the list, so that it is looked up at its first use. */
  private static final class InstalledLanguages {
    static final List<Language> ALL = of(Contribution.installed());
  }

  /** Returns the languages of the plug-ins on a plain class path. */
  public static List<Language> onClassPath(ClassLoader loader) {
    return of(ClassPathContributions.in(loader));
  }

  private static List<Language> of(List<Contribution> contributions) {
    Set<String> ids = new HashSet<>();
    return contributions.stream()
        .filter(contribution -> ids.add(contribution.id()))
        .map(Language::new)
        .sorted(Comparator.comparing(Language::name))
        .toList();
  }

  /** Returns the id that pages and the command line use. */
  public String id() {
    return source.id();
  }

  /** Returns the name that menus show. */
  public String name() {
    return source.name();
  }

  /**
   * The grammar, or empty if it has a fault. This is for automatic recognition, which stays silent;
   * explicit commands report the fault.
   */
  Optional<Grammar> readableGrammar() {
    try {
      return Optional.of(grammar());
    } catch (GrammarException unreadable) {
      return Optional.empty();
    }
  }

  Grammar grammar() throws GrammarException {
    Grammar known = grammar;
    if (known != null) {
      return known;
    }
    String place = "language " + id() + ": " + source.grammar() + ": ";
    try {
      Grammar read = Grammar.parse(source.read());
      grammar = read;
      return read;
    } catch (FileNotFoundException absent) {
      throw new GrammarException(place + "no such file in the plug-in");
    } catch (IOException unreadable) {
      throw new GrammarException(place + SafeFiles.describe(unreadable));
    } catch (GrammarException fault) {
      throw new GrammarException(place + fault.getMessage());
    }
  }
}
