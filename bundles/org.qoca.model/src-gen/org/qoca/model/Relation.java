/**
 */
package org.qoca.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Relation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something that keeps holding between shapes and guidelines. Each subclass says in its validation annotation how many members it takes, and whether they may be guidelines.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Relation#getMembers <em>Members</em>}</li>
 *   <li>{@link org.qoca.model.Relation#isPreferred <em>Preferred</em>}</li>
 *   <li>{@link org.qoca.model.Relation#getWeight <em>Weight</em>}</li>
 *   <li>{@link org.qoca.model.Relation#isEnabled <em>Enabled</em>}</li>
 *   <li>{@link org.qoca.model.Relation#getOrigin <em>Origin</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getRelation()
 * @model abstract="true"
 * @generated
 */
public interface Relation extends Element {
	/**
	 * Returns the value of the '<em><b>Members</b></em>' reference list.
	 * The list contents are of type {@link org.qoca.model.Element}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Shapes and guidelines, in the order that the kind of relation gives them.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Members</em>' reference list.
	 * @see org.qoca.model.QocaPackage#getRelation_Members()
	 * @model resolveProxies="false"
	 * @generated
	 */
	EList<Element> getMembers();

	/**
	 * Returns the value of the '<em><b>Preferred</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Holds where it can, and gives way to required relations.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Preferred</em>' attribute.
	 * @see #setPreferred(boolean)
	 * @see org.qoca.model.QocaPackage#getRelation_Preferred()
	 * @model
	 * @generated
	 */
	boolean isPreferred();

	/**
	 * Sets the value of the '{@link org.qoca.model.Relation#isPreferred <em>Preferred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Preferred</em>' attribute.
	 * @see #isPreferred()
	 * @generated
	 */
	void setPreferred(boolean value);

	/**
	 * Returns the value of the '<em><b>Weight</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How much a preferred relation counts against other preferred ones.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Weight</em>' attribute.
	 * @see #setWeight(double)
	 * @see org.qoca.model.QocaPackage#getRelation_Weight()
	 * @model default="1"
	 *        annotation="urn:qoca:validation sign='non-negative'"
	 * @generated
	 */
	double getWeight();

	/**
	 * Sets the value of the '{@link org.qoca.model.Relation#getWeight <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Weight</em>' attribute.
	 * @see #getWeight()
	 * @generated
	 */
	void setWeight(double value);

	/**
	 * Returns the value of the '<em><b>Enabled</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * False for a relation that is switched off, as after a conflict.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Enabled</em>' attribute.
	 * @see #setEnabled(boolean)
	 * @see org.qoca.model.QocaPackage#getRelation_Enabled()
	 * @model default="true"
	 * @generated
	 */
	boolean isEnabled();

	/**
	 * Sets the value of the '{@link org.qoca.model.Relation#isEnabled <em>Enabled</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Enabled</em>' attribute.
	 * @see #isEnabled()
	 * @generated
	 */
	void setEnabled(boolean value);

	/**
	 * Returns the value of the '<em><b>Origin</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What brought the relation about and takes it away again; null for one made directly.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Origin</em>' reference.
	 * @see #setOrigin(Recognition)
	 * @see org.qoca.model.QocaPackage#getRelation_Origin()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Recognition getOrigin();

	/**
	 * Sets the value of the '{@link org.qoca.model.Relation#getOrigin <em>Origin</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin</em>' reference.
	 * @see #getOrigin()
	 * @generated
	 */
	void setOrigin(Recognition value);

} // Relation
