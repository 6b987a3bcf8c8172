/**
 */
package org.qoca.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Graphic</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something drawn, with a label and a style.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.qoca.model.Graphic#getLabel <em>Label</em>}</li>
 *   <li>{@link org.qoca.model.Graphic#getFill <em>Fill</em>}</li>
 *   <li>{@link org.qoca.model.Graphic#getStroke <em>Stroke</em>}</li>
 *   <li>{@link org.qoca.model.Graphic#getStrokeWidth <em>Stroke Width</em>}</li>
 *   <li>{@link org.qoca.model.Graphic#getLineStyle <em>Line Style</em>}</li>
 *   <li>{@link org.qoca.model.Graphic#getTextColor <em>Text Color</em>}</li>
 *   <li>{@link org.qoca.model.Graphic#getFontFamily <em>Font Family</em>}</li>
 *   <li>{@link org.qoca.model.Graphic#getFontSize <em>Font Size</em>}</li>
 *   <li>{@link org.qoca.model.Graphic#isBold <em>Bold</em>}</li>
 *   <li>{@link org.qoca.model.Graphic#isItalic <em>Italic</em>}</li>
 *   <li>{@link org.qoca.model.Graphic#isUnderline <em>Underline</em>}</li>
 *   <li>{@link org.qoca.model.Graphic#getTextAlign <em>Text Align</em>}</li>
 *   <li>{@link org.qoca.model.Graphic#isHidden <em>Hidden</em>}</li>
 * </ul>
 *
 * @see org.qoca.model.QocaPackage#getGraphic()
 * @model abstract="true"
 * @generated
 */
public interface Graphic extends Element {
	/**
	 * Returns the value of the '<em><b>Label</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Plain text; a line feed starts a new line.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Label</em>' attribute.
	 * @see #setLabel(String)
	 * @see org.qoca.model.QocaPackage#getGraphic_Label()
	 * @model default=""
	 * @generated
	 */
	String getLabel();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#getLabel <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Label</em>' attribute.
	 * @see #getLabel()
	 * @generated
	 */
	void setLabel(String value);

	/**
	 * Returns the value of the '<em><b>Fill</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A colour as #rrggbb or #rrggbbaa, or none; null takes the colour from the theme. For a connector or caption, the background of the label.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fill</em>' attribute.
	 * @see #setFill(String)
	 * @see org.qoca.model.QocaPackage#getGraphic_Fill()
	 * @model
	 * @generated
	 */
	String getFill();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#getFill <em>Fill</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fill</em>' attribute.
	 * @see #getFill()
	 * @generated
	 */
	void setFill(String value);

	/**
	 * Returns the value of the '<em><b>Stroke</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A colour as #rrggbb or #rrggbbaa, or none; null takes the colour from the theme.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stroke</em>' attribute.
	 * @see #setStroke(String)
	 * @see org.qoca.model.QocaPackage#getGraphic_Stroke()
	 * @model
	 * @generated
	 */
	String getStroke();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#getStroke <em>Stroke</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stroke</em>' attribute.
	 * @see #getStroke()
	 * @generated
	 */
	void setStroke(String value);

	/**
	 * Returns the value of the '<em><b>Stroke Width</b></em>' attribute.
	 * The default value is <code>"1.5"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stroke Width</em>' attribute.
	 * @see #setStrokeWidth(double)
	 * @see org.qoca.model.QocaPackage#getGraphic_StrokeWidth()
	 * @model default="1.5"
	 *        annotation="urn:qoca:validation sign='non-negative'"
	 * @generated
	 */
	double getStrokeWidth();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#getStrokeWidth <em>Stroke Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stroke Width</em>' attribute.
	 * @see #getStrokeWidth()
	 * @generated
	 */
	void setStrokeWidth(double value);

	/**
	 * Returns the value of the '<em><b>Line Style</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.LineStyle}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Line Style</em>' attribute.
	 * @see org.qoca.model.LineStyle
	 * @see #setLineStyle(LineStyle)
	 * @see org.qoca.model.QocaPackage#getGraphic_LineStyle()
	 * @model
	 * @generated
	 */
	LineStyle getLineStyle();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#getLineStyle <em>Line Style</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Line Style</em>' attribute.
	 * @see org.qoca.model.LineStyle
	 * @see #getLineStyle()
	 * @generated
	 */
	void setLineStyle(LineStyle value);

	/**
	 * Returns the value of the '<em><b>Text Color</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A colour as #rrggbb or #rrggbbaa, or none; null takes the colour from the theme.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Text Color</em>' attribute.
	 * @see #setTextColor(String)
	 * @see org.qoca.model.QocaPackage#getGraphic_TextColor()
	 * @model
	 * @generated
	 */
	String getTextColor();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#getTextColor <em>Text Color</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Text Color</em>' attribute.
	 * @see #getTextColor()
	 * @generated
	 */
	void setTextColor(String value);

	/**
	 * Returns the value of the '<em><b>Font Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null for the default sans-serif font.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Font Family</em>' attribute.
	 * @see #setFontFamily(String)
	 * @see org.qoca.model.QocaPackage#getGraphic_FontFamily()
	 * @model
	 * @generated
	 */
	String getFontFamily();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#getFontFamily <em>Font Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Font Family</em>' attribute.
	 * @see #getFontFamily()
	 * @generated
	 */
	void setFontFamily(String value);

	/**
	 * Returns the value of the '<em><b>Font Size</b></em>' attribute.
	 * The default value is <code>"13"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In pixels.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Font Size</em>' attribute.
	 * @see #setFontSize(double)
	 * @see org.qoca.model.QocaPackage#getGraphic_FontSize()
	 * @model default="13"
	 *        annotation="urn:qoca:validation sign='positive'"
	 * @generated
	 */
	double getFontSize();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#getFontSize <em>Font Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Font Size</em>' attribute.
	 * @see #getFontSize()
	 * @generated
	 */
	void setFontSize(double value);

	/**
	 * Returns the value of the '<em><b>Bold</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bold</em>' attribute.
	 * @see #setBold(boolean)
	 * @see org.qoca.model.QocaPackage#getGraphic_Bold()
	 * @model
	 * @generated
	 */
	boolean isBold();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#isBold <em>Bold</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bold</em>' attribute.
	 * @see #isBold()
	 * @generated
	 */
	void setBold(boolean value);

	/**
	 * Returns the value of the '<em><b>Italic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Italic</em>' attribute.
	 * @see #setItalic(boolean)
	 * @see org.qoca.model.QocaPackage#getGraphic_Italic()
	 * @model
	 * @generated
	 */
	boolean isItalic();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#isItalic <em>Italic</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Italic</em>' attribute.
	 * @see #isItalic()
	 * @generated
	 */
	void setItalic(boolean value);

	/**
	 * Returns the value of the '<em><b>Underline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Underline</em>' attribute.
	 * @see #setUnderline(boolean)
	 * @see org.qoca.model.QocaPackage#getGraphic_Underline()
	 * @model
	 * @generated
	 */
	boolean isUnderline();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#isUnderline <em>Underline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Underline</em>' attribute.
	 * @see #isUnderline()
	 * @generated
	 */
	void setUnderline(boolean value);

	/**
	 * Returns the value of the '<em><b>Text Align</b></em>' attribute.
	 * The literals are from the enumeration {@link org.qoca.model.TextAlign}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Text Align</em>' attribute.
	 * @see org.qoca.model.TextAlign
	 * @see #setTextAlign(TextAlign)
	 * @see org.qoca.model.QocaPackage#getGraphic_TextAlign()
	 * @model
	 * @generated
	 */
	TextAlign getTextAlign();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#getTextAlign <em>Text Align</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Text Align</em>' attribute.
	 * @see org.qoca.model.TextAlign
	 * @see #getTextAlign()
	 * @generated
	 */
	void setTextAlign(TextAlign value);

	/**
	 * Returns the value of the '<em><b>Hidden</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Kept and exported to editable formats, but not drawn.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hidden</em>' attribute.
	 * @see #setHidden(boolean)
	 * @see org.qoca.model.QocaPackage#getGraphic_Hidden()
	 * @model
	 * @generated
	 */
	boolean isHidden();

	/**
	 * Sets the value of the '{@link org.qoca.model.Graphic#isHidden <em>Hidden</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hidden</em>' attribute.
	 * @see #isHidden()
	 * @generated
	 */
	void setHidden(boolean value);

} // Graphic
