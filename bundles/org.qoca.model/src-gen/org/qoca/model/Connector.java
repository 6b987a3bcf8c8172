/**
 */
package org.qoca.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Connector</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A line. Each end is attached to a shape or else lies loose at a point.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Connector#getSource <em>Source</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getTarget <em>Target</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getSourcePoint <em>Source Point</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getTargetPoint <em>Target Point</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getSourcePort <em>Source Port</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getTargetPort <em>Target Port</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getBendPoints <em>Bend Points</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getRouting <em>Routing</em>}</li>
 *   <li>{@link org.qoca.model.Connector#isAvoidShapes <em>Avoid Shapes</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getCornerRadius <em>Corner Radius</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getSourceArrow <em>Source Arrow</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getTargetArrow <em>Target Arrow</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getLabelPosition <em>Label Position</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getLabelDx <em>Label Dx</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getLabelDy <em>Label Dy</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getBehind <em>Behind</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getCaptions <em>Captions</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getConnector()
 * @model
 * @generated
 */
public interface Connector extends Graphic {
	/**
	 * Returns the value of the '<em><b>Source</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Source</em>' reference.
	 * @see #setSource(Shape)
	 * @see org.qoca.model.QocaPackage#getConnector_Source()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Shape getSource();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getSource <em>Source</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' reference.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(Shape value);

	/**
	 * Returns the value of the '<em><b>Target</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Target</em>' reference.
	 * @see #setTarget(Shape)
	 * @see org.qoca.model.QocaPackage#getConnector_Target()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Shape getTarget();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getTarget <em>Target</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target</em>' reference.
	 * @see #getTarget()
	 * @generated
	 */
	void setTarget(Shape value);

	/**
	 * Returns the value of the '<em><b>Source Point</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where a loose start lies.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source Point</em>' containment reference.
	 * @see #setSourcePoint(Point)
	 * @see org.qoca.model.QocaPackage#getConnector_SourcePoint()
	 * @model containment="true"
	 * @generated
	 */
	Point getSourcePoint();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getSourcePoint <em>Source Point</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Point</em>' containment reference.
	 * @see #getSourcePoint()
	 * @generated
	 */
	void setSourcePoint(Point value);

	/**
	 * Returns the value of the '<em><b>Target Point</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where a loose end lies.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target Point</em>' containment reference.
	 * @see #setTargetPoint(Point)
	 * @see org.qoca.model.QocaPackage#getConnector_TargetPoint()
	 * @model containment="true"
	 * @generated
	 */
	Point getTargetPoint();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getTargetPoint <em>Target Point</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Point</em>' containment reference.
	 * @see #getTargetPoint()
	 * @generated
	 */
	void setTargetPoint(Point value);

	/**
	 * Returns the value of the '<em><b>Source Port</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A fixed place on the source, as fractions of its box; null lets the end glide along the outline.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source Port</em>' containment reference.
	 * @see #setSourcePort(Point)
	 * @see org.qoca.model.QocaPackage#getConnector_SourcePort()
	 * @model containment="true"
	 * @generated
	 */
	Point getSourcePort();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getSourcePort <em>Source Port</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Port</em>' containment reference.
	 * @see #getSourcePort()
	 * @generated
	 */
	void setSourcePort(Point value);

	/**
	 * Returns the value of the '<em><b>Target Port</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * As sourcePort, on the target.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target Port</em>' containment reference.
	 * @see #setTargetPort(Point)
	 * @see org.qoca.model.QocaPackage#getConnector_TargetPort()
	 * @model containment="true"
	 * @generated
	 */
	Point getTargetPort();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getTargetPort <em>Target Port</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Port</em>' containment reference.
	 * @see #getTargetPort()
	 * @generated
	 */
	void setTargetPort(Point value);

	/**
	 * Returns the value of the '<em><b>Bend Points</b></em>' containment reference list.
	 * The list contents are of type {@link org.qoca.model.Point}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bend Points</em>' containment reference list.
	 * @see org.qoca.model.QocaPackage#getConnector_BendPoints()
	 * @model containment="true"
	 * @generated
	 */
	EList<Point> getBendPoints();

	/**
	 * Returns the value of the '<em><b>Routing</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Routing}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Routing</em>' attribute.
	 * @see org.qoca.model.Routing
	 * @see #setRouting(Routing)
	 * @see org.qoca.model.QocaPackage#getConnector_Routing()
	 * @model
	 * @generated
	 */
	Routing getRouting();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getRouting <em>Routing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Routing</em>' attribute.
	 * @see org.qoca.model.Routing
	 * @see #getRouting()
	 * @generated
	 */
	void setRouting(Routing value);

	/**
	 * Returns the value of the '<em><b>Avoid Shapes</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a connector without bend points goes round shapes in its way.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Avoid Shapes</em>' attribute.
	 * @see #setAvoidShapes(boolean)
	 * @see org.qoca.model.QocaPackage#getConnector_AvoidShapes()
	 * @model default="true"
	 * @generated
	 */
	boolean isAvoidShapes();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#isAvoidShapes <em>Avoid Shapes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Avoid Shapes</em>' attribute.
	 * @see #isAvoidShapes()
	 * @generated
	 */
	void setAvoidShapes(boolean value);

	/**
	 * Returns the value of the '<em><b>Corner Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Rounds the bends.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Corner Radius</em>' attribute.
	 * @see #setCornerRadius(double)
	 * @see org.qoca.model.QocaPackage#getConnector_CornerRadius()
	 * @model annotation="urn:qoca:validation sign='non-negative'"
	 * @generated
	 */
	double getCornerRadius();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getCornerRadius <em>Corner Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Corner Radius</em>' attribute.
	 * @see #getCornerRadius()
	 * @generated
	 */
	void setCornerRadius(double value);

	/**
	 * Returns the value of the '<em><b>Source Arrow</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.Arrow}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Source Arrow</em>' attribute.
	 * @see org.qoca.model.Arrow
	 * @see #setSourceArrow(Arrow)
	 * @see org.qoca.model.QocaPackage#getConnector_SourceArrow()
	 * @model
	 * @generated
	 */
	Arrow getSourceArrow();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getSourceArrow <em>Source Arrow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Arrow</em>' attribute.
	 * @see org.qoca.model.Arrow
	 * @see #getSourceArrow()
	 * @generated
	 */
	void setSourceArrow(Arrow value);

	/**
	 * Returns the value of the '<em><b>Target Arrow</b></em>' attribute.
	 * The default value is <code>"triangle"</code>.
	 * The literals are from the enumeration {@link org.qoca.model.Arrow}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Target Arrow</em>' attribute.
	 * @see org.qoca.model.Arrow
	 * @see #setTargetArrow(Arrow)
	 * @see org.qoca.model.QocaPackage#getConnector_TargetArrow()
	 * @model default="triangle"
	 * @generated
	 */
	Arrow getTargetArrow();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getTargetArrow <em>Target Arrow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Arrow</em>' attribute.
	 * @see org.qoca.model.Arrow
	 * @see #getTargetArrow()
	 * @generated
	 */
	void setTargetArrow(Arrow value);

	/**
	 * Returns the value of the '<em><b>Label Position</b></em>' attribute.
	 * The default value is <code>"0.5"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The fraction of the route at which the label is anchored.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Label Position</em>' attribute.
	 * @see #setLabelPosition(double)
	 * @see org.qoca.model.QocaPackage#getConnector_LabelPosition()
	 * @model default="0.5"
	 * @generated
	 */
	double getLabelPosition();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getLabelPosition <em>Label Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label Position</em>' attribute.
	 * @see #getLabelPosition()
	 * @generated
	 */
	void setLabelPosition(double value);

	/**
	 * Returns the value of the '<em><b>Label Dx</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label Dx</em>' attribute.
	 * @see #setLabelDx(double)
	 * @see org.qoca.model.QocaPackage#getConnector_LabelDx()
	 * @model
	 * @generated
	 */
	double getLabelDx();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getLabelDx <em>Label Dx</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label Dx</em>' attribute.
	 * @see #getLabelDx()
	 * @generated
	 */
	void setLabelDx(double value);

	/**
	 * Returns the value of the '<em><b>Label Dy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label Dy</em>' attribute.
	 * @see #setLabelDy(double)
	 * @see org.qoca.model.QocaPackage#getConnector_LabelDy()
	 * @model
	 * @generated
	 */
	double getLabelDy();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getLabelDy <em>Label Dy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label Dy</em>' attribute.
	 * @see #getLabelDy()
	 * @generated
	 */
	void setLabelDy(double value);

	/**
	 * Returns the value of the '<em><b>Behind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of a shape: the line passes under that one and all in front of it. Null, or an id not on the page, puts it over all.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Behind</em>' attribute.
	 * @see #setBehind(String)
	 * @see org.qoca.model.QocaPackage#getConnector_Behind()
	 * @model
	 * @generated
	 */
	String getBehind();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getBehind <em>Behind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Behind</em>' attribute.
	 * @see #getBehind()
	 * @generated
	 */
	void setBehind(String value);

	/**
	 * Returns the value of the '<em><b>Captions</b></em>' containment reference list.
	 * The list contents are of type {@link org.qoca.model.Caption}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Further labels.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Captions</em>' containment reference list.
	 * @see org.qoca.model.QocaPackage#getConnector_Captions()
	 * @model containment="true"
	 * @generated
	 */
	EList<Caption> getCaptions();

} // Connector
