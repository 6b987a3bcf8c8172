/**
 */
package org.qoca.model.internal.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.qoca.model.Arrow;
import org.qoca.model.Caption;
import org.qoca.model.Connector;
import org.qoca.model.Point;
import org.qoca.model.QocaPackage;
import org.qoca.model.Routing;
import org.qoca.model.Shape;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Connector</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getSource <em>Source</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getTarget <em>Target</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getSourcePoint <em>Source Point</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getTargetPoint <em>Target Point</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getSourcePort <em>Source Port</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getTargetPort <em>Target Port</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getBendPoints <em>Bend Points</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getRouting <em>Routing</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#isAvoidShapes <em>Avoid Shapes</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getCornerRadius <em>Corner Radius</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getSourceArrow <em>Source Arrow</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getTargetArrow <em>Target Arrow</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getLabelPosition <em>Label Position</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getLabelDx <em>Label Dx</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getLabelDy <em>Label Dy</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getBehind <em>Behind</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getCaptions <em>Captions</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#isLabelFixed <em>Label Fixed</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#isTrunk <em>Trunk</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#isJumps <em>Jumps</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getSourceHost <em>Source Host</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getTargetHost <em>Target Host</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getSourceFraction <em>Source Fraction</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getTargetFraction <em>Target Fraction</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getDrawnSpan <em>Drawn Span</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ConnectorImpl#getComputedRoute <em>Computed Route</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ConnectorImpl extends GraphicImpl implements Connector {
	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected Shape source;

	/**
	 * The cached value of the '{@link #getTarget() <em>Target</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTarget()
	 * @generated
	 * @ordered
	 */
	protected Shape target;

	/**
	 * The cached value of the '{@link #getSourcePoint() <em>Source Point</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourcePoint()
	 * @generated
	 * @ordered
	 */
	protected Point sourcePoint;

	/**
	 * The cached value of the '{@link #getTargetPoint() <em>Target Point</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetPoint()
	 * @generated
	 * @ordered
	 */
	protected Point targetPoint;

	/**
	 * The cached value of the '{@link #getSourcePort() <em>Source Port</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourcePort()
	 * @generated
	 * @ordered
	 */
	protected Point sourcePort;

	/**
	 * The cached value of the '{@link #getTargetPort() <em>Target Port</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetPort()
	 * @generated
	 * @ordered
	 */
	protected Point targetPort;

	/**
	 * The cached value of the '{@link #getBendPoints() <em>Bend Points</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBendPoints()
	 * @generated
	 * @ordered
	 */
	protected EList<Point> bendPoints;

	/**
	 * The default value of the '{@link #getRouting() <em>Routing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRouting()
	 * @generated
	 * @ordered
	 */
	protected static final Routing ROUTING_EDEFAULT = Routing.STRAIGHT;

	/**
	 * The cached value of the '{@link #getRouting() <em>Routing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRouting()
	 * @generated
	 * @ordered
	 */
	protected Routing routing = ROUTING_EDEFAULT;

	/**
	 * The default value of the '{@link #isAvoidShapes() <em>Avoid Shapes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAvoidShapes()
	 * @generated
	 * @ordered
	 */
	protected static final boolean AVOID_SHAPES_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isAvoidShapes() <em>Avoid Shapes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAvoidShapes()
	 * @generated
	 * @ordered
	 */
	protected boolean avoidShapes = AVOID_SHAPES_EDEFAULT;

	/**
	 * The default value of the '{@link #getCornerRadius() <em>Corner Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCornerRadius()
	 * @generated
	 * @ordered
	 */
	protected static final double CORNER_RADIUS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCornerRadius() <em>Corner Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCornerRadius()
	 * @generated
	 * @ordered
	 */
	protected double cornerRadius = CORNER_RADIUS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSourceArrow() <em>Source Arrow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceArrow()
	 * @generated
	 * @ordered
	 */
	protected static final Arrow SOURCE_ARROW_EDEFAULT = Arrow.NONE;

	/**
	 * The cached value of the '{@link #getSourceArrow() <em>Source Arrow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceArrow()
	 * @generated
	 * @ordered
	 */
	protected Arrow sourceArrow = SOURCE_ARROW_EDEFAULT;

	/**
	 * The default value of the '{@link #getTargetArrow() <em>Target Arrow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetArrow()
	 * @generated
	 * @ordered
	 */
	protected static final Arrow TARGET_ARROW_EDEFAULT = Arrow.TRIANGLE;

	/**
	 * The cached value of the '{@link #getTargetArrow() <em>Target Arrow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetArrow()
	 * @generated
	 * @ordered
	 */
	protected Arrow targetArrow = TARGET_ARROW_EDEFAULT;

	/**
	 * The default value of the '{@link #getLabelPosition() <em>Label Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelPosition()
	 * @generated
	 * @ordered
	 */
	protected static final double LABEL_POSITION_EDEFAULT = 0.5;

	/**
	 * The cached value of the '{@link #getLabelPosition() <em>Label Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelPosition()
	 * @generated
	 * @ordered
	 */
	protected double labelPosition = LABEL_POSITION_EDEFAULT;

	/**
	 * The default value of the '{@link #getLabelDx() <em>Label Dx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelDx()
	 * @generated
	 * @ordered
	 */
	protected static final double LABEL_DX_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLabelDx() <em>Label Dx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelDx()
	 * @generated
	 * @ordered
	 */
	protected double labelDx = LABEL_DX_EDEFAULT;

	/**
	 * The default value of the '{@link #getLabelDy() <em>Label Dy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelDy()
	 * @generated
	 * @ordered
	 */
	protected static final double LABEL_DY_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLabelDy() <em>Label Dy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelDy()
	 * @generated
	 * @ordered
	 */
	protected double labelDy = LABEL_DY_EDEFAULT;

	/**
	 * The default value of the '{@link #getBehind() <em>Behind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBehind()
	 * @generated
	 * @ordered
	 */
	protected static final String BEHIND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBehind() <em>Behind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBehind()
	 * @generated
	 * @ordered
	 */
	protected String behind = BEHIND_EDEFAULT;

	/**
	 * The cached value of the '{@link #getCaptions() <em>Captions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCaptions()
	 * @generated
	 * @ordered
	 */
	protected EList<Caption> captions;

	/**
	 * The default value of the '{@link #isLabelFixed() <em>Label Fixed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLabelFixed()
	 * @generated
	 * @ordered
	 */
	protected static final boolean LABEL_FIXED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isLabelFixed() <em>Label Fixed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isLabelFixed()
	 * @generated
	 * @ordered
	 */
	protected boolean labelFixed = LABEL_FIXED_EDEFAULT;

	/**
	 * The default value of the '{@link #isTrunk() <em>Trunk</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTrunk()
	 * @generated
	 * @ordered
	 */
	protected static final boolean TRUNK_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isTrunk() <em>Trunk</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isTrunk()
	 * @generated
	 * @ordered
	 */
	protected boolean trunk = TRUNK_EDEFAULT;

	/**
	 * The default value of the '{@link #isJumps() <em>Jumps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isJumps()
	 * @generated
	 * @ordered
	 */
	protected static final boolean JUMPS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isJumps() <em>Jumps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isJumps()
	 * @generated
	 * @ordered
	 */
	protected boolean jumps = JUMPS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSourceHost() <em>Source Host</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceHost()
	 * @generated
	 * @ordered
	 */
	protected Connector sourceHost;

	/**
	 * The cached value of the '{@link #getTargetHost() <em>Target Host</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetHost()
	 * @generated
	 * @ordered
	 */
	protected Connector targetHost;

	/**
	 * The default value of the '{@link #getSourceFraction() <em>Source Fraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceFraction()
	 * @generated
	 * @ordered
	 */
	protected static final double SOURCE_FRACTION_EDEFAULT = 0.5;

	/**
	 * The cached value of the '{@link #getSourceFraction() <em>Source Fraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSourceFraction()
	 * @generated
	 * @ordered
	 */
	protected double sourceFraction = SOURCE_FRACTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getTargetFraction() <em>Target Fraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetFraction()
	 * @generated
	 * @ordered
	 */
	protected static final double TARGET_FRACTION_EDEFAULT = 0.5;

	/**
	 * The cached value of the '{@link #getTargetFraction() <em>Target Fraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetFraction()
	 * @generated
	 * @ordered
	 */
	protected double targetFraction = TARGET_FRACTION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getDrawnSpan() <em>Drawn Span</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDrawnSpan()
	 * @generated
	 * @ordered
	 */
	protected Point drawnSpan;

	/**
	 * The default value of the '{@link #getComputedRoute() <em>Computed Route</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getComputedRoute()
	 * @generated
	 * @ordered
	 */
	protected static final String COMPUTED_ROUTE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getComputedRoute() <em>Computed Route</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getComputedRoute()
	 * @generated
	 * @ordered
	 */
	protected String computedRoute = COMPUTED_ROUTE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConnectorImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QocaPackage.Literals.CONNECTOR;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Shape getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSource(Shape newSource) {
		Shape oldSource = source;
		source = newSource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__SOURCE, oldSource, source));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Shape getTarget() {
		return target;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTarget(Shape newTarget) {
		Shape oldTarget = target;
		target = newTarget;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__TARGET, oldTarget, target));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Point getSourcePoint() {
		return sourcePoint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSourcePoint(Point newSourcePoint, NotificationChain msgs) {
		Point oldSourcePoint = sourcePoint;
		sourcePoint = newSourcePoint;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__SOURCE_POINT, oldSourcePoint, newSourcePoint);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourcePoint(Point newSourcePoint) {
		if (newSourcePoint != sourcePoint) {
			NotificationChain msgs = null;
			if (sourcePoint != null)
				msgs = ((InternalEObject)sourcePoint).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - QocaPackage.CONNECTOR__SOURCE_POINT, null, msgs);
			if (newSourcePoint != null)
				msgs = ((InternalEObject)newSourcePoint).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - QocaPackage.CONNECTOR__SOURCE_POINT, null, msgs);
			msgs = basicSetSourcePoint(newSourcePoint, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__SOURCE_POINT, newSourcePoint, newSourcePoint));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Point getTargetPoint() {
		return targetPoint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetTargetPoint(Point newTargetPoint, NotificationChain msgs) {
		Point oldTargetPoint = targetPoint;
		targetPoint = newTargetPoint;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__TARGET_POINT, oldTargetPoint, newTargetPoint);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTargetPoint(Point newTargetPoint) {
		if (newTargetPoint != targetPoint) {
			NotificationChain msgs = null;
			if (targetPoint != null)
				msgs = ((InternalEObject)targetPoint).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - QocaPackage.CONNECTOR__TARGET_POINT, null, msgs);
			if (newTargetPoint != null)
				msgs = ((InternalEObject)newTargetPoint).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - QocaPackage.CONNECTOR__TARGET_POINT, null, msgs);
			msgs = basicSetTargetPoint(newTargetPoint, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__TARGET_POINT, newTargetPoint, newTargetPoint));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Point getSourcePort() {
		return sourcePort;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSourcePort(Point newSourcePort, NotificationChain msgs) {
		Point oldSourcePort = sourcePort;
		sourcePort = newSourcePort;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__SOURCE_PORT, oldSourcePort, newSourcePort);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourcePort(Point newSourcePort) {
		if (newSourcePort != sourcePort) {
			NotificationChain msgs = null;
			if (sourcePort != null)
				msgs = ((InternalEObject)sourcePort).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - QocaPackage.CONNECTOR__SOURCE_PORT, null, msgs);
			if (newSourcePort != null)
				msgs = ((InternalEObject)newSourcePort).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - QocaPackage.CONNECTOR__SOURCE_PORT, null, msgs);
			msgs = basicSetSourcePort(newSourcePort, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__SOURCE_PORT, newSourcePort, newSourcePort));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Point getTargetPort() {
		return targetPort;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetTargetPort(Point newTargetPort, NotificationChain msgs) {
		Point oldTargetPort = targetPort;
		targetPort = newTargetPort;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__TARGET_PORT, oldTargetPort, newTargetPort);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTargetPort(Point newTargetPort) {
		if (newTargetPort != targetPort) {
			NotificationChain msgs = null;
			if (targetPort != null)
				msgs = ((InternalEObject)targetPort).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - QocaPackage.CONNECTOR__TARGET_PORT, null, msgs);
			if (newTargetPort != null)
				msgs = ((InternalEObject)newTargetPort).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - QocaPackage.CONNECTOR__TARGET_PORT, null, msgs);
			msgs = basicSetTargetPort(newTargetPort, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__TARGET_PORT, newTargetPort, newTargetPort));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Point> getBendPoints() {
		if (bendPoints == null) {
			bendPoints = new EObjectContainmentEList<Point>(Point.class, this, QocaPackage.CONNECTOR__BEND_POINTS);
		}
		return bendPoints;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Routing getRouting() {
		return routing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRouting(Routing newRouting) {
		Routing oldRouting = routing;
		routing = newRouting == null ? ROUTING_EDEFAULT : newRouting;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__ROUTING, oldRouting, routing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAvoidShapes() {
		return avoidShapes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAvoidShapes(boolean newAvoidShapes) {
		boolean oldAvoidShapes = avoidShapes;
		avoidShapes = newAvoidShapes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__AVOID_SHAPES, oldAvoidShapes, avoidShapes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCornerRadius() {
		return cornerRadius;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCornerRadius(double newCornerRadius) {
		double oldCornerRadius = cornerRadius;
		cornerRadius = newCornerRadius;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__CORNER_RADIUS, oldCornerRadius, cornerRadius));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Arrow getSourceArrow() {
		return sourceArrow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourceArrow(Arrow newSourceArrow) {
		Arrow oldSourceArrow = sourceArrow;
		sourceArrow = newSourceArrow == null ? SOURCE_ARROW_EDEFAULT : newSourceArrow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__SOURCE_ARROW, oldSourceArrow, sourceArrow));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Arrow getTargetArrow() {
		return targetArrow;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTargetArrow(Arrow newTargetArrow) {
		Arrow oldTargetArrow = targetArrow;
		targetArrow = newTargetArrow == null ? TARGET_ARROW_EDEFAULT : newTargetArrow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__TARGET_ARROW, oldTargetArrow, targetArrow));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLabelPosition() {
		return labelPosition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLabelPosition(double newLabelPosition) {
		double oldLabelPosition = labelPosition;
		labelPosition = newLabelPosition;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__LABEL_POSITION, oldLabelPosition, labelPosition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLabelDx() {
		return labelDx;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLabelDx(double newLabelDx) {
		double oldLabelDx = labelDx;
		labelDx = newLabelDx;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__LABEL_DX, oldLabelDx, labelDx));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLabelDy() {
		return labelDy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLabelDy(double newLabelDy) {
		double oldLabelDy = labelDy;
		labelDy = newLabelDy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__LABEL_DY, oldLabelDy, labelDy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBehind() {
		return behind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBehind(String newBehind) {
		String oldBehind = behind;
		behind = newBehind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__BEHIND, oldBehind, behind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Caption> getCaptions() {
		if (captions == null) {
			captions = new EObjectContainmentEList<Caption>(Caption.class, this, QocaPackage.CONNECTOR__CAPTIONS);
		}
		return captions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isLabelFixed() {
		return labelFixed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLabelFixed(boolean newLabelFixed) {
		boolean oldLabelFixed = labelFixed;
		labelFixed = newLabelFixed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__LABEL_FIXED, oldLabelFixed, labelFixed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isTrunk() {
		return trunk;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTrunk(boolean newTrunk) {
		boolean oldTrunk = trunk;
		trunk = newTrunk;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__TRUNK, oldTrunk, trunk));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isJumps() {
		return jumps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setJumps(boolean newJumps) {
		boolean oldJumps = jumps;
		jumps = newJumps;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__JUMPS, oldJumps, jumps));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Connector getSourceHost() {
		return sourceHost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourceHost(Connector newSourceHost) {
		Connector oldSourceHost = sourceHost;
		sourceHost = newSourceHost;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__SOURCE_HOST, oldSourceHost, sourceHost));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Connector getTargetHost() {
		return targetHost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTargetHost(Connector newTargetHost) {
		Connector oldTargetHost = targetHost;
		targetHost = newTargetHost;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__TARGET_HOST, oldTargetHost, targetHost));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSourceFraction() {
		return sourceFraction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSourceFraction(double newSourceFraction) {
		double oldSourceFraction = sourceFraction;
		sourceFraction = newSourceFraction;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__SOURCE_FRACTION, oldSourceFraction, sourceFraction));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTargetFraction() {
		return targetFraction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTargetFraction(double newTargetFraction) {
		double oldTargetFraction = targetFraction;
		targetFraction = newTargetFraction;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__TARGET_FRACTION, oldTargetFraction, targetFraction));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Point getDrawnSpan() {
		return drawnSpan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDrawnSpan(Point newDrawnSpan, NotificationChain msgs) {
		Point oldDrawnSpan = drawnSpan;
		drawnSpan = newDrawnSpan;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__DRAWN_SPAN, oldDrawnSpan, newDrawnSpan);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDrawnSpan(Point newDrawnSpan) {
		if (newDrawnSpan != drawnSpan) {
			NotificationChain msgs = null;
			if (drawnSpan != null)
				msgs = ((InternalEObject)drawnSpan).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - QocaPackage.CONNECTOR__DRAWN_SPAN, null, msgs);
			if (newDrawnSpan != null)
				msgs = ((InternalEObject)newDrawnSpan).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - QocaPackage.CONNECTOR__DRAWN_SPAN, null, msgs);
			msgs = basicSetDrawnSpan(newDrawnSpan, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__DRAWN_SPAN, newDrawnSpan, newDrawnSpan));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getComputedRoute() {
		return computedRoute;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setComputedRoute(String newComputedRoute) {
		String oldComputedRoute = computedRoute;
		computedRoute = newComputedRoute;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.CONNECTOR__COMPUTED_ROUTE, oldComputedRoute, computedRoute));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case QocaPackage.CONNECTOR__SOURCE_POINT:
				return basicSetSourcePoint(null, msgs);
			case QocaPackage.CONNECTOR__TARGET_POINT:
				return basicSetTargetPoint(null, msgs);
			case QocaPackage.CONNECTOR__SOURCE_PORT:
				return basicSetSourcePort(null, msgs);
			case QocaPackage.CONNECTOR__TARGET_PORT:
				return basicSetTargetPort(null, msgs);
			case QocaPackage.CONNECTOR__BEND_POINTS:
				return ((InternalEList<?>)getBendPoints()).basicRemove(otherEnd, msgs);
			case QocaPackage.CONNECTOR__CAPTIONS:
				return ((InternalEList<?>)getCaptions()).basicRemove(otherEnd, msgs);
			case QocaPackage.CONNECTOR__DRAWN_SPAN:
				return basicSetDrawnSpan(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case QocaPackage.CONNECTOR__SOURCE:
				return getSource();
			case QocaPackage.CONNECTOR__TARGET:
				return getTarget();
			case QocaPackage.CONNECTOR__SOURCE_POINT:
				return getSourcePoint();
			case QocaPackage.CONNECTOR__TARGET_POINT:
				return getTargetPoint();
			case QocaPackage.CONNECTOR__SOURCE_PORT:
				return getSourcePort();
			case QocaPackage.CONNECTOR__TARGET_PORT:
				return getTargetPort();
			case QocaPackage.CONNECTOR__BEND_POINTS:
				return getBendPoints();
			case QocaPackage.CONNECTOR__ROUTING:
				return getRouting();
			case QocaPackage.CONNECTOR__AVOID_SHAPES:
				return isAvoidShapes();
			case QocaPackage.CONNECTOR__CORNER_RADIUS:
				return getCornerRadius();
			case QocaPackage.CONNECTOR__SOURCE_ARROW:
				return getSourceArrow();
			case QocaPackage.CONNECTOR__TARGET_ARROW:
				return getTargetArrow();
			case QocaPackage.CONNECTOR__LABEL_POSITION:
				return getLabelPosition();
			case QocaPackage.CONNECTOR__LABEL_DX:
				return getLabelDx();
			case QocaPackage.CONNECTOR__LABEL_DY:
				return getLabelDy();
			case QocaPackage.CONNECTOR__BEHIND:
				return getBehind();
			case QocaPackage.CONNECTOR__CAPTIONS:
				return getCaptions();
			case QocaPackage.CONNECTOR__LABEL_FIXED:
				return isLabelFixed();
			case QocaPackage.CONNECTOR__TRUNK:
				return isTrunk();
			case QocaPackage.CONNECTOR__JUMPS:
				return isJumps();
			case QocaPackage.CONNECTOR__SOURCE_HOST:
				return getSourceHost();
			case QocaPackage.CONNECTOR__TARGET_HOST:
				return getTargetHost();
			case QocaPackage.CONNECTOR__SOURCE_FRACTION:
				return getSourceFraction();
			case QocaPackage.CONNECTOR__TARGET_FRACTION:
				return getTargetFraction();
			case QocaPackage.CONNECTOR__DRAWN_SPAN:
				return getDrawnSpan();
			case QocaPackage.CONNECTOR__COMPUTED_ROUTE:
				return getComputedRoute();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case QocaPackage.CONNECTOR__SOURCE:
				setSource((Shape)newValue);
				return;
			case QocaPackage.CONNECTOR__TARGET:
				setTarget((Shape)newValue);
				return;
			case QocaPackage.CONNECTOR__SOURCE_POINT:
				setSourcePoint((Point)newValue);
				return;
			case QocaPackage.CONNECTOR__TARGET_POINT:
				setTargetPoint((Point)newValue);
				return;
			case QocaPackage.CONNECTOR__SOURCE_PORT:
				setSourcePort((Point)newValue);
				return;
			case QocaPackage.CONNECTOR__TARGET_PORT:
				setTargetPort((Point)newValue);
				return;
			case QocaPackage.CONNECTOR__BEND_POINTS:
				getBendPoints().clear();
				getBendPoints().addAll((Collection<? extends Point>)newValue);
				return;
			case QocaPackage.CONNECTOR__ROUTING:
				setRouting((Routing)newValue);
				return;
			case QocaPackage.CONNECTOR__AVOID_SHAPES:
				setAvoidShapes((Boolean)newValue);
				return;
			case QocaPackage.CONNECTOR__CORNER_RADIUS:
				setCornerRadius((Double)newValue);
				return;
			case QocaPackage.CONNECTOR__SOURCE_ARROW:
				setSourceArrow((Arrow)newValue);
				return;
			case QocaPackage.CONNECTOR__TARGET_ARROW:
				setTargetArrow((Arrow)newValue);
				return;
			case QocaPackage.CONNECTOR__LABEL_POSITION:
				setLabelPosition((Double)newValue);
				return;
			case QocaPackage.CONNECTOR__LABEL_DX:
				setLabelDx((Double)newValue);
				return;
			case QocaPackage.CONNECTOR__LABEL_DY:
				setLabelDy((Double)newValue);
				return;
			case QocaPackage.CONNECTOR__BEHIND:
				setBehind((String)newValue);
				return;
			case QocaPackage.CONNECTOR__CAPTIONS:
				getCaptions().clear();
				getCaptions().addAll((Collection<? extends Caption>)newValue);
				return;
			case QocaPackage.CONNECTOR__LABEL_FIXED:
				setLabelFixed((Boolean)newValue);
				return;
			case QocaPackage.CONNECTOR__TRUNK:
				setTrunk((Boolean)newValue);
				return;
			case QocaPackage.CONNECTOR__JUMPS:
				setJumps((Boolean)newValue);
				return;
			case QocaPackage.CONNECTOR__SOURCE_HOST:
				setSourceHost((Connector)newValue);
				return;
			case QocaPackage.CONNECTOR__TARGET_HOST:
				setTargetHost((Connector)newValue);
				return;
			case QocaPackage.CONNECTOR__SOURCE_FRACTION:
				setSourceFraction((Double)newValue);
				return;
			case QocaPackage.CONNECTOR__TARGET_FRACTION:
				setTargetFraction((Double)newValue);
				return;
			case QocaPackage.CONNECTOR__DRAWN_SPAN:
				setDrawnSpan((Point)newValue);
				return;
			case QocaPackage.CONNECTOR__COMPUTED_ROUTE:
				setComputedRoute((String)newValue);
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
			case QocaPackage.CONNECTOR__SOURCE:
				setSource((Shape)null);
				return;
			case QocaPackage.CONNECTOR__TARGET:
				setTarget((Shape)null);
				return;
			case QocaPackage.CONNECTOR__SOURCE_POINT:
				setSourcePoint((Point)null);
				return;
			case QocaPackage.CONNECTOR__TARGET_POINT:
				setTargetPoint((Point)null);
				return;
			case QocaPackage.CONNECTOR__SOURCE_PORT:
				setSourcePort((Point)null);
				return;
			case QocaPackage.CONNECTOR__TARGET_PORT:
				setTargetPort((Point)null);
				return;
			case QocaPackage.CONNECTOR__BEND_POINTS:
				getBendPoints().clear();
				return;
			case QocaPackage.CONNECTOR__ROUTING:
				setRouting(ROUTING_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__AVOID_SHAPES:
				setAvoidShapes(AVOID_SHAPES_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__CORNER_RADIUS:
				setCornerRadius(CORNER_RADIUS_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__SOURCE_ARROW:
				setSourceArrow(SOURCE_ARROW_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__TARGET_ARROW:
				setTargetArrow(TARGET_ARROW_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__LABEL_POSITION:
				setLabelPosition(LABEL_POSITION_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__LABEL_DX:
				setLabelDx(LABEL_DX_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__LABEL_DY:
				setLabelDy(LABEL_DY_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__BEHIND:
				setBehind(BEHIND_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__CAPTIONS:
				getCaptions().clear();
				return;
			case QocaPackage.CONNECTOR__LABEL_FIXED:
				setLabelFixed(LABEL_FIXED_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__TRUNK:
				setTrunk(TRUNK_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__JUMPS:
				setJumps(JUMPS_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__SOURCE_HOST:
				setSourceHost((Connector)null);
				return;
			case QocaPackage.CONNECTOR__TARGET_HOST:
				setTargetHost((Connector)null);
				return;
			case QocaPackage.CONNECTOR__SOURCE_FRACTION:
				setSourceFraction(SOURCE_FRACTION_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__TARGET_FRACTION:
				setTargetFraction(TARGET_FRACTION_EDEFAULT);
				return;
			case QocaPackage.CONNECTOR__DRAWN_SPAN:
				setDrawnSpan((Point)null);
				return;
			case QocaPackage.CONNECTOR__COMPUTED_ROUTE:
				setComputedRoute(COMPUTED_ROUTE_EDEFAULT);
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
			case QocaPackage.CONNECTOR__SOURCE:
				return source != null;
			case QocaPackage.CONNECTOR__TARGET:
				return target != null;
			case QocaPackage.CONNECTOR__SOURCE_POINT:
				return sourcePoint != null;
			case QocaPackage.CONNECTOR__TARGET_POINT:
				return targetPoint != null;
			case QocaPackage.CONNECTOR__SOURCE_PORT:
				return sourcePort != null;
			case QocaPackage.CONNECTOR__TARGET_PORT:
				return targetPort != null;
			case QocaPackage.CONNECTOR__BEND_POINTS:
				return bendPoints != null && !bendPoints.isEmpty();
			case QocaPackage.CONNECTOR__ROUTING:
				return routing != ROUTING_EDEFAULT;
			case QocaPackage.CONNECTOR__AVOID_SHAPES:
				return avoidShapes != AVOID_SHAPES_EDEFAULT;
			case QocaPackage.CONNECTOR__CORNER_RADIUS:
				return cornerRadius != CORNER_RADIUS_EDEFAULT;
			case QocaPackage.CONNECTOR__SOURCE_ARROW:
				return sourceArrow != SOURCE_ARROW_EDEFAULT;
			case QocaPackage.CONNECTOR__TARGET_ARROW:
				return targetArrow != TARGET_ARROW_EDEFAULT;
			case QocaPackage.CONNECTOR__LABEL_POSITION:
				return labelPosition != LABEL_POSITION_EDEFAULT;
			case QocaPackage.CONNECTOR__LABEL_DX:
				return labelDx != LABEL_DX_EDEFAULT;
			case QocaPackage.CONNECTOR__LABEL_DY:
				return labelDy != LABEL_DY_EDEFAULT;
			case QocaPackage.CONNECTOR__BEHIND:
				return BEHIND_EDEFAULT == null ? behind != null : !BEHIND_EDEFAULT.equals(behind);
			case QocaPackage.CONNECTOR__CAPTIONS:
				return captions != null && !captions.isEmpty();
			case QocaPackage.CONNECTOR__LABEL_FIXED:
				return labelFixed != LABEL_FIXED_EDEFAULT;
			case QocaPackage.CONNECTOR__TRUNK:
				return trunk != TRUNK_EDEFAULT;
			case QocaPackage.CONNECTOR__JUMPS:
				return jumps != JUMPS_EDEFAULT;
			case QocaPackage.CONNECTOR__SOURCE_HOST:
				return sourceHost != null;
			case QocaPackage.CONNECTOR__TARGET_HOST:
				return targetHost != null;
			case QocaPackage.CONNECTOR__SOURCE_FRACTION:
				return sourceFraction != SOURCE_FRACTION_EDEFAULT;
			case QocaPackage.CONNECTOR__TARGET_FRACTION:
				return targetFraction != TARGET_FRACTION_EDEFAULT;
			case QocaPackage.CONNECTOR__DRAWN_SPAN:
				return drawnSpan != null;
			case QocaPackage.CONNECTOR__COMPUTED_ROUTE:
				return COMPUTED_ROUTE_EDEFAULT == null ? computedRoute != null : !COMPUTED_ROUTE_EDEFAULT.equals(computedRoute);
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
		result.append(" (routing: ");
		result.append(routing);
		result.append(", avoidShapes: ");
		result.append(avoidShapes);
		result.append(", cornerRadius: ");
		result.append(cornerRadius);
		result.append(", sourceArrow: ");
		result.append(sourceArrow);
		result.append(", targetArrow: ");
		result.append(targetArrow);
		result.append(", labelPosition: ");
		result.append(labelPosition);
		result.append(", labelDx: ");
		result.append(labelDx);
		result.append(", labelDy: ");
		result.append(labelDy);
		result.append(", behind: ");
		result.append(behind);
		result.append(", labelFixed: ");
		result.append(labelFixed);
		result.append(", trunk: ");
		result.append(trunk);
		result.append(", jumps: ");
		result.append(jumps);
		result.append(", sourceFraction: ");
		result.append(sourceFraction);
		result.append(", targetFraction: ");
		result.append(targetFraction);
		result.append(", computedRoute: ");
		result.append(computedRoute);
		result.append(')');
		return result.toString();
	}

} //ConnectorImpl
