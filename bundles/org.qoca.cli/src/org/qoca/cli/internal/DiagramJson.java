package org.qoca.cli.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Document;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.Part;
import org.qoca.model.Point;
import org.qoca.model.QocaPackage;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Box;
import org.qoca.scene.Scene;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** Writes the structure and geometry of a document as the JSON that {@code inspect} prints. */
final class DiagramJson {
  private interface Fields<T> {
    void write(T item) throws IOException;
  }

  private final JsonWriter json;

  DiagramJson(Writer out) {
    json = new JsonWriter(out);
    json.setIndent("  ");
  }

  void write(Document document) throws IOException {
    json.beginObject();
    list("pages", document.getPages(), this::page);
    json.endObject().flush();
  }

  private void page(Page page) throws IOException {
    json.name("name").value(page.getName());
    Scene scene = new Scene(page, Theme.LIGHT);
    list("shapes", page.getShapes(), shape -> shape(shape, scene));
    list("connectors", page.getConnectors(), connector -> connector(connector, scene));
    list("guidelines", page.getGuidelines(), this::guideline);
    list("relations", page.getRelations(), this::relation);
    list("recognitions", page.getRecognitions(), this::recognition);
  }

  private void shape(Shape shape, Scene scene) throws IOException {
    json.name("kind").value(shape.getKind().getLiteral()).name("label").value(shape.getLabel());
    box(Box.of(shape));
    reference("parent", shape.getParent());
    json.name("hidden").value(shape.isHidden());
    labelBox(shape, !shape.isHidden(), scene);
  }

  private void connector(Connector connector, Scene scene) throws IOException {
    reference("source", connector.getSource());
    reference("target", connector.getTarget());
    json.name("label").value(connector.getLabel());
    if (connector.getSource() == null) {
      object(json.name("sourcePoint"), connector.getSourcePoint(), this::point);
    }
    if (connector.getTarget() == null) {
      object(json.name("targetPoint"), connector.getTargetPoint(), this::point);
    }
    if (connector.getSourceHost() != null) {
      reference("sourceHost", connector.getSourceHost());
    }
    if (connector.getTargetHost() != null) {
      reference("targetHost", connector.getTargetHost());
    }
    list("bendPoints", connector.getBendPoints(), this::point);
    list("captions", connector.getCaptions(), caption -> caption(caption, scene));
    json.name("hidden").value(connector.isHidden());
    labelBox(connector, !connector.isHidden(), scene);
    list("route", scene.route(connector).points(), this::position);
  }

  private void labelBox(Graphic graphic, boolean drawn, Scene scene) throws IOException {
    json.name("labelBox");
    if (drawn && graphic.getLabel() != null && !graphic.getLabel().isBlank()) {
      object(json, scene.labelBox(graphic), this::box);
    } else {
      json.nullValue();
    }
  }

  private void box(Box box) throws IOException {
    json.name("x").value(box.x()).name("y").value(box.y());
    json.name("width").value(box.width()).name("height").value(box.height());
  }

  private void position(Vec position) throws IOException {
    json.name("x").value(position.x()).name("y").value(position.y());
  }

  private void point(Point point) throws IOException {
    position(Vec.of(point));
  }

  private void caption(Caption caption, Scene scene) throws IOException {
    json.name("label").value(caption.getLabel());
    labelBox(caption, !caption.isHidden() && !((Connector) caption.eContainer()).isHidden(), scene);
  }

  private void guideline(Guideline guideline) throws IOException {
    json.name("axis").value(guideline.getAxis().getLiteral());
    json.name("position").value(guideline.getPosition());
  }

  private void relation(Relation relation) throws IOException {
    String kind = relation.eClass().getName().replaceAll("(?<=.)(?=\\p{Upper})", "-");
    json.name("kind").value(kind.toLowerCase(Locale.ROOT)).name("members").beginArray();
    for (Element member : relation.getMembers()) {
      json.value(member.getId());
    }
    json.endArray();
    for (EAttribute attribute : relation.eClass().getEAllAttributes()) {
      if (attribute != QocaPackage.Literals.ELEMENT__ID) {
        setting(attribute.getName(), relation.eGet(attribute));
      }
    }
    reference("origin", relation.getOrigin());
  }

  private void setting(String name, Object value) throws IOException {
    if (value instanceof Double number) {
      json.name(name).value(number);
    } else if (value instanceof Boolean flag) {
      json.name(name).value(flag);
    } else {
      json.name(name).value(value.toString());
    }
  }

  private void recognition(Recognition recognition) throws IOException {
    json.name("language").value(recognition.getLanguage());
    json.name("rule").value(recognition.getRule());
    json.name("rejected").value(recognition.isRejected());
    list("parts", recognition.getParts(), this::part);
  }

  private void part(Part part) throws IOException {
    json.name("role").value(part.getRole());
    reference("element", part.getElement());
  }

  private void reference(String name, @Nullable Element element) throws IOException {
    json.name(name).value(element == null ? null : element.getId());
  }

  private <T> void list(String name, List<T> items, Fields<T> fields) throws IOException {
    json.name(name).beginArray();
    for (T item : items) {
      object(json, item, fields);
    }
    json.endArray();
  }

  private static <T> void object(JsonWriter out, T item, Fields<T> fields) throws IOException {
    out.beginObject();
    if (item instanceof Element element) {
      out.name("id").value(element.getId());
    }
    fields.write(item);
    out.endObject();
  }
}
