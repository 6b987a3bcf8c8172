package org.qoca.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.qoca.exchange.Samples.read;
import static org.qoca.exchange.Samples.shape;
import static org.qoca.exchange.Samples.text;
import static org.qoca.exchange.Samples.withoutProperties;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import javax.xml.xpath.XPathFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EcorePackage;
import org.junit.jupiter.api.Test;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Gap;
import org.qoca.model.Graphic;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.SolverKind;
import org.qoca.model.io.DocumentFormat;
import org.qoca.model.support.Progress;
import org.xml.sax.InputSource;

class DrawioRoundTripTest {
  private static final QocaFactory MODEL = QocaFactory.eINSTANCE;
  private static final List<String> LABELS =
      List.of(
          "",
          "a < b & \"c\" 'd'",
          "<b>not bold</b>",
          " two  spaces \n\nend\n",
          "%x% 日本語\t😀",
          "a;b=c");

  @Test
  void whatWasNotUnderstoodIsWrittenBack() throws Exception {
    String source = text("orders.drawio");
    String written = write(read(source).document());
    for (String path :
        List.of(
            "//mxCell[@id='take']/@style",
            "//mxCell[@id='take']/@value",
            "//mxCell[@id='oven']/@style",
            "//mxCell[@id='round']/@style",
            "//mxCell[@id='round']/@parent",
            "//mxCell[@id='idea']/@parent",
            "//mxCell[@id='drafts']/@visible",
            "//mxCell[@id='into']/@target",
            "//mxCell[@id='box']//mxRectangle/@width",
            "//object[@id='pay']/@label",
            "//object[@id='pay']/@link",
            "//object[@id='pay']//mxGeometry/@x",
            "//mxGraphModel/@pageWidth")) {
      assertFalse(at(source, path).isEmpty(), path);
      assertEquals(at(source, path), at(written, path), path);
    }
    assertEquals(
        withoutProperties(read(source).document()), withoutProperties(read(written).document()));
  }

  @Test
  void anEditChangesOnlyItsOwnEntries() throws Exception {
    Document document = read(text("orders.drawio")).document();
    Shape take = shape(document.getPages().get(0), "take");
    take.setFill("#00ff00");
    take.setLabel("x<y\nz");
    String written = write(document);
    assertEquals(
        "rounded=1;whiteSpace=wrap;html=1;myOwnKey=kept;fillColor=#00ff00;fontStyle=1;",
        at(written, "//mxCell[@id='take']/@style"));
    assertEquals("x&lt;y<br>z", at(written, "//mxCell[@id='take']/@value"));
  }

  @Test
  void anyStyleComesBackExactly() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Document document = randomDocument(new Random(seed));
      Document again = read(write(document)).document();
      assertEquals(withoutProperties(document), withoutProperties(again), "seed " + seed);
      assertEquals(
          withoutProperties(document),
          withoutProperties(read(write(again)).document()),
          "seed " + seed);
    }
  }

  @Test
  void relationsGuidelinesAndSettingsComeBack() throws IOException {
    Document document = related();
    assertEquals(withoutProperties(document), withoutProperties(read(write(document)).document()));
  }

  @Test
  void changesMadeInDrawioWin() throws IOException {
    String written =
        write(related())
            .replaceAll("<mxCell id=\"c\".*", "")
            .replaceAll("(<mxCell id=\"a\".*?fillColor=)#\\w+", "$1#123456");
    ImportResult read = read(written);
    Page page = read.document().getPages().get(0);
    assertEquals("#123456", shape(page, "a").getFill());
    assertNull(shape(page, "b").getFill());
    assertEquals(List.of("rank1"), page.getRelations().stream().map(Relation::getId).toList());
    assertEquals("simplified: 2 relations dropped with a deleted shape", read.summary());
  }

  @Test
  void nodesCalledLikeTheRootAndTheLayerKeepTheirIds() throws IOException {
    Document document = read("digraph { s [style=invis]; s -> 0 -> 1 }").document();
    assertEquals(withoutProperties(document), withoutProperties(read(write(document)).document()));
  }

  private static Document related() throws IOException {
    Document document = read("graph { {rank=same a b} subgraph cluster { c } }").document();
    Page page = document.getPages().get(0);
    document.setSolver(SolverKind.CASSOWARY);
    page.setNoOverlap(true);
    page.setLanguage("tree");
    Guideline guideline = MODEL.createGuideline();
    guideline.setId("g");
    guideline.setPosition(12.5);
    page.getGuidelines().add(guideline);
    Recognition recognition = MODEL.createRecognition();
    recognition.setId("seen");
    recognition.setLanguage("tree");
    recognition.setRule("node");
    recognition.getParts().add(MODEL.createPart());
    recognition.getParts().get(0).setRole("root");
    recognition.getParts().get(0).setElement(shape(page, "c"));
    page.getRecognitions().add(recognition);
    Gap gap = MODEL.createGap();
    gap.setId("gap");
    gap.setDistance(7);
    gap.setPreferred(true);
    gap.setOrigin(recognition);
    gap.getMembers().addAll(List.of(guideline, shape(page, "a")));
    page.getRelations().add(gap);
    // draw.io lists a child straight after its parent.
    page.getShapes().move(1, shape(page, "c"));
    return document;
  }

  private static Document randomDocument(Random random) {
    Document document = DocumentFormat.newDocument();
    Page page = document.getPages().get(0);
    for (ShapeKind kind : ShapeKind.VALUES) {
      Shape shape = scrambled(MODEL.createShape(), "s" + kind, random);
      shape.setKind(kind);
      page.getShapes().add(shape);
    }
    for (int i = 0; i < 10; i++) {
      Connector connector = scrambled(MODEL.createConnector(), "c" + i, random);
      connector.setSource(page.getShapes().get(random.nextInt(20)));
      connector.setTargetPoint(MODEL.createPoint());
      connector.setLabelPosition(0.25);
      connector.getCaptions().add(scrambled(MODEL.createCaption(), "t" + i, random));
      connector.getCaptions().get(0).setPosition(0.75);
      page.getConnectors().add(connector);
    }
    return document;
  }

  private static <T extends Graphic> T scrambled(T graphic, String id, Random random) {
    for (EAttribute attribute : graphic.eClass().getEAllAttributes()) {
      if (random.nextBoolean() || attribute.getName().equals("hidden")) {
        continue;
      }
      if (attribute.getEType() instanceof EEnum choices) {
        List<EEnumLiteral> literals = choices.getELiterals();
        graphic.eSet(attribute, literals.get(random.nextInt(literals.size())).getInstance());
      } else if (attribute.getEType() == EcorePackage.Literals.EDOUBLE) {
        graphic.eSet(attribute, 0.25 + random.nextInt(200) / 4.0);
      } else if (attribute.getEType() == EcorePackage.Literals.EBOOLEAN) {
        graphic.eSet(attribute, random.nextBoolean());
      } else if (attribute.getName().matches("fill|stroke|textColor")) {
        graphic.eSet(attribute, List.of("none", "#102030", "#a0b0c033").get(random.nextInt(3)));
      } else if (attribute.getName().matches("label|fontFamily")) {
        graphic.eSet(attribute, LABELS.get(random.nextInt(LABELS.size())));
      }
    }
    graphic.setId(id);
    return graphic;
  }

  private static String write(Document document) throws IOException {
    return new String(
        DiagramFiles.toBytes(document, FileFormat.DRAWIO, ExportOptions.DEFAULT, Progress.NONE),
        StandardCharsets.UTF_8);
  }

  private static String at(String xml, String path) throws Exception {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(path, new InputSource(new StringReader(xml)));
  }
}
