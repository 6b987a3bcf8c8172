package org.qoca.diagram;

import org.qoca.model.Anchor;
import org.qoca.model.Element;
import org.qoca.model.Shape;

/**
 * A snap line: an anchor of a dragged shape lies on an anchor of another shape or on a guideline.
 *
 * @param position where the line crosses the axis of the anchors
 */
public record Snap(
    Shape shape, Anchor anchor, Element target, Anchor targetAnchor, double position) {}
