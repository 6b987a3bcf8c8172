/**
 */
package org.qoca.model.internal.impl;

import org.eclipse.emf.ecore.EClass;

import org.qoca.model.Concentric;
import org.qoca.model.QocaPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Concentric</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class ConcentricImpl extends RelationImpl implements Concentric {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConcentricImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QocaPackage.Literals.CONCENTRIC;
	}

} //ConcentricImpl
