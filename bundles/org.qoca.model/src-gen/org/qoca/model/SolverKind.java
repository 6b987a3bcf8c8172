/**
 */
package org.qoca.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Solver Kind</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * The solver, and with it the metric: cassowary is Manhattan, the others Euclidean.
 * <!-- end-model-doc -->
 * @see org.qoca.model.QocaPackage#getSolverKind()
 * @model
 * @generated
 */
public enum SolverKind implements Enumerator {
	/**
	 * The '<em><b>Active Set</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ACTIVE_SET_VALUE
	 * @generated
	 * @ordered
	 */
	ACTIVE_SET(0, "activeSet", "active-set"),

	/**
	 * The '<em><b>Linineq</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LININEQ_VALUE
	 * @generated
	 * @ordered
	 */
	LININEQ(1, "linineq", "linineq"),

	/**
	 * The '<em><b>Cassowary</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CASSOWARY_VALUE
	 * @generated
	 * @ordered
	 */
	CASSOWARY(2, "cassowary", "cassowary");

	/**
	 * The '<em><b>Active Set</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ACTIVE_SET
	 * @model name="activeSet" literal="active-set"
	 * @generated
	 * @ordered
	 */
	public static final int ACTIVE_SET_VALUE = 0;

	/**
	 * The '<em><b>Linineq</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #LININEQ
	 * @model name="linineq"
	 * @generated
	 * @ordered
	 */
	public static final int LININEQ_VALUE = 1;

	/**
	 * The '<em><b>Cassowary</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CASSOWARY
	 * @model name="cassowary"
	 * @generated
	 * @ordered
	 */
	public static final int CASSOWARY_VALUE = 2;

	/**
	 * An array of all the '<em><b>Solver Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final SolverKind[] VALUES_ARRAY =
		new SolverKind[] {
			ACTIVE_SET,
			LININEQ,
			CASSOWARY,
		};

	/**
	 * A public read-only list of all the '<em><b>Solver Kind</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<SolverKind> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Solver Kind</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static SolverKind get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			SolverKind result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Solver Kind</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static SolverKind getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			SolverKind result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Solver Kind</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static SolverKind get(int value) {
		switch (value) {
			case ACTIVE_SET_VALUE: return ACTIVE_SET;
			case LININEQ_VALUE: return LININEQ;
			case CASSOWARY_VALUE: return CASSOWARY;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private SolverKind(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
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
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //SolverKind
