/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Guideline</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An endless line that shapes align on. On axis x it is vertical, at x = position.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Guideline#getAxis <em>Axis</em>}</li>
 *   <li>{@link org.qoca.model.Guideline#getPosition <em>Position</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getGuideline()
 * @model
 * @generated
 */
public interface Guideline extends Element {
	/**
	 * Returns the value of the '<em><b>Axis</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Axis}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axis</em>' attribute.
	 * @see org.qoca.model.Axis
	 * @see #setAxis(Axis)
	 * @see org.qoca.model.QocaPackage#getGuideline_Axis()
	 * @model
	 * @generated
	 */
	Axis getAxis();

	/**
	 * Sets the value of the '{@link org.qoca.model.Guideline#getAxis <em>Axis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axis</em>' attribute.
	 * @see org.qoca.model.Axis
	 * @see #getAxis()
	 * @generated
	 */
	void setAxis(Axis value);

	/**
	 * Returns the value of the '<em><b>Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Position</em>' attribute.
	 * @see #setPosition(double)
	 * @see org.qoca.model.QocaPackage#getGuideline_Position()
	 * @model
	 * @generated
	 */
	double getPosition();

	/**
	 * Sets the value of the '{@link org.qoca.model.Guideline#getPosition <em>Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Position</em>' attribute.
	 * @see #getPosition()
	 * @generated
	 */
	void setPosition(double value);

} // Guideline
