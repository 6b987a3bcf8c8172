/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Midpoint</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The centre of the first of three members is midway between those of the other two.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Midpoint#getAxes <em>Axes</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getMidpoint()
 * @model annotation="urn:qoca:validation members='3' guidelines='false'"
 * @generated
 */
public interface Midpoint extends Relation {
	/**
	 * Returns the value of the '<em><b>Axes</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Axes}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axes</em>' attribute.
	 * @see org.qoca.model.Axes
	 * @see #setAxes(Axes)
	 * @see org.qoca.model.QocaPackage#getMidpoint_Axes()
	 * @model
	 * @generated
	 */
	Axes getAxes();

	/**
	 * Sets the value of the '{@link org.qoca.model.Midpoint#getAxes <em>Axes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axes</em>' attribute.
	 * @see org.qoca.model.Axes
	 * @see #getAxes()
	 * @generated
	 */
	void setAxes(Axes value);

} // Midpoint
