/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Shape</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A box with an outline. x and y are its top left corner.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Shape#getKind <em>Kind</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getX <em>X</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getY <em>Y</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getWidth <em>Width</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getHeight <em>Height</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getParent <em>Parent</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getRotation <em>Rotation</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getDirection <em>Direction</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getCornerRadius <em>Corner Radius</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getHeaderSize <em>Header Size</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getLabelPlacement <em>Label Placement</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getVerticalAlign <em>Vertical Align</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getLabelRotation <em>Label Rotation</em>}</li>
 *   <li>{@link org.qoca.model.Shape#isWrap <em>Wrap</em>}</li>
 *   <li>{@link org.qoca.model.Shape#getSizing <em>Sizing</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getShape()
 * @model
 * @generated
 */
public interface Shape extends Graphic {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.ShapeKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.qoca.model.ShapeKind
	 * @see #setKind(ShapeKind)
	 * @see org.qoca.model.QocaPackage#getShape_Kind()
	 * @model
	 * @generated
	 */
	ShapeKind getKind();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.qoca.model.ShapeKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(ShapeKind value);

	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(double)
	 * @see org.qoca.model.QocaPackage#getShape_X()
	 * @model
	 * @generated
	 */
	double getX();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(double value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(double)
	 * @see org.qoca.model.QocaPackage#getShape_Y()
	 * @model
	 * @generated
	 */
	double getY();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(double value);

	/**
	 * Returns the value of the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Width</em>' attribute.
	 * @see #setWidth(double)
	 * @see org.qoca.model.QocaPackage#getShape_Width()
	 * @model annotation="urn:qoca:validation sign='non-negative'"
	 * @generated
	 */
	double getWidth();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getWidth <em>Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Width</em>' attribute.
	 * @see #getWidth()
	 * @generated
	 */
	void setWidth(double value);

	/**
	 * Returns the value of the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Height</em>' attribute.
	 * @see #setHeight(double)
	 * @see org.qoca.model.QocaPackage#getShape_Height()
	 * @model annotation="urn:qoca:validation sign='non-negative'"
	 * @generated
	 */
	double getHeight();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getHeight <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Height</em>' attribute.
	 * @see #getHeight()
	 * @generated
	 */
	void setHeight(double value);

	/**
	 * Returns the value of the '<em><b>Parent</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The shape that carries this one along when it is moved. Staying inside it takes a Contain relation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parent</em>' reference.
	 * @see #setParent(Shape)
	 * @see org.qoca.model.QocaPackage#getShape_Parent()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Shape getParent();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getParent <em>Parent</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Parent</em>' reference.
	 * @see #getParent()
	 * @generated
	 */
	void setParent(Shape value);

	/**
	 * Returns the value of the '<em><b>Rotation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Clockwise degrees round the centre. Relations see the box before rotation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rotation</em>' attribute.
	 * @see #setRotation(double)
	 * @see org.qoca.model.QocaPackage#getShape_Rotation()
	 * @model
	 * @generated
	 */
	double getRotation();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getRotation <em>Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rotation</em>' attribute.
	 * @see #getRotation()
	 * @generated
	 */
	void setRotation(double value);

	/**
	 * Returns the value of the '<em><b>Direction</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Direction}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the outline points within its box; for a container, south puts the header on the left.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Direction</em>' attribute.
	 * @see org.qoca.model.Direction
	 * @see #setDirection(Direction)
	 * @see org.qoca.model.QocaPackage#getShape_Direction()
	 * @model
	 * @generated
	 */
	Direction getDirection();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getDirection <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Direction</em>' attribute.
	 * @see org.qoca.model.Direction
	 * @see #getDirection()
	 * @generated
	 */
	void setDirection(Direction value);

	/**
	 * Returns the value of the '<em><b>Corner Radius</b></em>' attribute.
	 * The default value is <code>"10"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of a rounded box.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Corner Radius</em>' attribute.
	 * @see #setCornerRadius(double)
	 * @see org.qoca.model.QocaPackage#getShape_CornerRadius()
	 * @model default="10"
	 *        annotation="urn:qoca:validation sign='non-negative'"
	 * @generated
	 */
	double getCornerRadius();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getCornerRadius <em>Corner Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Corner Radius</em>' attribute.
	 * @see #getCornerRadius()
	 * @generated
	 */
	void setCornerRadius(double value);

	/**
	 * Returns the value of the '<em><b>Header Size</b></em>' attribute.
	 * The default value is <code>"26"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The depth of the title band of a container; 0 for none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Header Size</em>' attribute.
	 * @see #setHeaderSize(double)
	 * @see org.qoca.model.QocaPackage#getShape_HeaderSize()
	 * @model default="26"
	 *        annotation="urn:qoca:validation sign='non-negative'"
	 * @generated
	 */
	double getHeaderSize();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getHeaderSize <em>Header Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Header Size</em>' attribute.
	 * @see #getHeaderSize()
	 * @generated
	 */
	void setHeaderSize(double value);

	/**
	 * Returns the value of the '<em><b>Label Placement</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.LabelPlacement}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label Placement</em>' attribute.
	 * @see org.qoca.model.LabelPlacement
	 * @see #setLabelPlacement(LabelPlacement)
	 * @see org.qoca.model.QocaPackage#getShape_LabelPlacement()
	 * @model
	 * @generated
	 */
	LabelPlacement getLabelPlacement();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getLabelPlacement <em>Label Placement</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label Placement</em>' attribute.
	 * @see org.qoca.model.LabelPlacement
	 * @see #getLabelPlacement()
	 * @generated
	 */
	void setLabelPlacement(LabelPlacement value);

	/**
	 * Returns the value of the '<em><b>Vertical Align</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.VerticalAlign}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Vertical Align</em>' attribute.
	 * @see org.qoca.model.VerticalAlign
	 * @see #setVerticalAlign(VerticalAlign)
	 * @see org.qoca.model.QocaPackage#getShape_VerticalAlign()
	 * @model
	 * @generated
	 */
	VerticalAlign getVerticalAlign();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getVerticalAlign <em>Vertical Align</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vertical Align</em>' attribute.
	 * @see org.qoca.model.VerticalAlign
	 * @see #getVerticalAlign()
	 * @generated
	 */
	void setVerticalAlign(VerticalAlign value);

	/**
	 * Returns the value of the '<em><b>Label Rotation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Clockwise degrees, added to rotation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Label Rotation</em>' attribute.
	 * @see #setLabelRotation(double)
	 * @see org.qoca.model.QocaPackage#getShape_LabelRotation()
	 * @model
	 * @generated
	 */
	double getLabelRotation();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getLabelRotation <em>Label Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label Rotation</em>' attribute.
	 * @see #getLabelRotation()
	 * @generated
	 */
	void setLabelRotation(double value);

	/**
	 * Returns the value of the '<em><b>Wrap</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether long lines of the label break at the width of the shape.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wrap</em>' attribute.
	 * @see #setWrap(boolean)
	 * @see org.qoca.model.QocaPackage#getShape_Wrap()
	 * @model default="true"
	 * @generated
	 */
	boolean isWrap();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#isWrap <em>Wrap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wrap</em>' attribute.
	 * @see #isWrap()
	 * @generated
	 */
	void setWrap(boolean value);

	/**
	 * Returns the value of the '<em><b>Sizing</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Sizing}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What an edit of the label or its font does to the size.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sizing</em>' attribute.
	 * @see org.qoca.model.Sizing
	 * @see #setSizing(Sizing)
	 * @see org.qoca.model.QocaPackage#getShape_Sizing()
	 * @model
	 * @generated
	 */
	Sizing getSizing();

	/**
	 * Sets the value of the '{@link org.qoca.model.Shape#getSizing <em>Sizing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sizing</em>' attribute.
	 * @see org.qoca.model.Sizing
	 * @see #getSizing()
	 * @generated
	 */
	void setSizing(Sizing value);

} // Shape
