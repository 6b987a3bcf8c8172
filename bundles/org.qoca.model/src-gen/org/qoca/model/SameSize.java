/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Same Size</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * All members have the same width (axis x) or height (axis y).
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.SameSize#getAxis <em>Axis</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getSameSize()
 * @model annotation="urn:qoca:validation members='2..*' guidelines='false'"
 * @generated
 */
public interface SameSize extends Relation {
	/**
	 * Returns the value of the '<em><b>Axis</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Axis}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axis</em>' attribute.
	 * @see org.qoca.model.Axis
	 * @see #setAxis(Axis)
	 * @see org.qoca.model.QocaPackage#getSameSize_Axis()
	 * @model
	 * @generated
	 */
	Axis getAxis();

	/**
	 * Sets the value of the '{@link org.qoca.model.SameSize#getAxis <em>Axis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axis</em>' attribute.
	 * @see org.qoca.model.Axis
	 * @see #getAxis()
	 * @generated
	 */
	void setAxis(Axis value);

} // SameSize
