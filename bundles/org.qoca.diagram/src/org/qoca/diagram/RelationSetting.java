package org.qoca.diagram;

import org.eclipse.emf.ecore.EAttribute;

/**
 * An attribute of a relation as the user edits it.
 *
 * @param least for a number, the least value that may be entered
 * @param most for a number, the greatest
 */
public record RelationSetting(EAttribute attribute, String label, double least, double most) {}
