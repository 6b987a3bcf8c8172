package org.qoca.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.qoca.cli.Main;
import org.qoca.diagram.Condition;
import org.qoca.diagram.Edits;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.ZOrder;
import org.qoca.languages.Language;
import org.qoca.layout.Layouts;

/** Inside the diagram bundle, calls go from the API down to the internals and never back. */
class DiagramLayersTest {
  private static final String API = "org.qoca.diagram";
  private static final ClassGraph DIAGRAM = ClassGraph.of(LivePage.class);

  private static boolean isInternal(String name) {
    return name.startsWith(API + ".internal.");
  }

  /**
   * Any class of the API but an interface, or a value type that needs no internal or convenience.
   */
  private static boolean isConvenience(String name) {
    if (!ClassGraph.packageOf(name).equals(API)) {
      return false;
    }
    try {
      Class<?> type = Class.forName(name);
      boolean value = type.isRecord() || type.isEnum() || Exception.class.isAssignableFrom(type);
      return !type.isInterface()
          && !(value
              && DIAGRAM
                  .edges(name::equals, used -> isInternal(used) || isConvenience(used))
                  .isEmpty());
    } catch (ClassNotFoundException fault) {
      throw new AssertionError(fault);
    }
  }

  @Test
  void internalsUseOnlyTheInterfacesAndValuesOfTheApi() {
    assertEquals(
        List.of(), DIAGRAM.edges(DiagramLayersTest::isInternal, DiagramLayersTest::isConvenience));
  }

  @Test
  void conveniencesAreToldFromValues() {
    assertTrue(isConvenience(Edits.class.getName()));
    assertTrue(isConvenience(ZOrder.class.getName()));
    assertFalse(isConvenience(Condition.class.getName()));
    assertFalse(
        DIAGRAM.edges(DiagramLayersTest::isInternal, Condition.class.getName()::equals).isEmpty());
  }

  @Test
  void internalPackagesFormNoCycle() {
    assertEquals(Set.of(), DIAGRAM.restrictedTo(DiagramLayersTest::isInternal).packages().cycles());
  }

  @Test
  void aCycleOfPackagesIsFoundThoughTheClassesFormNone() {
    ClassGraph graph = new ClassGraph(Map.of("a.A", Set.of("b.B"), "b.B", Set.of("a.C", "c.D")));
    assertEquals(Set.of(), graph.cycles());
    assertEquals(Set.of(Set.of("a", "b")), graph.packages().cycles());
  }

  @Test
  void otherBundlesUseNoInternals() {
    for (Class<?> bundle : List.of(Layouts.class, Language.class, Main.class)) {
      assertEquals(
          List.of(), ClassGraph.of(bundle).edges(user -> true, DiagramLayersTest::isInternal));
    }
  }
}
