/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Offset</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Of two members, the secondAnchor of the second less the firstAnchor of the first compares so with the distance.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Offset#getFirstAnchor <em>First Anchor</em>}</li>
 *   <li>{@link org.qoca.model.Offset#getSecondAnchor <em>Second Anchor</em>}</li>
 *   <li>{@link org.qoca.model.Offset#getComparison <em>Comparison</em>}</li>
 *   <li>{@link org.qoca.model.Offset#getDistance <em>Distance</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getOffset()
 * @model annotation="urn:qoca:validation members='2' guidelines='true'"
 * @generated
 */
public interface Offset extends Relation {
	/**
	 * Returns the value of the '<em><b>First Anchor</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Anchor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>First Anchor</em>' attribute.
	 * @see org.qoca.model.Anchor
	 * @see #setFirstAnchor(Anchor)
	 * @see org.qoca.model.QocaPackage#getOffset_FirstAnchor()
	 * @model
	 * @generated
	 */
	Anchor getFirstAnchor();

	/**
	 * Sets the value of the '{@link org.qoca.model.Offset#getFirstAnchor <em>First Anchor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>First Anchor</em>' attribute.
	 * @see org.qoca.model.Anchor
	 * @see #getFirstAnchor()
	 * @generated
	 */
	void setFirstAnchor(Anchor value);

	/**
	 * Returns the value of the '<em><b>Second Anchor</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Anchor}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Second Anchor</em>' attribute.
	 * @see org.qoca.model.Anchor
	 * @see #setSecondAnchor(Anchor)
	 * @see org.qoca.model.QocaPackage#getOffset_SecondAnchor()
	 * @model
	 * @generated
	 */
	Anchor getSecondAnchor();

	/**
	 * Sets the value of the '{@link org.qoca.model.Offset#getSecondAnchor <em>Second Anchor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Second Anchor</em>' attribute.
	 * @see org.qoca.model.Anchor
	 * @see #getSecondAnchor()
	 * @generated
	 */
	void setSecondAnchor(Anchor value);

	/**
	 * Returns the value of the '<em><b>Comparison</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Comparison}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Comparison</em>' attribute.
	 * @see org.qoca.model.Comparison
	 * @see #setComparison(Comparison)
	 * @see org.qoca.model.QocaPackage#getOffset_Comparison()
	 * @model
	 * @generated
	 */
	Comparison getComparison();

	/**
	 * Sets the value of the '{@link org.qoca.model.Offset#getComparison <em>Comparison</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Comparison</em>' attribute.
	 * @see org.qoca.model.Comparison
	 * @see #getComparison()
	 * @generated
	 */
	void setComparison(Comparison value);

	/**
	 * Returns the value of the '<em><b>Distance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Distance</em>' attribute.
	 * @see #setDistance(double)
	 * @see org.qoca.model.QocaPackage#getOffset_Distance()
	 * @model
	 * @generated
	 */
	double getDistance();

	/**
	 * Sets the value of the '{@link org.qoca.model.Offset#getDistance <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distance</em>' attribute.
	 * @see #getDistance()
	 * @generated
	 */
	void setDistance(double value);

} // Offset
