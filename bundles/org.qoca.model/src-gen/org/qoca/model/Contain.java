/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Contain</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The first member encloses the others, with padding all round and below its header.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Contain#getPadding <em>Padding</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getContain()
 * @model annotation="urn:qoca:validation members='2..*' guidelines='false'"
 * @generated
 */
public interface Contain extends Relation {
	/**
	 * Returns the value of the '<em><b>Padding</b></em>' attribute.
	 * The default value is <code>"10"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Padding</em>' attribute.
	 * @see #setPadding(double)
	 * @see org.qoca.model.QocaPackage#getContain_Padding()
	 * @model default="10"
	 * @generated
	 */
	double getPadding();

	/**
	 * Sets the value of the '{@link org.qoca.model.Contain#getPadding <em>Padding</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Padding</em>' attribute.
	 * @see #getPadding()
	 * @generated
	 */
	void setPadding(double value);

} // Contain
