package org.qoca.diagram;

import org.eclipse.jdt.annotation.Nullable;
import org.qoca.scene.Vec;

/**
 * The small plate by which a relation is picked on the screen. It shows a glyph, or else a text.
 *
 * @param position where its centre belongs
 * @param escape the unit vector along which it moves while something else is in that place
 */
public record RelationBadge(@Nullable LineGlyph glyph, String text, Vec position, Vec escape) {}
