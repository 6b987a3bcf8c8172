/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Align</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The same anchor of all members coincides. A guideline has all anchors of its axis at its position.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Align#getAnchor <em>Anchor</em>}</li>
 *   <li>{@link org.qoca.model.Align#isLight <em>Light</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getAlign()
 * @model annotation="urn:qoca:validation members='2..*' guidelines='true'"
 * @generated
 */
public interface Align extends Relation {
	/**
	 * Returns the value of the '<em><b>Anchor</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Anchor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Anchor</em>' attribute.
	 * @see org.qoca.model.Anchor
	 * @see #setAnchor(Anchor)
	 * @see org.qoca.model.QocaPackage#getAlign_Anchor()
	 * @model
	 * @generated
	 */
	Anchor getAnchor();

	/**
	 * Sets the value of the '{@link org.qoca.model.Align#getAnchor <em>Anchor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Anchor</em>' attribute.
	 * @see org.qoca.model.Anchor
	 * @see #getAnchor()
	 * @generated
	 */
	void setAnchor(Anchor value);

	/**
	 * Returns the value of the '<em><b>Light</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Left by snapping, not asked for: it holds through changes of size, and a member that is moved off the line leaves it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Light</em>' attribute.
	 * @see #setLight(boolean)
	 * @see org.qoca.model.QocaPackage#getAlign_Light()
	 * @model
	 * @generated
	 */
	boolean isLight();

	/**
	 * Sets the value of the '{@link org.qoca.model.Align#isLight <em>Light</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Light</em>' attribute.
	 * @see #isLight()
	 * @generated
	 */
	void setLight(boolean value);

} // Align
