package org.qoca.diagram;

import org.qoca.model.Element;
import org.qoca.model.Relation;

/**
 * A step in the chain by which a drag has moved other shapes.
 *
 * @param from the member that passed the movement on to the others
 */
public record Link(Relation relation, Element from) {}
