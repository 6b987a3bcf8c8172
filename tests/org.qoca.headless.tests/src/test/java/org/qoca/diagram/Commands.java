package org.qoca.diagram;

/** Short names for the commands that make relations. */
final class Commands {
  static final RelationCommand ALIGN_LEFT = Relations.command("align-left");
  static final RelationCommand ALIGN_CENTER = Relations.command("align-center-x");
  static final RelationCommand ALIGN_RIGHT = Relations.command("align-right");
  static final RelationCommand ALIGN_TOP = Relations.command("align-top");
  static final RelationCommand ALIGN_MIDDLE = Relations.command("align-center-y");
  static final RelationCommand ALIGN_BOTTOM = Relations.command("align-bottom");
  static final RelationCommand DISTRIBUTE_X = Relations.command("distribute-x");
  static final RelationCommand GAP_X = Relations.command("gap-x");
  static final RelationCommand GAP_Y = Relations.command("gap-y");
  static final RelationCommand MIN_GAP_X = Relations.command("minimum-gap-x");
  static final RelationCommand MIN_GAP_Y = Relations.command("minimum-gap-y");
  static final RelationCommand SAME_WIDTH = Relations.command("same-width");
  static final RelationCommand SAME_HEIGHT = Relations.command("same-height");
  static final RelationCommand MIDPOINT = Relations.command("midpoint");
  static final RelationCommand ASPECT_RATIO = Relations.command("aspect-ratio");
  static final RelationCommand PIN = Relations.command("pin");
  static final RelationCommand FIT_TEXT = Relations.command("fit-text");

  private Commands() {}
}
