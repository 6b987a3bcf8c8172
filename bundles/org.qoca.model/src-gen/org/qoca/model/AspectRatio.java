/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Aspect Ratio</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The width of each member is its height times the ratio.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.AspectRatio#getRatio <em>Ratio</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getAspectRatio()
 * @model annotation="urn:qoca:validation members='1..*' guidelines='false'"
 * @generated
 */
public interface AspectRatio extends Relation {
	/**
	 * Returns the value of the '<em><b>Ratio</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ratio</em>' attribute.
	 * @see #setRatio(double)
	 * @see org.qoca.model.QocaPackage#getAspectRatio_Ratio()
	 * @model default="1"
	 *        annotation="urn:qoca:validation sign='positive'"
	 * @generated
	 */
	double getRatio();

	/**
	 * Sets the value of the '{@link org.qoca.model.AspectRatio#getRatio <em>Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ratio</em>' attribute.
	 * @see #getRatio()
	 * @generated
	 */
	void setRatio(double value);

} // AspectRatio
