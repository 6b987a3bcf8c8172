/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Distribute</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The gaps between consecutive members are equal.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Distribute#getAxis <em>Axis</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getDistribute()
 * @model annotation="urn:qoca:validation members='3..*' guidelines='true'"
 * @generated
 */
public interface Distribute extends Relation {
	/**
	 * Returns the value of the '<em><b>Axis</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Axis}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axis</em>' attribute.
	 * @see org.qoca.model.Axis
	 * @see #setAxis(Axis)
	 * @see org.qoca.model.QocaPackage#getDistribute_Axis()
	 * @model
	 * @generated
	 */
	Axis getAxis();

	/**
	 * Sets the value of the '{@link org.qoca.model.Distribute#getAxis <em>Axis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axis</em>' attribute.
	 * @see org.qoca.model.Axis
	 * @see #getAxis()
	 * @generated
	 */
	void setAxis(Axis value);

} // Distribute
