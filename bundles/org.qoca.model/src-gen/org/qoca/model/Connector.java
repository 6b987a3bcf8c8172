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
 * A line. Each end is attached to a shape or another connector, or else lies loose at a point.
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
 *   <li>{@link org.qoca.model.Connector#isLabelFixed <em>Label Fixed</em>}</li>
 *   <li>{@link org.qoca.model.Connector#isTrunk <em>Trunk</em>}</li>
 *   <li>{@link org.qoca.model.Connector#isJumps <em>Jumps</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getSourceHost <em>Source Host</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getTargetHost <em>Target Host</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getSourceFraction <em>Source Fraction</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getTargetFraction <em>Target Fraction</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getDrawnSpan <em>Drawn Span</em>}</li>
 *   <li>{@link org.qoca.model.Connector#getComputedRoute <em>Computed Route</em>}</li>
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
	 * Whether the router chooses the way of a connector without bend points, and the place of its label.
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

	/**
	 * Returns the value of the '<em><b>Label Fixed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the label stays at the middle of the route. One with another position, or an offset, stays anyway.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Label Fixed</em>' attribute.
	 * @see #setLabelFixed(boolean)
	 * @see org.qoca.model.QocaPackage#getConnector_LabelFixed()
	 * @model
	 * @generated
	 */
	boolean isLabelFixed();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#isLabelFixed <em>Label Fixed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label Fixed</em>' attribute.
	 * @see #isLabelFixed()
	 * @generated
	 */
	void setLabelFixed(boolean value);

	/**
	 * Returns the value of the '<em><b>Trunk</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a right-angled connector shares one line with the others of its kind that start, or else end, at the same shape.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Trunk</em>' attribute.
	 * @see #setTrunk(boolean)
	 * @see org.qoca.model.QocaPackage#getConnector_Trunk()
	 * @model
	 * @generated
	 */
	boolean isTrunk();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#isTrunk <em>Trunk</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Trunk</em>' attribute.
	 * @see #isTrunk()
	 * @generated
	 */
	void setTrunk(boolean value);

	/**
	 * Returns the value of the '<em><b>Jumps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the line hops over the connectors that it crosses.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Jumps</em>' attribute.
	 * @see #setJumps(boolean)
	 * @see org.qoca.model.QocaPackage#getConnector_Jumps()
	 * @model
	 * @generated
	 */
	boolean isJumps();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#isJumps <em>Jumps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Jumps</em>' attribute.
	 * @see #isJumps()
	 * @generated
	 */
	void setJumps(boolean value);

	/**
	 * Returns the value of the '<em><b>Source Host</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The connector that the start is attached to. There is no source then, and sourcePoint holds where the start last lay.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source Host</em>' reference.
	 * @see #setSourceHost(Connector)
	 * @see org.qoca.model.QocaPackage#getConnector_SourceHost()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Connector getSourceHost();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getSourceHost <em>Source Host</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Host</em>' reference.
	 * @see #getSourceHost()
	 * @generated
	 */
	void setSourceHost(Connector value);

	/**
	 * Returns the value of the '<em><b>Target Host</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * As sourceHost, for the end.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target Host</em>' reference.
	 * @see #setTargetHost(Connector)
	 * @see org.qoca.model.QocaPackage#getConnector_TargetHost()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Connector getTargetHost();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getTargetHost <em>Target Host</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Host</em>' reference.
	 * @see #getTargetHost()
	 * @generated
	 */
	void setTargetHost(Connector value);

	/**
	 * Returns the value of the '<em><b>Source Fraction</b></em>' attribute.
	 * The default value is <code>"0.5"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The fraction of the route of sourceHost at which the start lies.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source Fraction</em>' attribute.
	 * @see #setSourceFraction(double)
	 * @see org.qoca.model.QocaPackage#getConnector_SourceFraction()
	 * @model default="0.5"
	 * @generated
	 */
	double getSourceFraction();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getSourceFraction <em>Source Fraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source Fraction</em>' attribute.
	 * @see #getSourceFraction()
	 * @generated
	 */
	void setSourceFraction(double value);

	/**
	 * Returns the value of the '<em><b>Target Fraction</b></em>' attribute.
	 * The default value is <code>"0.5"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * As sourceFraction, for the end.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target Fraction</em>' attribute.
	 * @see #setTargetFraction(double)
	 * @see org.qoca.model.QocaPackage#getConnector_TargetFraction()
	 * @model default="0.5"
	 * @generated
	 */
	double getTargetFraction();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getTargetFraction <em>Target Fraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Fraction</em>' attribute.
	 * @see #getTargetFraction()
	 * @generated
	 */
	void setTargetFraction(double value);

	/**
	 * Returns the value of the '<em><b>Drawn Span</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Marks a route that came from an import or a layout: the offset from the centre of the source to that of the target when it was drawn. Once that offset has changed, the connector avoids shapes and its bend points no longer count.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Drawn Span</em>' containment reference.
	 * @see #setDrawnSpan(Point)
	 * @see org.qoca.model.QocaPackage#getConnector_DrawnSpan()
	 * @model containment="true"
	 * @generated
	 */
	Point getDrawnSpan();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getDrawnSpan <em>Drawn Span</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Drawn Span</em>' containment reference.
	 * @see #getDrawnSpan()
	 * @generated
	 */
	void setDrawnSpan(Point value);

	/**
	 * Returns the value of the '<em><b>Computed Route</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The route and the place of the label as they were last worked out. Ignored if it no longer fits; null has them worked out afresh.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Computed Route</em>' attribute.
	 * @see #setComputedRoute(String)
	 * @see org.qoca.model.QocaPackage#getConnector_ComputedRoute()
	 * @model
	 * @generated
	 */
	String getComputedRoute();

	/**
	 * Sets the value of the '{@link org.qoca.model.Connector#getComputedRoute <em>Computed Route</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Computed Route</em>' attribute.
	 * @see #getComputedRoute()
	 * @generated
	 */
	void setComputedRoute(String value);

} // Connector
