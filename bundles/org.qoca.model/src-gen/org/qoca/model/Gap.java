/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Gap</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The gap between consecutive members is the distance, or at least that.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Gap#getAxis <em>Axis</em>}</li>
 *   <li>{@link org.qoca.model.Gap#getDistance <em>Distance</em>}</li>
 *   <li>{@link org.qoca.model.Gap#isMinimum <em>Minimum</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getGap()
 * @model annotation="urn:qoca:validation members='2..*' guidelines='true'"
 * @generated
 */
public interface Gap extends Relation {
	/**
	 * Returns the value of the '<em><b>Axis</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Axis}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axis</em>' attribute.
	 * @see org.qoca.model.Axis
	 * @see #setAxis(Axis)
	 * @see org.qoca.model.QocaPackage#getGap_Axis()
	 * @model
	 * @generated
	 */
	Axis getAxis();

	/**
	 * Sets the value of the '{@link org.qoca.model.Gap#getAxis <em>Axis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axis</em>' attribute.
	 * @see org.qoca.model.Axis
	 * @see #getAxis()
	 * @generated
	 */
	void setAxis(Axis value);

	/**
	 * Returns the value of the '<em><b>Distance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Distance</em>' attribute.
	 * @see #setDistance(double)
	 * @see org.qoca.model.QocaPackage#getGap_Distance()
	 * @model
	 * @generated
	 */
	double getDistance();

	/**
	 * Sets the value of the '{@link org.qoca.model.Gap#getDistance <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distance</em>' attribute.
	 * @see #getDistance()
	 * @generated
	 */
	void setDistance(double value);

	/**
	 * Returns the value of the '<em><b>Minimum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Minimum</em>' attribute.
	 * @see #setMinimum(boolean)
	 * @see org.qoca.model.QocaPackage#getGap_Minimum()
	 * @model
	 * @generated
	 */
	boolean isMinimum();

	/**
	 * Sets the value of the '{@link org.qoca.model.Gap#isMinimum <em>Minimum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Minimum</em>' attribute.
	 * @see #isMinimum()
	 * @generated
	 */
	void setMinimum(boolean value);

} // Gap
