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

import org.qoca.model.Connector;
import org.qoca.model.Guideline;
import org.qoca.model.Page;
import org.qoca.model.QocaPackage;
import org.qoca.model.Recognition;
import org.qoca.model.Relation;
import org.qoca.model.Shape;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Page</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.internal.impl.PageImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.PageImpl#getBackground <em>Background</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.PageImpl#isNoOverlap <em>No Overlap</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.PageImpl#getLanguage <em>Language</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.PageImpl#getGridSize <em>Grid Size</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.PageImpl#isGrid <em>Grid</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.PageImpl#getShapes <em>Shapes</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.PageImpl#getConnectors <em>Connectors</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.PageImpl#getGuidelines <em>Guidelines</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.PageImpl#getRelations <em>Relations</em>}</li>
 *   <li>{@link org.qoca.model.internal.impl.PageImpl#getRecognitions <em>Recognitions</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PageImpl extends ElementImpl implements Page {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getBackground() <em>Background</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBackground()
	 * @generated
	 * @ordered
	 */
	protected static final String BACKGROUND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBackground() <em>Background</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBackground()
	 * @generated
	 * @ordered
	 */
	protected String background = BACKGROUND_EDEFAULT;

	/**
	 * The default value of the '{@link #isNoOverlap() <em>No Overlap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isNoOverlap()
	 * @generated
	 * @ordered
	 */
	protected static final boolean NO_OVERLAP_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isNoOverlap() <em>No Overlap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isNoOverlap()
	 * @generated
	 * @ordered
	 */
	protected boolean noOverlap = NO_OVERLAP_EDEFAULT;

	/**
	 * The default value of the '{@link #getLanguage() <em>Language</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLanguage()
	 * @generated
	 * @ordered
	 */
	protected static final String LANGUAGE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLanguage() <em>Language</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLanguage()
	 * @generated
	 * @ordered
	 */
	protected String language = LANGUAGE_EDEFAULT;

	/**
	 * The default value of the '{@link #getGridSize() <em>Grid Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGridSize()
	 * @generated
	 * @ordered
	 */
	protected static final double GRID_SIZE_EDEFAULT = 10.0;

	/**
	 * The cached value of the '{@link #getGridSize() <em>Grid Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGridSize()
	 * @generated
	 * @ordered
	 */
	protected double gridSize = GRID_SIZE_EDEFAULT;

	/**
	 * The default value of the '{@link #isGrid() <em>Grid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGrid()
	 * @generated
	 * @ordered
	 */
	protected static final boolean GRID_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isGrid() <em>Grid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGrid()
	 * @generated
	 * @ordered
	 */
	protected boolean grid = GRID_EDEFAULT;

	/**
	 * The cached value of the '{@link #getShapes() <em>Shapes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShapes()
	 * @generated
	 * @ordered
	 */
	protected EList<Shape> shapes;

	/**
	 * The cached value of the '{@link #getConnectors() <em>Connectors</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConnectors()
	 * @generated
	 * @ordered
	 */
	protected EList<Connector> connectors;

	/**
	 * The cached value of the '{@link #getGuidelines() <em>Guidelines</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGuidelines()
	 * @generated
	 * @ordered
	 */
	protected EList<Guideline> guidelines;

	/**
	 * The cached value of the '{@link #getRelations() <em>Relations</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRelations()
	 * @generated
	 * @ordered
	 */
	protected EList<Relation> relations;

	/**
	 * The cached value of the '{@link #getRecognitions() <em>Recognitions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRecognitions()
	 * @generated
	 * @ordered
	 */
	protected EList<Recognition> recognitions;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PageImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return QocaPackage.Literals.PAGE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.PAGE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBackground() {
		return background;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBackground(String newBackground) {
		String oldBackground = background;
		background = newBackground;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.PAGE__BACKGROUND, oldBackground, background));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isNoOverlap() {
		return noOverlap;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNoOverlap(boolean newNoOverlap) {
		boolean oldNoOverlap = noOverlap;
		noOverlap = newNoOverlap;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.PAGE__NO_OVERLAP, oldNoOverlap, noOverlap));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLanguage() {
		return language;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLanguage(String newLanguage) {
		String oldLanguage = language;
		language = newLanguage;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.PAGE__LANGUAGE, oldLanguage, language));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getGridSize() {
		return gridSize;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGridSize(double newGridSize) {
		double oldGridSize = gridSize;
		gridSize = newGridSize;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.PAGE__GRID_SIZE, oldGridSize, gridSize));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isGrid() {
		return grid;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGrid(boolean newGrid) {
		boolean oldGrid = grid;
		grid = newGrid;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, QocaPackage.PAGE__GRID, oldGrid, grid));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Shape> getShapes() {
		if (shapes == null) {
			shapes = new EObjectContainmentEList<Shape>(Shape.class, this, QocaPackage.PAGE__SHAPES);
		}
		return shapes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Connector> getConnectors() {
		if (connectors == null) {
			connectors = new EObjectContainmentEList<Connector>(Connector.class, this, QocaPackage.PAGE__CONNECTORS);
		}
		return connectors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Guideline> getGuidelines() {
		if (guidelines == null) {
			guidelines = new EObjectContainmentEList<Guideline>(Guideline.class, this, QocaPackage.PAGE__GUIDELINES);
		}
		return guidelines;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Relation> getRelations() {
		if (relations == null) {
			relations = new EObjectContainmentEList<Relation>(Relation.class, this, QocaPackage.PAGE__RELATIONS);
		}
		return relations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Recognition> getRecognitions() {
		if (recognitions == null) {
			recognitions = new EObjectContainmentEList<Recognition>(Recognition.class, this, QocaPackage.PAGE__RECOGNITIONS);
		}
		return recognitions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case QocaPackage.PAGE__SHAPES:
				return ((InternalEList<?>)getShapes()).basicRemove(otherEnd, msgs);
			case QocaPackage.PAGE__CONNECTORS:
				return ((InternalEList<?>)getConnectors()).basicRemove(otherEnd, msgs);
			case QocaPackage.PAGE__GUIDELINES:
				return ((InternalEList<?>)getGuidelines()).basicRemove(otherEnd, msgs);
			case QocaPackage.PAGE__RELATIONS:
				return ((InternalEList<?>)getRelations()).basicRemove(otherEnd, msgs);
			case QocaPackage.PAGE__RECOGNITIONS:
				return ((InternalEList<?>)getRecognitions()).basicRemove(otherEnd, msgs);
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
			case QocaPackage.PAGE__NAME:
				return getName();
			case QocaPackage.PAGE__BACKGROUND:
				return getBackground();
			case QocaPackage.PAGE__NO_OVERLAP:
				return isNoOverlap();
			case QocaPackage.PAGE__LANGUAGE:
				return getLanguage();
			case QocaPackage.PAGE__GRID_SIZE:
				return getGridSize();
			case QocaPackage.PAGE__GRID:
				return isGrid();
			case QocaPackage.PAGE__SHAPES:
				return getShapes();
			case QocaPackage.PAGE__CONNECTORS:
				return getConnectors();
			case QocaPackage.PAGE__GUIDELINES:
				return getGuidelines();
			case QocaPackage.PAGE__RELATIONS:
				return getRelations();
			case QocaPackage.PAGE__RECOGNITIONS:
				return getRecognitions();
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
			case QocaPackage.PAGE__NAME:
				setName((String)newValue);
				return;
			case QocaPackage.PAGE__BACKGROUND:
				setBackground((String)newValue);
				return;
			case QocaPackage.PAGE__NO_OVERLAP:
				setNoOverlap((Boolean)newValue);
				return;
			case QocaPackage.PAGE__LANGUAGE:
				setLanguage((String)newValue);
				return;
			case QocaPackage.PAGE__GRID_SIZE:
				setGridSize((Double)newValue);
				return;
			case QocaPackage.PAGE__GRID:
				setGrid((Boolean)newValue);
				return;
			case QocaPackage.PAGE__SHAPES:
				getShapes().clear();
				getShapes().addAll((Collection<? extends Shape>)newValue);
				return;
			case QocaPackage.PAGE__CONNECTORS:
				getConnectors().clear();
				getConnectors().addAll((Collection<? extends Connector>)newValue);
				return;
			case QocaPackage.PAGE__GUIDELINES:
				getGuidelines().clear();
				getGuidelines().addAll((Collection<? extends Guideline>)newValue);
				return;
			case QocaPackage.PAGE__RELATIONS:
				getRelations().clear();
				getRelations().addAll((Collection<? extends Relation>)newValue);
				return;
			case QocaPackage.PAGE__RECOGNITIONS:
				getRecognitions().clear();
				getRecognitions().addAll((Collection<? extends Recognition>)newValue);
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
			case QocaPackage.PAGE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case QocaPackage.PAGE__BACKGROUND:
				setBackground(BACKGROUND_EDEFAULT);
				return;
			case QocaPackage.PAGE__NO_OVERLAP:
				setNoOverlap(NO_OVERLAP_EDEFAULT);
				return;
			case QocaPackage.PAGE__LANGUAGE:
				setLanguage(LANGUAGE_EDEFAULT);
				return;
			case QocaPackage.PAGE__GRID_SIZE:
				setGridSize(GRID_SIZE_EDEFAULT);
				return;
			case QocaPackage.PAGE__GRID:
				setGrid(GRID_EDEFAULT);
				return;
			case QocaPackage.PAGE__SHAPES:
				getShapes().clear();
				return;
			case QocaPackage.PAGE__CONNECTORS:
				getConnectors().clear();
				return;
			case QocaPackage.PAGE__GUIDELINES:
				getGuidelines().clear();
				return;
			case QocaPackage.PAGE__RELATIONS:
				getRelations().clear();
				return;
			case QocaPackage.PAGE__RECOGNITIONS:
				getRecognitions().clear();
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
			case QocaPackage.PAGE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case QocaPackage.PAGE__BACKGROUND:
				return BACKGROUND_EDEFAULT == null ? background != null : !BACKGROUND_EDEFAULT.equals(background);
			case QocaPackage.PAGE__NO_OVERLAP:
				return noOverlap != NO_OVERLAP_EDEFAULT;
			case QocaPackage.PAGE__LANGUAGE:
				return LANGUAGE_EDEFAULT == null ? language != null : !LANGUAGE_EDEFAULT.equals(language);
			case QocaPackage.PAGE__GRID_SIZE:
				return gridSize != GRID_SIZE_EDEFAULT;
			case QocaPackage.PAGE__GRID:
				return grid != GRID_EDEFAULT;
			case QocaPackage.PAGE__SHAPES:
				return shapes != null && !shapes.isEmpty();
			case QocaPackage.PAGE__CONNECTORS:
				return connectors != null && !connectors.isEmpty();
			case QocaPackage.PAGE__GUIDELINES:
				return guidelines != null && !guidelines.isEmpty();
			case QocaPackage.PAGE__RELATIONS:
				return relations != null && !relations.isEmpty();
			case QocaPackage.PAGE__RECOGNITIONS:
				return recognitions != null && !recognitions.isEmpty();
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
		result.append(" (name: ");
		result.append(name);
		result.append(", background: ");
		result.append(background);
		result.append(", noOverlap: ");
		result.append(noOverlap);
		result.append(", language: ");
		result.append(language);
		result.append(", gridSize: ");
		result.append(gridSize);
		result.append(", grid: ");
		result.append(grid);
		result.append(')');
		return result.toString();
	}

} //PageImpl
