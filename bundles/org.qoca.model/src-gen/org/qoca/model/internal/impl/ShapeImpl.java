/**
 */
package org.qoca.model.internal.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.qoca.model.Direction;
import org.qoca.model.LabelPlacement;
import org.qoca.model.QocaPackage;
import org.qoca.model.Shape;
import org.qoca.model.ShapeKind;
import org.qoca.model.Sizing;
import org.qoca.model.VerticalAlign;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Shape</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getX <em>X</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getY <em>Y</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getWidth <em>Width</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getHeight <em>Height</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getParent <em>Parent</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getRotation <em>Rotation</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getDirection <em>Direction</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getCornerRadius <em>Corner Radius</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getHeaderSize <em>Header Size</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getLabelPlacement <em>Label Placement</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getVerticalAlign <em>Vertical Align</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getLabelRotation <em>Label Rotation</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#isWrap <em>Wrap</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.ShapeImpl#getSizing <em>Sizing</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ShapeImpl extends GraphicImpl implements Shape {
	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final ShapeKind KIND_EDEFAULT = ShapeKind.RECTANGLE;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected ShapeKind kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected static final double X_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected double x = X_EDEFAULT;

	/**
	 * The default value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected static final double Y_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected double y = Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getWidth() <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidth()
	 * @generated
	 * @ordered
	 */
	protected static final double WIDTH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getWidth() <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWidth()
	 * @generated
	 * @ordered
	 */
	protected double width = WIDTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected static final double HEIGHT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected double height = HEIGHT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getParent() <em>Parent</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParent()
	 * @generated
	 * @ordered
	 */
	protected Shape parent;

	/**
	 * The default value of the '{@link #getRotation() <em>Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotation()
	 * @generated
	 * @ordered
	 */
	protected static final double ROTATION_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getRotation() <em>Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotation()
	 * @generated
	 * @ordered
	 */
	protected double rotation = ROTATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getDirection() <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirection()
	 * @generated
	 * @ordered
	 */
	protected static final Direction DIRECTION_EDEFAULT = Direction.EAST;

	/**
	 * The cached value of the '{@link #getDirection() <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirection()
	 * @generated
	 * @ordered
	 */
	protected Direction direction = DIRECTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getCornerRadius() <em>Corner Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCornerRadius()
	 * @generated
	 * @ordered
	 */
	protected static final double CORNER_RADIUS_EDEFAULT = 10.0;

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
	 * The default value of the '{@link #getHeaderSize() <em>Header Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeaderSize()
	 * @generated
	 * @ordered
	 */
	protected static final double HEADER_SIZE_EDEFAULT = 26.0;

	/**
	 * The cached value of the '{@link #getHeaderSize() <em>Header Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeaderSize()
	 * @generated
	 * @ordered
	 */
	protected double headerSize = HEADER_SIZE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLabelPlacement() <em>Label Placement</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelPlacement()
	 * @generated
	 * @ordered
	 */
	protected static final LabelPlacement LABEL_PLACEMENT_EDEFAULT = LabelPlacement.INSIDE;

	/**
	 * The cached value of the '{@link #getLabelPlacement() <em>Label Placement</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelPlacement()
	 * @generated
	 * @ordered
	 */
	protected LabelPlacement labelPlacement = LABEL_PLACEMENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getVerticalAlign() <em>Vertical Align</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVerticalAlign()
	 * @generated
	 * @ordered
	 */
	protected static final VerticalAlign VERTICAL_ALIGN_EDEFAULT = VerticalAlign.MIDDLE;

	/**
	 * The cached value of the '{@link #getVerticalAlign() <em>Vertical Align</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVerticalAlign()
	 * @generated
	 * @ordered
	 */
	protected VerticalAlign verticalAlign = VERTICAL_ALIGN_EDEFAULT;

	/**
	 * The default value of the '{@link #getLabelRotation() <em>Label Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelRotation()
	 * @generated
	 * @ordered
	 */
	protected static final double LABEL_ROTATION_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLabelRotation() <em>Label Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabelRotation()
	 * @generated
	 * @ordered
	 */
	protected double labelRotation = LABEL_ROTATION_EDEFAULT;

	/**
	 * The default value of the '{@link #isWrap() <em>Wrap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isWrap()
	 * @generated
	 * @ordered
	 */
	protected static final boolean WRAP_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isWrap() <em>Wrap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isWrap()
	 * @generated
	 * @ordered
	 */
	protected boolean wrap = WRAP_EDEFAULT;

	/**
	 * The default value of the '{@link #getSizing() <em>Sizing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSizing()
	 * @generated
	 * @ordered
	 */
	protected static final Sizing SIZING_EDEFAULT = Sizing.FIXED;

	/**
	 * The cached value of the '{@link #getSizing() <em>Sizing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSizing()
	 * @generated
	 * @ordered
	 */
	protected Sizing sizing = SIZING_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ShapeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QocaPackage.Literals.SHAPE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ShapeKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(ShapeKind newKind) {
		ShapeKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getX() {
		return x;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX(double newX) {
		double oldX = x;
		x = newX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__X, oldX, x));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getY() {
		return y;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setY(double newY) {
		double oldY = y;
		y = newY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__Y, oldY, y));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getWidth() {
		return width;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWidth(double newWidth) {
		double oldWidth = width;
		width = newWidth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__WIDTH, oldWidth, width));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHeight() {
		return height;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeight(double newHeight) {
		double oldHeight = height;
		height = newHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__HEIGHT, oldHeight, height));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Shape getParent() {
		return parent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setParent(Shape newParent) {
		Shape oldParent = parent;
		parent = newParent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__PARENT, oldParent, parent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRotation() {
		return rotation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRotation(double newRotation) {
		double oldRotation = rotation;
		rotation = newRotation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__ROTATION, oldRotation, rotation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Direction getDirection() {
		return direction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDirection(Direction newDirection) {
		Direction oldDirection = direction;
		direction = newDirection == null ? DIRECTION_EDEFAULT : newDirection;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__DIRECTION, oldDirection, direction));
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
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__CORNER_RADIUS, oldCornerRadius, cornerRadius));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHeaderSize() {
		return headerSize;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeaderSize(double newHeaderSize) {
		double oldHeaderSize = headerSize;
		headerSize = newHeaderSize;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__HEADER_SIZE, oldHeaderSize, headerSize));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LabelPlacement getLabelPlacement() {
		return labelPlacement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLabelPlacement(LabelPlacement newLabelPlacement) {
		LabelPlacement oldLabelPlacement = labelPlacement;
		labelPlacement = newLabelPlacement == null ? LABEL_PLACEMENT_EDEFAULT : newLabelPlacement;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__LABEL_PLACEMENT, oldLabelPlacement, labelPlacement));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public VerticalAlign getVerticalAlign() {
		return verticalAlign;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVerticalAlign(VerticalAlign newVerticalAlign) {
		VerticalAlign oldVerticalAlign = verticalAlign;
		verticalAlign = newVerticalAlign == null ? VERTICAL_ALIGN_EDEFAULT : newVerticalAlign;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__VERTICAL_ALIGN, oldVerticalAlign, verticalAlign));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLabelRotation() {
		return labelRotation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLabelRotation(double newLabelRotation) {
		double oldLabelRotation = labelRotation;
		labelRotation = newLabelRotation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__LABEL_ROTATION, oldLabelRotation, labelRotation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isWrap() {
		return wrap;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWrap(boolean newWrap) {
		boolean oldWrap = wrap;
		wrap = newWrap;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__WRAP, oldWrap, wrap));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Sizing getSizing() {
		return sizing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSizing(Sizing newSizing) {
		Sizing oldSizing = sizing;
		sizing = newSizing == null ? SIZING_EDEFAULT : newSizing;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.SHAPE__SIZING, oldSizing, sizing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case QocaPackage.SHAPE__KIND:
				return getKind();
			case QocaPackage.SHAPE__X:
				return getX();
			case QocaPackage.SHAPE__Y:
				return getY();
			case QocaPackage.SHAPE__WIDTH:
				return getWidth();
			case QocaPackage.SHAPE__HEIGHT:
				return getHeight();
			case QocaPackage.SHAPE__PARENT:
				return getParent();
			case QocaPackage.SHAPE__ROTATION:
				return getRotation();
			case QocaPackage.SHAPE__DIRECTION:
				return getDirection();
			case QocaPackage.SHAPE__CORNER_RADIUS:
				return getCornerRadius();
			case QocaPackage.SHAPE__HEADER_SIZE:
				return getHeaderSize();
			case QocaPackage.SHAPE__LABEL_PLACEMENT:
				return getLabelPlacement();
			case QocaPackage.SHAPE__VERTICAL_ALIGN:
				return getVerticalAlign();
			case QocaPackage.SHAPE__LABEL_ROTATION:
				return getLabelRotation();
			case QocaPackage.SHAPE__WRAP:
				return isWrap();
			case QocaPackage.SHAPE__SIZING:
				return getSizing();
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
			case QocaPackage.SHAPE__KIND:
				setKind((ShapeKind)newValue);
				return;
			case QocaPackage.SHAPE__X:
				setX((Double)newValue);
				return;
			case QocaPackage.SHAPE__Y:
				setY((Double)newValue);
				return;
			case QocaPackage.SHAPE__WIDTH:
				setWidth((Double)newValue);
				return;
			case QocaPackage.SHAPE__HEIGHT:
				setHeight((Double)newValue);
				return;
			case QocaPackage.SHAPE__PARENT:
				setParent((Shape)newValue);
				return;
			case QocaPackage.SHAPE__ROTATION:
				setRotation((Double)newValue);
				return;
			case QocaPackage.SHAPE__DIRECTION:
				setDirection((Direction)newValue);
				return;
			case QocaPackage.SHAPE__CORNER_RADIUS:
				setCornerRadius((Double)newValue);
				return;
			case QocaPackage.SHAPE__HEADER_SIZE:
				setHeaderSize((Double)newValue);
				return;
			case QocaPackage.SHAPE__LABEL_PLACEMENT:
				setLabelPlacement((LabelPlacement)newValue);
				return;
			case QocaPackage.SHAPE__VERTICAL_ALIGN:
				setVerticalAlign((VerticalAlign)newValue);
				return;
			case QocaPackage.SHAPE__LABEL_ROTATION:
				setLabelRotation((Double)newValue);
				return;
			case QocaPackage.SHAPE__WRAP:
				setWrap((Boolean)newValue);
				return;
			case QocaPackage.SHAPE__SIZING:
				setSizing((Sizing)newValue);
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
			case QocaPackage.SHAPE__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case QocaPackage.SHAPE__X:
				setX(X_EDEFAULT);
				return;
			case QocaPackage.SHAPE__Y:
				setY(Y_EDEFAULT);
				return;
			case QocaPackage.SHAPE__WIDTH:
				setWidth(WIDTH_EDEFAULT);
				return;
			case QocaPackage.SHAPE__HEIGHT:
				setHeight(HEIGHT_EDEFAULT);
				return;
			case QocaPackage.SHAPE__PARENT:
				setParent((Shape)null);
				return;
			case QocaPackage.SHAPE__ROTATION:
				setRotation(ROTATION_EDEFAULT);
				return;
			case QocaPackage.SHAPE__DIRECTION:
				setDirection(DIRECTION_EDEFAULT);
				return;
			case QocaPackage.SHAPE__CORNER_RADIUS:
				setCornerRadius(CORNER_RADIUS_EDEFAULT);
				return;
			case QocaPackage.SHAPE__HEADER_SIZE:
				setHeaderSize(HEADER_SIZE_EDEFAULT);
				return;
			case QocaPackage.SHAPE__LABEL_PLACEMENT:
				setLabelPlacement(LABEL_PLACEMENT_EDEFAULT);
				return;
			case QocaPackage.SHAPE__VERTICAL_ALIGN:
				setVerticalAlign(VERTICAL_ALIGN_EDEFAULT);
				return;
			case QocaPackage.SHAPE__LABEL_ROTATION:
				setLabelRotation(LABEL_ROTATION_EDEFAULT);
				return;
			case QocaPackage.SHAPE__WRAP:
				setWrap(WRAP_EDEFAULT);
				return;
			case QocaPackage.SHAPE__SIZING:
				setSizing(SIZING_EDEFAULT);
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
			case QocaPackage.SHAPE__KIND:
				return kind != KIND_EDEFAULT;
			case QocaPackage.SHAPE__X:
				return x != X_EDEFAULT;
			case QocaPackage.SHAPE__Y:
				return y != Y_EDEFAULT;
			case QocaPackage.SHAPE__WIDTH:
				return width != WIDTH_EDEFAULT;
			case QocaPackage.SHAPE__HEIGHT:
				return height != HEIGHT_EDEFAULT;
			case QocaPackage.SHAPE__PARENT:
				return parent != null;
			case QocaPackage.SHAPE__ROTATION:
				return rotation != ROTATION_EDEFAULT;
			case QocaPackage.SHAPE__DIRECTION:
				return direction != DIRECTION_EDEFAULT;
			case QocaPackage.SHAPE__CORNER_RADIUS:
				return cornerRadius != CORNER_RADIUS_EDEFAULT;
			case QocaPackage.SHAPE__HEADER_SIZE:
				return headerSize != HEADER_SIZE_EDEFAULT;
			case QocaPackage.SHAPE__LABEL_PLACEMENT:
				return labelPlacement != LABEL_PLACEMENT_EDEFAULT;
			case QocaPackage.SHAPE__VERTICAL_ALIGN:
				return verticalAlign != VERTICAL_ALIGN_EDEFAULT;
			case QocaPackage.SHAPE__LABEL_ROTATION:
				return labelRotation != LABEL_ROTATION_EDEFAULT;
			case QocaPackage.SHAPE__WRAP:
				return wrap != WRAP_EDEFAULT;
			case QocaPackage.SHAPE__SIZING:
				return sizing != SIZING_EDEFAULT;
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
		result.append(" (kind: ");
		result.append(kind);
		result.append(", x: ");
		result.append(x);
		result.append(", y: ");
		result.append(y);
		result.append(", width: ");
		result.append(width);
		result.append(", height: ");
		result.append(height);
		result.append(", rotation: ");
		result.append(rotation);
		result.append(", direction: ");
		result.append(direction);
		result.append(", cornerRadius: ");
		result.append(cornerRadius);
		result.append(", headerSize: ");
		result.append(headerSize);
		result.append(", labelPlacement: ");
		result.append(labelPlacement);
		result.append(", verticalAlign: ");
		result.append(verticalAlign);
		result.append(", labelRotation: ");
		result.append(labelRotation);
		result.append(", wrap: ");
		result.append(wrap);
		result.append(", sizing: ");
		result.append(sizing);
		result.append(')');
		return result.toString();
	}

} //ShapeImpl
