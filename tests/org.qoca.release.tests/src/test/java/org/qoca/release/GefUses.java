package org.qoca.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** Lists what a class uses, in the notation of gef-api-to-avoid.txt. */
final class GefUses {
  private final Map<String, ClassNode> classes = new HashMap<>();

  /** Makes the jar's classes known as supertypes, and returns them. */
  List<ClassNode> load(Path jar) throws IOException {
    List<ClassNode> loaded = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".class")) {
          try (InputStream in = zip.getInputStream(entry)) {
            ClassNode type = new ClassNode();
            new ClassReader(in).accept(type, ClassReader.SKIP_DEBUG);
            classes.put(type.name, type);
            loaded.add(type);
          }
        }
      }
    }
    return loaded;
  }

  /** A method that is called or overridden counts for every supertype that could declare it. */
  Set<String> of(ClassNode type) {
    Set<String> uses = new TreeSet<>();
    Remapper recorder =
        new Remapper() {
          @Override
          public String map(String name) {
            uses.add("class " + dotted(name));
            return name;
          }

          @Override
          public String mapMethodName(String owner, String name, String descriptor) {
            Set<String> owners = name.equals("<init>") ? Set.of(owner) : lineage(owner);
            owners.forEach(o -> uses.add("method " + dotted(o) + "." + name + dotted(descriptor)));
            return name;
          }
        };
    type.accept(new ClassRemapper(new ClassNode(), recorder));
    if ((type.access & Opcodes.ACC_INTERFACE) == 0) {
      Set<String> inherited = lineage(type.superName);
      type.interfaces.stream()
          .flatMap(direct -> lineage(direct).stream())
          .filter(implemented -> !inherited.contains(implemented))
          .forEach(implemented -> uses.add("extend " + dotted(implemented)));
      uses.add("extend " + dotted(type.superName));
    }
    return uses;
  }

  private Set<String> lineage(String name) {
    Set<String> lineage = new TreeSet<>(Set.of(name));
    ClassNode type = classes.get(name);
    if (type != null) {
      lineage.addAll(lineage(type.superName));
      type.interfaces.forEach(implemented -> lineage.addAll(lineage(implemented)));
    }
    return lineage;
  }

  private static String dotted(String internalName) {
    return internalName.replace('/', '.');
  }
}
