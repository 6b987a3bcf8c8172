/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Caption</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A further label that rides on a connector.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Caption#getPosition <em>Position</em>}</li>
 *   <li>{@link org.qoca.model.Caption#getDx <em>Dx</em>}</li>
 *   <li>{@link org.qoca.model.Caption#getDy <em>Dy</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getCaption()
 * @model
 * @generated
 */
public interface Caption extends Graphic {
	/**
	 * Returns the value of the '<em><b>Position</b></em>' attribute.
	 * The default value is <code>"0.5"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The fraction of the route at which it is anchored.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Position</em>' attribute.
	 * @see #setPosition(double)
	 * @see org.qoca.model.QocaPackage#getCaption_Position()
	 * @model default="0.5"
	 * @generated
	 */
	double getPosition();

	/**
	 * Sets the value of the '{@link org.qoca.model.Caption#getPosition <em>Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Position</em>' attribute.
	 * @see #getPosition()
	 * @generated
	 */
	void setPosition(double value);

	/**
	 * Returns the value of the '<em><b>Dx</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dx</em>' attribute.
	 * @see #setDx(double)
	 * @see org.qoca.model.QocaPackage#getCaption_Dx()
	 * @model
	 * @generated
	 */
	double getDx();

	/**
	 * Sets the value of the '{@link org.qoca.model.Caption#getDx <em>Dx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dx</em>' attribute.
	 * @see #getDx()
	 * @generated
	 */
	void setDx(double value);

	/**
	 * Returns the value of the '<em><b>Dy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dy</em>' attribute.
	 * @see #setDy(double)
	 * @see org.qoca.model.QocaPackage#getCaption_Dy()
	 * @model
	 * @generated
	 */
	double getDy();

	/**
	 * Sets the value of the '{@link org.qoca.model.Caption#getDy <em>Dy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dy</em>' attribute.
	 * @see #getDy()
	 * @generated
	 */
	void setDy(double value);

} // Caption
