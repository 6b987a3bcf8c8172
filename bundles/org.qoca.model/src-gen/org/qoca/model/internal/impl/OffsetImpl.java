/**
 */
package org.qoca.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.qoca.model.Anchor;
import org.qoca.model.Comparison;
import org.qoca.model.Offset;
import org.qoca.model.QocaPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Offset</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.internal.impl.OffsetImpl#getFirstAnchor <em>First Anchor</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.OffsetImpl#getSecondAnchor <em>Second Anchor</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.OffsetImpl#getComparison <em>Comparison</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.OffsetImpl#getDistance <em>Distance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class OffsetImpl extends RelationImpl implements Offset {
	/**
	 * The default value of the '{@link #getFirstAnchor() <em>First Anchor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirstAnchor()
	 * @generated
	 * @ordered
	 */
	protected static final Anchor FIRST_ANCHOR_EDEFAULT = Anchor.LEFT;

	/**
	 * The cached value of the '{@link #getFirstAnchor() <em>First Anchor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirstAnchor()
	 * @generated
	 * @ordered
	 */
	protected Anchor firstAnchor = FIRST_ANCHOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getSecondAnchor() <em>Second Anchor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecondAnchor()
	 * @generated
	 * @ordered
	 */
	protected static final Anchor SECOND_ANCHOR_EDEFAULT = Anchor.LEFT;

	/**
	 * The cached value of the '{@link #getSecondAnchor() <em>Second Anchor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecondAnchor()
	 * @generated
	 * @ordered
	 */
	protected Anchor secondAnchor = SECOND_ANCHOR_EDEFAULT;

	/**
	 * The default value of the '{@link #getComparison() <em>Comparison</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getComparison()
	 * @generated
	 * @ordered
	 */
	protected static final Comparison COMPARISON_EDEFAULT = Comparison.EQUAL;

	/**
	 * The cached value of the '{@link #getComparison() <em>Comparison</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getComparison()
	 * @generated
	 * @ordered
	 */
	protected Comparison comparison = COMPARISON_EDEFAULT;

	/**
	 * The default value of the '{@link #getDistance() <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistance()
	 * @generated
	 * @ordered
	 */
	protected static final double DISTANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDistance() <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistance()
	 * @generated
	 * @ordered
	 */
	protected double distance = DISTANCE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected OffsetImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QocaPackage.Literals.OFFSET;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Anchor getFirstAnchor() {
		return firstAnchor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFirstAnchor(Anchor newFirstAnchor) {
		Anchor oldFirstAnchor = firstAnchor;
		firstAnchor = newFirstAnchor == null ? FIRST_ANCHOR_EDEFAULT : newFirstAnchor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.OFFSET__FIRST_ANCHOR, oldFirstAnchor, firstAnchor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Anchor getSecondAnchor() {
		return secondAnchor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSecondAnchor(Anchor newSecondAnchor) {
		Anchor oldSecondAnchor = secondAnchor;
		secondAnchor = newSecondAnchor == null ? SECOND_ANCHOR_EDEFAULT : newSecondAnchor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.OFFSET__SECOND_ANCHOR, oldSecondAnchor, secondAnchor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Comparison getComparison() {
		return comparison;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setComparison(Comparison newComparison) {
		Comparison oldComparison = comparison;
		comparison = newComparison == null ? COMPARISON_EDEFAULT : newComparison;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.OFFSET__COMPARISON, oldComparison, comparison));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDistance() {
		return distance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistance(double newDistance) {
		double oldDistance = distance;
		distance = newDistance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.OFFSET__DISTANCE, oldDistance, distance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case QocaPackage.OFFSET__FIRST_ANCHOR:
				return getFirstAnchor();
			case QocaPackage.OFFSET__SECOND_ANCHOR:
				return getSecondAnchor();
			case QocaPackage.OFFSET__COMPARISON:
				return getComparison();
			case QocaPackage.OFFSET__DISTANCE:
				return getDistance();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case QocaPackage.OFFSET__FIRST_ANCHOR:
				setFirstAnchor((Anchor)newValue);
				return;
			case QocaPackage.OFFSET__SECOND_ANCHOR:
				setSecondAnchor((Anchor)newValue);
				return;
			case QocaPackage.OFFSET__COMPARISON:
				setComparison((Comparison)newValue);
				return;
			case QocaPackage.OFFSET__DISTANCE:
				setDistance((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case QocaPackage.OFFSET__FIRST_ANCHOR:
				setFirstAnchor(FIRST_ANCHOR_EDEFAULT);
				return;
			case QocaPackage.OFFSET__SECOND_ANCHOR:
				setSecondAnchor(SECOND_ANCHOR_EDEFAULT);
				return;
			case QocaPackage.OFFSET__COMPARISON:
				setComparison(COMPARISON_EDEFAULT);
				return;
			case QocaPackage.OFFSET__DISTANCE:
				setDistance(DISTANCE_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case QocaPackage.OFFSET__FIRST_ANCHOR:
				return firstAnchor != FIRST_ANCHOR_EDEFAULT;
			case QocaPackage.OFFSET__SECOND_ANCHOR:
				return secondAnchor != SECOND_ANCHOR_EDEFAULT;
			case QocaPackage.OFFSET__COMPARISON:
				return comparison != COMPARISON_EDEFAULT;
			case QocaPackage.OFFSET__DISTANCE:
				return distance != DISTANCE_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (firstAnchor: ");
		result.append(firstAnchor);
		result.append(", secondAnchor: ");
		result.append(secondAnchor);
		result.append(", comparison: ");
		result.append(comparison);
		result.append(", distance: ");
		result.append(distance);
		result.append(')');
		return result.toString();
	}

} //OffsetImpl
