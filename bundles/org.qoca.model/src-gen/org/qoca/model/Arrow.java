/**
 */
package org.qoca.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Arrow</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * The head at an end of a connector.
 * <!-- end-model-doc -->
 * @see org.qoca.model.QocaPackage#getArrow()
 * @model
 * @generated
 */
public enum Arrow implements Enumerator {
	/**
	 * The '<em><b>None</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #NONE_VALUE
	 * @generated
	 * @ordered
	 */
	NONE(0, "none", "none"),

	/**
	 * The '<em><b>Triangle</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TRIANGLE_VALUE
	 * @generated
	 * @ordered
	 */
	TRIANGLE(1, "triangle", "triangle"),

	/**
	 * The '<em><b>Hollow Triangle</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HOLLOW_TRIANGLE_VALUE
	 * @generated
	 * @ordered
	 */
	HOLLOW_TRIANGLE(2, "hollowTriangle", "hollow-triangle"),

	/**
	 * The '<em><b>Open</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #OPEN_VALUE
	 * @generated
	 * @ordered
	 */
	OPEN(3, "open", "open"),

	/**
	 * The '<em><b>Stealth</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #STEALTH_VALUE
	 * @generated
	 * @ordered
	 */
	STEALTH(4, "stealth", "stealth"),

	/**
	 * The '<em><b>Diamond</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DIAMOND_VALUE
	 * @generated
	 * @ordered
	 */
	DIAMOND(5, "diamond", "diamond"),

	/**
	 * The '<em><b>Hollow Diamond</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HOLLOW_DIAMOND_VALUE
	 * @generated
	 * @ordered
	 */
	HOLLOW_DIAMOND(6, "hollowDiamond", "hollow-diamond"),

	/**
	 * The '<em><b>Circle</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CIRCLE_VALUE
	 * @generated
	 * @ordered
	 */
	CIRCLE(7, "circle", "circle"),

	/**
	 * The '<em><b>Hollow Circle</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HOLLOW_CIRCLE_VALUE
	 * @generated
	 * @ordered
	 */
	HOLLOW_CIRCLE(8, "hollowCircle", "hollow-circle"),

	/**
	 * The '<em><b>Box</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BOX_VALUE
	 * @generated
	 * @ordered
	 */
	BOX(9, "box", "box"),

	/**
	 * The '<em><b>Hollow Box</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HOLLOW_BOX_VALUE
	 * @generated
	 * @ordered
	 */
	HOLLOW_BOX(10, "hollowBox", "hollow-box"),

	/**
	 * The '<em><b>Bar</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BAR_VALUE
	 * @generated
	 * @ordered
	 */
	BAR(11, "bar", "bar"),

	/**
	 * The '<em><b>Cross</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CROSS_VALUE
	 * @generated
	 * @ordered
	 */
	CROSS(12, "cross", "cross"),

	/**
	 * The '<em><b>Crow</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CROW_VALUE
	 * @generated
	 * @ordered
	 */
	CROW(13, "crow", "crow"),

	/**
	 * The '<em><b>Inverted</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #INVERTED_VALUE
	 * @generated
	 * @ordered
	 */
	INVERTED(14, "inverted", "inverted"),

	/**
	 * The '<em><b>Hollow Inverted</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HOLLOW_INVERTED_VALUE
	 * @generated
	 * @ordered
	 */
	HOLLOW_INVERTED(15, "hollowInverted", "hollow-inverted");

	/**
	 * The '<em><b>None</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #NONE
	 * @model name="none"
	 * @generated
	 * @ordered
	 */
	public static final int NONE_VALUE = 0;

	/**
	 * The '<em><b>Triangle</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TRIANGLE
	 * @model name="triangle"
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGLE_VALUE = 1;

	/**
	 * The '<em><b>Hollow Triangle</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HOLLOW_TRIANGLE
	 * @model name="hollowTriangle" literal="hollow-triangle"
	 * @generated
	 * @ordered
	 */
	public static final int HOLLOW_TRIANGLE_VALUE = 2;

	/**
	 * The '<em><b>Open</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #OPEN
	 * @model name="open"
	 * @generated
	 * @ordered
	 */
	public static final int OPEN_VALUE = 3;

	/**
	 * The '<em><b>Stealth</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #STEALTH
	 * @model name="stealth"
	 * @generated
	 * @ordered
	 */
	public static final int STEALTH_VALUE = 4;

