package org.qoca.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qoca.model.Axis;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/** The editor words relations so that shapes can be told apart, and shows no ids. */
class DescriptionsTest {
  @Test
  void namesakesAreToldApartByContainerAndThenByReadingOrder() {
    PageFixture s = PageFixture.open("three-tiers");
    Shape lower = s.box(900, 300);
    Shape upper = s.box(900, 0);
    Shape inside = s.box(620, 140);
    s.edit(tx -> s.named("Orders").setLabel("Cache"));
    assertEquals(
        List.of(
            "“Cache” in “Backend”",
            "“Cache” in “Data”",
            "“Queue”",
            "1st rectangle",
            "2nd rectangle",
            "rectangle in “Frontend”"),
        Stream.of(s.live.element("h"), s.live.element("k"), s.named("Queue"), upper, lower, inside)
            .map(Descriptions::of)
            .toList());
  }

  @Test
  void formulasAndGuidelinesAreWordedTooButCommandsKeepTheIds() {
    PageFixture s = new PageFixture();
    s.line(0);
    s.make(tx -> Edits.addGuideline(tx, Axis.X, 50));
    Relation formula = s.formula("a.left = g1 - 50");
    assertEquals("“A”.left = guideline (x 50) - 50", Descriptions.of(formula));
    assertEquals("r1 (a.left = g1 - 50)", Descriptions.withId(formula));
  }
}
