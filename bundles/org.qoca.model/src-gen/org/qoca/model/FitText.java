/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Fit Text</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Each member is large enough for its label.
 * <!-- end-model-doc -->
 *
 *
 * @see org.qoca.model.QocaPackage#getFitText()
 * @model annotation="urn:qoca:validation members='1..*' guidelines='false'"
 * @generated
 */
public interface FitText extends Relation {
} // FitText
