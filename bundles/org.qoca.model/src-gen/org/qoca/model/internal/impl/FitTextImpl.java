/**
 */
package org.qoca.model.internal.impl;

import org.eclipse.emf.ecore.EClass;

import org.qoca.model.FitText;
import org.qoca.model.QocaPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Fit Text</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class FitTextImpl extends RelationImpl implements FitText {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FitTextImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QocaPackage.Literals.FIT_TEXT;
	}

} //FitTextImpl
