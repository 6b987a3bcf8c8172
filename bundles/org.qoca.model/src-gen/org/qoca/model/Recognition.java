/**
 */
package org.qoca.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Recognition</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A rule of a visual language that parts of the drawing were found to match.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Recognition#getLanguage <em>Language</em>}</li>
 *   <li>{@link org.qoca.model.Recognition#getRule <em>Rule</em>}</li>
 *   <li>{@link org.qoca.model.Recognition#getParts <em>Parts</em>}</li>
 *   <li>{@link org.qoca.model.Recognition#isRejected <em>Rejected</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getRecognition()
 * @model
 * @generated
 */
public interface Recognition extends Element {
	/**
	 * Returns the value of the '<em><b>Language</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Language</em>' attribute.
	 * @see #setLanguage(String)
	 * @see org.qoca.model.QocaPackage#getRecognition_Language()
	 * @model
	 * @generated
	 */
	String getLanguage();

	/**
	 * Sets the value of the '{@link org.qoca.model.Recognition#getLanguage <em>Language</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Language</em>' attribute.
	 * @see #getLanguage()
	 * @generated
	 */
	void setLanguage(String value);

	/**
	 * Returns the value of the '<em><b>Rule</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rule</em>' attribute.
	 * @see #setRule(String)
	 * @see org.qoca.model.QocaPackage#getRecognition_Rule()
	 * @model
	 * @generated
	 */
	String getRule();

	/**
	 * Sets the value of the '{@link org.qoca.model.Recognition#getRule <em>Rule</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rule</em>' attribute.
	 * @see #getRule()
	 * @generated
	 */
	void setRule(String value);

	/**
	 * Returns the value of the '<em><b>Parts</b></em>' containment reference list.
	 * The list contents are of type {@link org.qoca.model.Part}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parts</em>' containment reference list.
	 * @see org.qoca.model.QocaPackage#getRecognition_Parts()
	 * @model containment="true"
	 * @generated
	 */
	EList<Part> getParts();

	/**
	 * Returns the value of the '<em><b>Rejected</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The user said no: the same parts are not recognised as this again.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rejected</em>' attribute.
	 * @see #setRejected(boolean)
	 * @see org.qoca.model.QocaPackage#getRecognition_Rejected()
	 * @model
	 * @generated
	 */
	boolean isRejected();

	/**
	 * Sets the value of the '{@link org.qoca.model.Recognition#isRejected <em>Rejected</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rejected</em>' attribute.
	 * @see #isRejected()
	 * @generated
	 */
	void setRejected(boolean value);

} // Recognition