	/**
	 * The '<em><b>Diamond</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DIAMOND
	 * @model name="diamond"
	 * @generated
	 * @ordered
	 */
	public static final int DIAMOND_VALUE = 5;

	/**
	 * The '<em><b>Hollow Diamond</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HOLLOW_DIAMOND
	 * @model name="hollowDiamond" literal="hollow-diamond"
	 * @generated
	 * @ordered
	 */
	public static final int HOLLOW_DIAMOND_VALUE = 6;

	/**
	 * The '<em><b>Circle</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CIRCLE
	 * @model name="circle"
	 * @generated
	 * @ordered
	 */
	public static final int CIRCLE_VALUE = 7;

	/**
	 * The '<em><b>Hollow Circle</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HOLLOW_CIRCLE
	 * @model name="hollowCircle" literal="hollow-circle"
	 * @generated
	 * @ordered
	 */
	public static final int HOLLOW_CIRCLE_VALUE = 8;

	/**
	 * The '<em><b>Box</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BOX
	 * @model name="box"
	 * @generated
	 * @ordered
	 */
	public static final int BOX_VALUE = 9;

	/**
	 * The '<em><b>Hollow Box</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HOLLOW_BOX
	 * @model name="hollowBox" literal="hollow-box"
	 * @generated
	 * @ordered
	 */
	public static final int HOLLOW_BOX_VALUE = 10;

	/**
	 * The '<em><b>Bar</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BAR
	 * @model name="bar"
	 * @generated
	 * @ordered
	 */
	public static final int BAR_VALUE = 11;

	/**
	 * The '<em><b>Cross</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CROSS
	 * @model name="cross"
	 * @generated
	 * @ordered
	 */
	public static final int CROSS_VALUE = 12;

	/**
	 * The '<em><b>Crow</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #CROW
	 * @model name="crow"
	 * @generated
	 * @ordered
	 */
	public static final int CROW_VALUE = 13;

	/**
	 * The '<em><b>Inverted</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #INVERTED
	 * @model name="inverted"
	 * @generated
	 * @ordered
	 */
	public static final int INVERTED_VALUE = 14;

	/**
	 * The '<em><b>Hollow Inverted</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HOLLOW_INVERTED
	 * @model name="hollowInverted" literal="hollow-inverted"
	 * @generated
	 * @ordered
	 */
	public static final int HOLLOW_INVERTED_VALUE = 15;

	/**
	 * An array of all the '<em><b>Arrow</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Arrow[] VALUES_ARRAY =
		new Arrow[] {
			NONE,
			TRIANGLE,
			HOLLOW_TRIANGLE,
			OPEN,
			STEALTH,
			DIAMOND,
			HOLLOW_DIAMOND,
			CIRCLE,
			HOLLOW_CIRCLE,
			BOX,
			HOLLOW_BOX,
			BAR,
			CROSS,
			CROW,
			INVERTED,
			HOLLOW_INVERTED,
		};

	/**
	 * A public read-only list of all the '<em><b>Arrow</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Arrow> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Arrow</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Arrow get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Arrow result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Arrow</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Arrow getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Arrow result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Arrow</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Arrow get(int value) {
		switch (value) {
			case NONE_VALUE: return NONE;
			case TRIANGLE_VALUE: return TRIANGLE;
			case HOLLOW_TRIANGLE_VALUE: return HOLLOW_TRIANGLE;
			case OPEN_VALUE: return OPEN;
			case STEALTH_VALUE: return STEALTH;
			case DIAMOND_VALUE: return DIAMOND;
			case HOLLOW_DIAMOND_VALUE: return HOLLOW_DIAMOND;
			case CIRCLE_VALUE: return CIRCLE;
			case HOLLOW_CIRCLE_VALUE: return HOLLOW_CIRCLE;
			case BOX_VALUE: return BOX;
			case HOLLOW_BOX_VALUE: return HOLLOW_BOX;
			case BAR_VALUE: return BAR;
			case CROSS_VALUE: return CROSS;
			case CROW_VALUE: return CROW;
			case INVERTED_VALUE: return INVERTED;
			case HOLLOW_INVERTED_VALUE: return HOLLOW_INVERTED;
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
	private Arrow(int value, String name, String literal) {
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
	
} //Arrow
