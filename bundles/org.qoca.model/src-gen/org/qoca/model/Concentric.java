/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Concentric</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * All members have the same centre.
 * <!-- end-model-doc -->
 *
 *
 * @see org.qoca.model.QocaPackage#getConcentric()
 * @model annotation="urn:qoca:validation members='2..*' guidelines='false'"
 * @generated
 */
public interface Concentric extends Relation {
} // Concentric
