package org.qoca.release;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What a client of a bundle can rely on, as lines of text in the JVM's notation. Each line is one
 * promise, so a compatible change only adds lines.
 *
 * @param manifest the main attributes of the bundle's manifest
 * @param classes every class of the bundle, by internal name
 */
record BundleApi(Attributes manifest, Map<String, ClassNode> classes) {
  private static final Pattern MAJOR_VERSION = Pattern.compile(";version=\"?(\\d+)");

  static BundleApi read(Path bundle) throws IOException {
    try (JarFile jar = new JarFile(bundle.toFile())) {
      Map<String, ClassNode> classes = new HashMap<>();
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          try (InputStream in = jar.getInputStream(entry)) {
            ClassNode type = new ClassNode();
            new ClassReader(in).accept(type, ClassReader.SKIP_CODE);
            classes.put(type.name, type);
          }
        }
      }
      return new BundleApi(jar.getManifest().getMainAttributes(), classes);
    }
  }

  /** Returns the lines to record at a release, with each member under the type that declares it. */
  SortedSet<String> listing() {
    return describe(false);
  }

  /** Returns the lines that no longer hold. A member may move to a supertype, or become public. */
  List<String> broken(List<String> promised) {
    Set<String> kept = describe(true);
    return promised.stream()
        .filter(line -> !kept.contains(line))
        .filter(line -> !kept.contains(line.replaceFirst(" protected", " public")))
        .toList();
  }

  private SortedSet<String> describe(boolean withInherited) {
    SortedSet<String> lines = new TreeSet<>();
    String bundle = name(manifest.getValue("Bundle-SymbolicName"));
    for (String export : exports()) {
      Matcher version = MAJOR_VERSION.matcher(export);
      String major = version.find() ? version.group(1) : "0";
      lines.add(bundle + " exports " + name(export) + " at major version " + major);
    }
    for (String required : clauses("Require-Bundle")) {
      if (required.contains("visibility:=reexport")) {
        lines.add(bundle + " reexports " + name(required));
      }
    }
    for (ClassNode type : classes.values()) {
      if (isApi(type)) {
        describeType(type, lines);
        describeMembers(type, type, lines);
        for (String name : supertypes(type)) {
          ClassNode supertype = classes.get(name);
          if (supertype == null || isApi(supertype)) {
            lines.add(type.name + " extends " + name);
          }
          if (supertype != null && (withInherited || !isApi(supertype))) {
            describeMembers(type, supertype, lines);
          }
        }
      }
    }
    return lines;
  }

  /** Splits a header at the commas that are not in quotes, as those of a version range are. */
  private List<String> clauses(String header) {
    String value = Objects.requireNonNullElse(manifest.getValue(header), "");
    return List.of(value.replace(" ", "").split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)"));
  }

  private static String name(String clause) {
    return clause.split(";")[0];
  }

  private List<String> exports() {
    return clauses("Export-Package").stream()
        .filter(clause -> !clause.contains("x-internal:=true") && !clause.contains("x-friends:="))
        .toList();
  }

  private boolean isApi(ClassNode type) {
    String packageName = type.name.replaceFirst("/[^/]*$", "").replace('/', '.');
    return isVisible(access(type))
        && exports().stream().anyMatch(export -> name(export).equals(packageName))
        && (type.nestHostClass == null || isApi(classes.get(type.nestHostClass)));
  }

  /** A nested type's declared modifiers are only in its InnerClasses entry. */
  private static int access(ClassNode type) {
    for (InnerClassNode inner : type.innerClasses) {
      if (inner.name.equals(type.name)) {
        return inner.access;
      }
    }
    return type.access;
  }

  private static boolean isVisible(int access) {
    return has(access, ACC_PUBLIC | ACC_PROTECTED) && !has(access, ACC_SYNTHETIC);
  }

  private static boolean has(int access, int anyOf) {
    return (access & anyOf) != 0;
  }

  private static String modifiers(int access) {
    return (has(access, ACC_PUBLIC) ? " public" : " protected")
        + (has(access, ACC_STATIC) ? " static" : "");
  }

  private static boolean isExtensible(ClassNode type) {
    return !has(type.access, ACC_FINAL) && type.permittedSubclasses == null;
  }

  /** The search ends at types of other bundles. */
  private Set<String> supertypes(ClassNode type) {
    List<String> direct = new ArrayList<>(type.interfaces);
    direct.add(type.superName);
    Set<String> all = new TreeSet<>(direct);
    for (String name : direct) {
      if (classes.containsKey(name)) {
        all.addAll(supertypes(classes.get(name)));
      }
    }
    all.remove("java/lang/Object");
    return all;
  }

  private static void describeType(ClassNode type, Set<String> lines) {
    String kind = has(type.access, ACC_INTERFACE) ? " interface" : " class";
    lines.add(type.name + modifiers(access(type)) + kind);
    if (isExtensible(type)) {
      lines.add(type.name + " is neither final nor sealed");
    }
    if (!has(type.access, ACC_ABSTRACT)) {
      lines.add(type.name + " is not abstract");
    }
  }

  /** Describes the members that a type declares, or inherits from {@code owner}. */
  private void describeMembers(ClassNode type, ClassNode owner, Set<String> lines) {
    for (FieldNode field : owner.fields) {
      if (isVisible(field.access)) {
        // A compiler copies a constant's value into its clients, so the value is a promise too.
        lines.add(
            (type.name + "." + field.name + modifiers(field.access))
                + (has(field.access, ACC_FINAL) ? " final " : " ")
                + Objects.requireNonNullElse(field.signature, field.desc)
                + (field.value == null || isRenumbered(owner, field) ? "" : " = " + field.value));
      }
    }
    for (MethodNode method : owner.methods) {
      if (isVisible(method.access) && (owner == type || isInherited(owner, method))) {
        describeMethod(type, method, lines);
      }
    }
  }

  /**
   * EMF numbers enumerations after the classes, and counts each class's features. No metamodel can
   * grow without changing these, so only their names are promised.
   */
  private boolean isRenumbered(ClassNode owner, FieldNode constant) {
    ClassNode literals = classes.get(owner.name + "$Literals");
    return literals != null
        && (constant.name.endsWith("_FEATURE_COUNT")
            || literals.fields.stream()
                .anyMatch(
                    same -> same.name.equals(constant.name) && same.desc.endsWith("/EEnum;")));
  }

  private static boolean isInherited(ClassNode owner, MethodNode method) {
    return !method.name.equals("<init>")
        && !(has(owner.access, ACC_INTERFACE) && has(method.access, ACC_STATIC));
  }

  private static void describeMethod(ClassNode type, MethodNode method, Set<String> lines) {
    String member = type.name + "." + method.name + method.desc;
    lines.add(
        member
            + modifiers(method.access)
            + (method.signature == null ? "" : " " + method.signature)
            + (method.exceptions.isEmpty() ? "" : " throws " + new TreeSet<>(method.exceptions)));
    if (has(method.access, ACC_VARARGS)) {
      lines.add(member + " takes varargs");
    }
    if (isExtensible(type) && !method.name.equals("<init>") && !has(method.access, ACC_STATIC)) {
      if (!has(method.access, ACC_ABSTRACT)) {
        lines.add(member + " is not abstract");
      }
      if (!has(type.access, ACC_INTERFACE) && !has(method.access, ACC_FINAL)) {
        lines.add(member + " is not final");
      }
    }
  }
}
