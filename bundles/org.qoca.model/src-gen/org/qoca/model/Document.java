/**
 */
package org.qoca.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Document</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The content of one file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Document#getVersion <em>Version</em>}</li>
 *   <li>{@link org.qoca.model.Document#getSolver <em>Solver</em>}</li>
 *   <li>{@link org.qoca.model.Document#getPages <em>Pages</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getDocument()
 * @model
 * @generated
 */
public interface Document extends EObject {
	/**
	 * Returns the value of the '<em><b>Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The version of the file format; see DocumentFormat.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Version</em>' attribute.
	 * @see #setVersion(int)
	 * @see org.qoca.model.QocaPackage#getDocument_Version()
	 * @model
	 * @generated
	 */
	int getVersion();

	/**
	 * Sets the value of the '{@link org.qoca.model.Document#getVersion <em>Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Version</em>' attribute.
	 * @see #getVersion()
	 * @generated
	 */
	void setVersion(int value);

	/**
	 * Returns the value of the '<em><b>Solver</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.SolverKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Solver</em>' attribute.
	 * @see org.qoca.model.SolverKind
	 * @see #setSolver(SolverKind)
	 * @see org.qoca.model.QocaPackage#getDocument_Solver()
	 * @model
	 * @generated
	 */
	SolverKind getSolver();

	/**
	 * Sets the value of the '{@link org.qoca.model.Document#getSolver <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Solver</em>' attribute.
	 * @see org.qoca.model.SolverKind
	 * @see #getSolver()
	 * @generated
	 */
	void setSolver(SolverKind value);

	/**
	 * Returns the value of the '<em><b>Pages</b></em>' containment reference list.
	 * The list contents are of type {@link org.qoca.model.Page}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pages</em>' containment reference list.
	 * @see org.qoca.model.QocaPackage#getDocument_Pages()
	 * @model containment="true"
	 * @generated
	 */
	EList<Page> getPages();

} // Document
