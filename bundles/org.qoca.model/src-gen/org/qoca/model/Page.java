/**
 */
package org.qoca.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Page</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One drawing. Coordinates are absolute pixels, and y grows downward. References stay within the page.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Page#getName <em>Name</em>}</li>
 *   <li>{@link org.qoca.model.Page#getBackground <em>Background</em>}</li>
 *   <li>{@link org.qoca.model.Page#isNoOverlap <em>No Overlap</em>}</li>
 *   <li>{@link org.qoca.model.Page#getLanguage <em>Language</em>}</li>
 *   <li>{@link org.qoca.model.Page#getGridSize <em>Grid Size</em>}</li>
 *   <li>{@link org.qoca.model.Page#isGrid <em>Grid</em>}</li>
 *   <li>{@link org.qoca.model.Page#getShapes <em>Shapes</em>}</li>
 *   <li>{@link org.qoca.model.Page#getConnectors <em>Connectors</em>}</li>
 *   <li>{@link org.qoca.model.Page#getGuidelines <em>Guidelines</em>}</li>
 *   <li>{@link org.qoca.model.Page#getRelations <em>Relations</em>}</li>
 *   <li>{@link org.qoca.model.Page#getRecognitions <em>Recognitions</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getPage()
 * @model
 * @generated
 */
public interface Page extends Element {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.qoca.model.QocaPackage#getPage_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.qoca.model.Page#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Background</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A colour as #rrggbb or #rrggbbaa, or none; null takes the colour from the theme.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Background</em>' attribute.
	 * @see #setBackground(String)
	 * @see org.qoca.model.QocaPackage#getPage_Background()
	 * @model
	 * @generated
	 */
	String getBackground();

	/**
	 * Sets the value of the '{@link org.qoca.model.Page#getBackground <em>Background</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Background</em>' attribute.
	 * @see #getBackground()
	 * @generated
	 */
	void setBackground(String value);

	/**
	 * Returns the value of the '<em><b>No Overlap</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether a dragged shape pushes others aside.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>No Overlap</em>' attribute.
	 * @see #setNoOverlap(boolean)
	 * @see org.qoca.model.QocaPackage#getPage_NoOverlap()
	 * @model
	 * @generated
	 */
	boolean isNoOverlap();

	/**
	 * Sets the value of the '{@link org.qoca.model.Page#isNoOverlap <em>No Overlap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>No Overlap</em>' attribute.
	 * @see #isNoOverlap()
	 * @generated
	 */
	void setNoOverlap(boolean value);

	/**
	 * Returns the value of the '<em><b>Language</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The visual language recognised while drawing; null for none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Language</em>' attribute.
	 * @see #setLanguage(String)
	 * @see org.qoca.model.QocaPackage#getPage_Language()
	 * @model
	 * @generated
	 */
	String getLanguage();

	/**
	 * Sets the value of the '{@link org.qoca.model.Page#getLanguage <em>Language</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Language</em>' attribute.
	 * @see #getLanguage()
	 * @generated
	 */
	void setLanguage(String value);

	/**
	 * Returns the value of the '<em><b>Grid Size</b></em>' attribute.
	 * The default value is <code>"10"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Grid Size</em>' attribute.
	 * @see #setGridSize(double)
	 * @see org.qoca.model.QocaPackage#getPage_GridSize()
	 * @model default="10"
	 *        annotation="urn:qoca:validation sign='positive'"
	 * @generated
	 */
	double getGridSize();

	/**
	 * Sets the value of the '{@link org.qoca.model.Page#getGridSize <em>Grid Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Grid Size</em>' attribute.
	 * @see #getGridSize()
	 * @generated
	 */
	void setGridSize(double value);

	/**
	 * Returns the value of the '<em><b>Grid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the grid is shown and snapped to.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Grid</em>' attribute.
	 * @see #setGrid(boolean)
	 * @see org.qoca.model.QocaPackage#getPage_Grid()
	 * @model
	 * @generated
	 */
	boolean isGrid();

	/**
	 * Sets the value of the '{@link org.qoca.model.Page#isGrid <em>Grid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Grid</em>' attribute.
	 * @see #isGrid()
	 * @generated
	 */
	void setGrid(boolean value);

	/**
	 * Returns the value of the '<em><b>Shapes</b></em>' containment reference list.
	 * The list contents are of type {@link org.qoca.model.Shape}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * All shapes, nested ones too, from back to front.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shapes</em>' containment reference list.
	 * @see org.qoca.model.QocaPackage#getPage_Shapes()
	 * @model containment="true"
	 * @generated
	 */
	EList<Shape> getShapes();

	/**
	 * Returns the value of the '<em><b>Connectors</b></em>' containment reference list.
	 * The list contents are of type {@link org.qoca.model.Connector}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From back to front, over the shapes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Connectors</em>' containment reference list.
	 * @see org.qoca.model.QocaPackage#getPage_Connectors()
	 * @model containment="true"
	 * @generated
	 */
	EList<Connector> getConnectors();

	/**
	 * Returns the value of the '<em><b>Guidelines</b></em>' containment reference list.
	 * The list contents are of type {@link org.qoca.model.Guideline}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Guidelines</em>' containment reference list.
	 * @see org.qoca.model.QocaPackage#getPage_Guidelines()
	 * @model containment="true"
	 * @generated
	 */
	EList<Guideline> getGuidelines();

	/**
	 * Returns the value of the '<em><b>Relations</b></em>' containment reference list.
	 * The list contents are of type {@link org.qoca.model.Relation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Relations</em>' containment reference list.
	 * @see org.qoca.model.QocaPackage#getPage_Relations()
	 * @model containment="true"
	 * @generated
	 */
	EList<Relation> getRelations();

	/**
	 * Returns the value of the '<em><b>Recognitions</b></em>' containment reference list.
	 * The list contents are of type {@link org.qoca.model.Recognition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Recognitions</em>' containment reference list.
	 * @see org.qoca.model.QocaPackage#getPage_Recognitions()
	 * @model containment="true"
	 * @generated
	 */
	EList<Recognition> getRecognitions();

} // Page
