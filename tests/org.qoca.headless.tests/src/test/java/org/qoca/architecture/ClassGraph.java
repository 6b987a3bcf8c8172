package org.qoca.architecture;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** Which compiled classes of one bundle use which others, as jdeps finds it. */
public final class ClassGraph {
  private static final Pattern EDGE = Pattern.compile("(?m)^\\s+(\\S+)\\s+->\\s+(\\S+)");

  private final Map<String, Set<String>> uses;

  ClassGraph(Map<String, Set<String>> uses) {
    this.uses = uses;
  }

  /** Reads the classes in and below the package of a class, from where that was loaded. */
  public static ClassGraph of(Class<?> member) {
    try {
      return read(
          Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()),
          member.getPackageName());
    } catch (URISyntaxException fault) {
      throw new IllegalStateException(fault);
    }
  }

  /**
   * Reads the classes in and below a package from a folder or jar. A nested class counts as its
   * top-level class, and only uses of the project's own classes are kept.
   */
  public static ClassGraph read(Path classes, String root) {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(
                out,
                out,
                "-verbose:class",
                "-filter:none",
                "-include",
                Pattern.quote(root) + "\\..*",
                classes.toString());
    Map<String, Set<String>> uses = new TreeMap<>();
    Matcher edge = EDGE.matcher(report.toString());
    while (edge.find()) {
      String from = topLevel(edge.group(1));
      String to = topLevel(edge.group(2));
      Set<String> used = uses.computeIfAbsent(from, key -> new TreeSet<>());
      if (to.startsWith("org.qoca.") && !to.equals(from)) {
        used.add(to);
      }
    }
    if (status != 0 || uses.isEmpty()) {
      throw new IllegalStateException(
          "jdeps read no classes of " + root + " in " + classes + ": " + report);
    }
    return new ClassGraph(uses);
  }

  private static String topLevel(String name) {
    return name.replaceFirst("\\$.*", "");
  }

  /** Returns the package of a class. */
  public static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('.'));
  }

  /** Returns each use of a class of one sort by a class of another, as {@code user -> used}. */
  public List<String> edges(Predicate<String> from, Predicate<String> to) {
    return uses.keySet().stream()
        .filter(from)
        .flatMap(user -> uses.get(user).stream().filter(to).map(used -> user + " -> " + used))
        .toList();
  }

  /** Returns the graph of the chosen nodes alone. */
  public ClassGraph restrictedTo(Predicate<String> chosen) {
    Map<String, Set<String>> kept = new TreeMap<>();
    for (String user : uses.keySet().stream().filter(chosen).toList()) {
      kept.put(
          user,
          uses.get(user).stream().filter(chosen).collect(Collectors.toCollection(TreeSet::new)));
    }
    return new ClassGraph(kept);
  }

  /** Returns the graph whose nodes are the packages of these classes. */
  public ClassGraph packages() {
    Map<String, Set<String>> merged = new TreeMap<>();
    uses.forEach(
        (user, used) -> {
          Set<String> packages = merged.computeIfAbsent(packageOf(user), key -> new TreeSet<>());
          used.forEach(each -> packages.add(packageOf(each)));
          packages.remove(packageOf(user));
        });
    return new ClassGraph(merged);
  }

  /** Returns the strongly connected components of more than one node: the nodes of each cycle. */
  public Set<Set<String>> cycles() {
    Map<String, Set<String>> reachable = new TreeMap<>();
    uses.keySet().forEach(node -> reachable.put(node, reachableFrom(node)));
    Set<Set<String>> cycles = new LinkedHashSet<>();
    reachable.forEach(
        (node, reached) -> {
          Set<String> component = new TreeSet<>(reached);
          component.removeIf(other -> !reachable.getOrDefault(other, Set.of()).contains(node));
          if (component.size() > 1) {
            cycles.add(component);
          }
        });
    return cycles;
  }

  private Set<String> reachableFrom(String start) {
    Set<String> reached = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      uses.getOrDefault(waiting.remove(), Set.of()).stream()
          .filter(reached::add)
          .forEach(waiting::add);
    }
    return reached;
  }
}
