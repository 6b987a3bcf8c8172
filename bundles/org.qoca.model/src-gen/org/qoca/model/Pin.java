/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pin</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The top left corner of the one member stays at (x, y).
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Pin#getX <em>X</em>}</li>
 *   <li>{@link org.qoca.model.Pin#getY <em>Y</em>}</li>
 *   <li>{@link org.qoca.model.Pin#getAxes <em>Axes</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getPin()
 * @model annotation="urn:qoca:validation members='1' guidelines='true'"
 * @generated
 */
public interface Pin extends Relation {
	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(double)
	 * @see org.qoca.model.QocaPackage#getPin_X()
	 * @model
	 * @generated
	 */
	double getX();

	/**
	 * Sets the value of the '{@link org.qoca.model.Pin#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(double value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(double)
	 * @see org.qoca.model.QocaPackage#getPin_Y()
	 * @model
	 * @generated
	 */
	double getY();

	/**
	 * Sets the value of the '{@link org.qoca.model.Pin#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(double value);

	/**
	 * Returns the value of the '<em><b>Axes</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Axes}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axes</em>' attribute.
	 * @see org.qoca.model.Axes
	 * @see #setAxes(Axes)
	 * @see org.qoca.model.QocaPackage#getPin_Axes()
	 * @model
	 * @generated
	 */
	Axes getAxes();

	/**
	 * Sets the value of the '{@link org.qoca.model.Pin#getAxes <em>Axes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axes</em>' attribute.
	 * @see org.qoca.model.Axes
	 * @see #getAxes()
	 * @generated
	 */
	void setAxes(Axes value);

} // Pin
