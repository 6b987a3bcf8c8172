package org.qoca.editor.internal.editparts;

import org.qoca.diagram.End;
import org.qoca.diagram.Handle;
import org.qoca.model.Connector;
import org.qoca.model.Shape;
import org.qoca.scene.Vec;

/** A place on the screen by which a part of the selection is dragged. */
public sealed interface Grip {
  Vec at();

  /** A side or corner of a shape. */
  record Resize(Vec at, Shape shape, Handle handle) implements Grip {}

  /** An arrow beside a shape, from which a connector starts; the way is a unit vector. */
  record Sprout(Vec at, Shape shape, Vec way) implements Grip {}

  /** An end of a connector. */
  record Tip(Vec at, Connector connector, End end) implements Grip {}

  /** A bend point of a connector. */
  record Bend(Vec at, Connector connector, int index) implements Grip {}

  /** A stretch of a connector, which a drag bends or shifts. */
  record Stretch(Vec at, Connector connector) implements Grip {}
}
