/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Stack</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The first member lays out the others in their order, and is no larger than they need.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Stack#getFlow <em>Flow</em>}</li>
 *   <li>{@link org.qoca.model.Stack#getPadding <em>Padding</em>}</li>
 *   <li>{@link org.qoca.model.Stack#getGap <em>Gap</em>}</li>
 *   <li>{@link org.qoca.model.Stack#getColumns <em>Columns</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getStack()
 * @model annotation="urn:qoca:validation members='1..*' guidelines='false'"
 * @generated
 */
public interface Stack extends Relation {
	/**
	 * Returns the value of the '<em><b>Flow</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.StackFlow}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Across a row or column, containers take the whole length and other shapes are centred. The cells of a grid have one size.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Flow</em>' attribute.
	 * @see org.qoca.model.StackFlow
	 * @see #setFlow(StackFlow)
	 * @see org.qoca.model.QocaPackage#getStack_Flow()
	 * @model
	 * @generated
	 */
	StackFlow getFlow();

	/**
	 * Sets the value of the '{@link org.qoca.model.Stack#getFlow <em>Flow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flow</em>' attribute.
	 * @see org.qoca.model.StackFlow
	 * @see #getFlow()
	 * @generated
	 */
	void setFlow(StackFlow value);

	/**
	 * Returns the value of the '<em><b>Padding</b></em>' attribute.
	 * The default value is <code>"10"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * All round, and beside the header.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Padding</em>' attribute.
	 * @see #setPadding(double)
	 * @see org.qoca.model.QocaPackage#getStack_Padding()
	 * @model default="10"
	 *        annotation="urn:qoca:validation sign='non-negative'"
	 * @generated
	 */
	double getPadding();

	/**
	 * Sets the value of the '{@link org.qoca.model.Stack#getPadding <em>Padding</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Padding</em>' attribute.
	 * @see #getPadding()
	 * @generated
	 */
	void setPadding(double value);

	/**
	 * Returns the value of the '<em><b>Gap</b></em>' attribute.
	 * The default value is <code>"10"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Between neighbours.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gap</em>' attribute.
	 * @see #setGap(double)
	 * @see org.qoca.model.QocaPackage#getStack_Gap()
	 * @model default="10"
	 *        annotation="urn:qoca:validation sign='non-negative'"
	 * @generated
	 */
	double getGap();

	/**
	 * Sets the value of the '{@link org.qoca.model.Stack#getGap <em>Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gap</em>' attribute.
	 * @see #getGap()
	 * @generated
	 */
	void setGap(double value);

	/**
	 * Returns the value of the '<em><b>Columns</b></em>' attribute.
	 * The default value is <code>"2"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of a grid.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Columns</em>' attribute.
	 * @see #setColumns(int)
	 * @see org.qoca.model.QocaPackage#getStack_Columns()
	 * @model default="2"
	 *        annotation="urn:qoca:validation sign='positive'"
	 * @generated
	 */
	int getColumns();

	/**
	 * Sets the value of the '{@link org.qoca.model.Stack#getColumns <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Columns</em>' attribute.
	 * @see #getColumns()
	 * @generated
	 */
	void setColumns(int value);

} // Stack
