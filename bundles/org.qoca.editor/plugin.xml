<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.qoca.editor.diagram" name="QOCA Diagram Editor" icon="icons/diagram.png"
        extensions="qoca" default="true"
        class="org.qoca.editor.internal.part.DiagramEditor"
        contributorClass="org.qoca.editor.internal.actions.DiagramActionBars"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.qoca.editor.views" name="QOCA"/>
    <view id="org.qoca.editor.relations" name="Relations" icon="icons/relations.png"
        category="org.qoca.editor.views" class="org.qoca.editor.internal.views.RelationsView"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.qoca.editor.diagram" name="Editing a QOCA Diagram"
        parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <!-- The end of each id names an Operation. Menus and tooltips take their words from here. -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.qoca.editor" name="QOCA Diagram"/>
    <command id="org.qoca.editor.align-left" name="Align Left"
        description="Keeps the left edges of two or more shapes in line"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.align-center-x" name="Align Centre"
        description="Keeps the centres of two or more shapes one above the other"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.align-right" name="Align Right"
        description="Keeps the right edges of two or more shapes in line"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.align-top" name="Align Top"
        description="Keeps the top edges of two or more shapes level"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.align-center-y" name="Align Middle"
        description="Keeps the centres of two or more shapes level"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.align-bottom" name="Align Bottom"
        description="Keeps the bottom edges of two or more shapes level"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.distribute-x" name="Distribute Horizontally"
        description="Keeps the gaps across three or more shapes equal"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.distribute-y" name="Distribute Vertically"
        description="Keeps the gaps down three or more shapes equal"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.gap-x" name="Fixed Horizontal Gap"
        description="Keeps two or more shapes a fixed distance apart, side by side"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.gap-y" name="Fixed Vertical Gap"
        description="Keeps two or more shapes a fixed distance apart, one above the other"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.minimum-gap-x" name="Minimum Horizontal Gap"
        description="Keeps two or more shapes side by side and no closer than a distance"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.minimum-gap-y" name="Minimum Vertical Gap"
        description="Keeps two or more shapes one above the other and no closer than a distance"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.same-width" name="Same Width"
        description="Keeps two or more shapes as wide as each other"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.same-height" name="Same Height"
        description="Keeps two or more shapes as high as each other"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.aspect-ratio" name="Keep Aspect Ratio"
        description="Keeps the proportions of the selected shapes"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.fit-text" name="Fit Text"
        description="Keeps the selected shapes large enough for their labels"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.concentric" name="Concentric"
        description="Keeps two or more shapes on the same centre"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.midpoint" name="Midpoint"
        description="Keeps the middle one of three shapes halfway between the others"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.contain" name="Contain"
        description="Has the largest of two or more shapes grow round the others"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.pin" name="Pin"
        description="Keeps the selected shapes where they are"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.formula" name="Formula…"
        description="Keeps any linear equation or inequality between shapes"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.preferred" name="Make New Relations Preferred"
        description="While this is on, new relations hold only where the required ones allow"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.stack-row" name="Stack in a Row"
        description="Has a container keep its shapes, or the selected ones, side by side"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.stack-column" name="Stack in a Column"
        description="Has a container keep its shapes, or the selected ones, one above the other"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.stack-grid" name="Stack in a Grid"
        description="Has a container keep its shapes, or the selected ones, in rows and columns"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.firm" name="Make Firm"
        description="Has the light alignments of the selection hold through drags too"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.snap-none" name="Nothing"
        description="Snap lines place shapes, and leave no relation"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.snap-light" name="Light Alignments"
        description="Snap lines leave alignments that a shape can be dragged off"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.snap-firm" name="Firm Alignments"
        description="Snap lines leave alignments that carry the other shapes along"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.release" name="Remove Relations"
        description="Deletes every relation of the selected shapes"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.guideline" name="Put on a Guideline"
        description="Gives the selected alignment a line that can be dragged"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.relation-edit" name="Edit Relation…"
        description="Edits the values of the selected relation"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.relation-on" name="Switched On"
        description="Switches the selected relations on or off"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.relation-preferred" name="Preferred"
        description="Makes the selected relations preferred or required"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.relations" name="Show Relations"
        description="Shows the list of the page's relations"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.duplicate" name="Duplicate"
        description="Copies the selection, with the relations inside it"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.edit" name="Edit Label"
        description="Edits the label of the selected shape or connector"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.properties" name="Show Properties"
        description="Shows the style and geometry of the selection"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.front" name="Bring to Front"
        description="Puts the selection in front of everything"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.forward" name="Bring Forward"
        description="Puts the selection in front of the next shape"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.backward" name="Send Backward"
        description="Puts the selection behind the next shape"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.back" name="Send to Back"
        description="Puts the selection behind everything"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.group" name="Group"
        description="Makes two or more shapes move as one"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.ungroup" name="Ungroup"
        description="Dissolves the selected groups"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.tidy" name="Tidy"
        description="Makes exact, and keeps, what is nearly aligned, evenly spaced or the same size"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.reroute" name="Reroute"
        description="Routes the selected connectors, those at the selected shapes, or else all, afresh"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.beautify" name="Beautify"
        description="Redraws the page neatly, in the language chosen for it in the Language menu"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.beautify-keep" name="Beautify and Keep"
        description="Beautifies, and keeps the relations that make it so"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.reject" name="Reject Recognition"
        description="Takes back what the selection was recognised as, for good"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.reconsider" name="Forget Rejections"
        description="Lets all that was rejected on the page be recognised again"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.layout-tree" name="Tree"
        description="Lays the selection or the page out as a tree, in the direction that it is drawn in"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.layout-tree-down" name="Tree Downward"
        description="Lays the selection or the page out as a tree from the top"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.layout-tree-right" name="Tree to the Right"
        description="Lays the selection or the page out as a tree from the left"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.layout-layered" name="Layers"
        description="Lays the selection or the page out in layers, in the direction that it is drawn in"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.layout-layered-down" name="Layers Downward"
        description="Lays the selection or the page out in layers from the top"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.layout-layered-right" name="Layers to the Right"
        description="Lays the selection or the page out in layers from the left"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.layout-stress" name="Network (Stress)"
        description="Lays the selection or the page out so that connected shapes are equally near"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.legibility" name="Next Hard-to-Read Place"
        description="Selects the next overlap, line through a shape or covered label"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.layout-separate" name="Remove Overlap"
        description="Moves shapes apart as little as possible"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.layout-pack" name="Remove Overlap and Pack"
        description="Moves shapes apart and into a small area"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.zoom-in" name="Zoom In"
        description="Shows the page larger"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.zoom-out" name="Zoom Out"
        description="Shows the page smaller"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.zoom-actual" name="Actual Size"
        description="Shows the page at 100%"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.zoom-fit" name="Fit in Window"
        description="Shows the whole page"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.grid" name="Grid"
        description="Shows the grid and snaps to it"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.no-overlap" name="No Overlap"
        description="While this is on, a dragged shape pushes others aside"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.page-settings" name="Page and Solver Settings"
        description="Shows the settings of the page and the document"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.page-add" name="Add Page"
        description="Adds an empty page at the end"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.page-duplicate" name="Duplicate Page"
        description="Adds a copy of this page after it"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.page-rename" name="Rename Page…"
        description="Gives this page another name"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.page-delete" name="Delete Page"
        description="Deletes this page, unless it is the only one"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.page-left" name="Move Page Left"
        description="Puts this page before the previous one"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.page-right" name="Move Page Right"
        description="Puts this page after the next one"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.page-previous" name="Previous Page"
        description="Turns to the page before this one"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.page-next" name="Next Page"
        description="Turns to the page after this one"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.export-svg" name="SVG Picture…"
        description="Writes this page as an SVG picture that opens again for editing"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.export-png" name="PNG Picture…"
        description="Writes this page as a PNG picture that opens again for editing"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.export-pdf" name="PDF Document…"
        description="Writes every page to a PDF document"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
    <command id="org.qoca.editor.export-drawio" name="draw.io Diagram…"
        description="Writes every page, with its relations, in the format of draw.io"
        categoryId="org.qoca.editor" defaultHandler="org.qoca.editor.internal.actions.OperationHandler"/>
  </extension>

  <!-- What goes into the window's own menus. The editor's menus are in DiagramActionBars. -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.qoca.editor.isActive">
      <with variable="activeEditorId">
        <equals value="org.qoca.editor.diagram"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import.ext">
      <menu id="org.qoca.editor.menu.export" label="Export Diagram" mnemonic="x" icon="icons/export.png">
        <visibleWhen>
          <reference definitionId="org.qoca.editor.isActive"/>
        </visibleWhen>
        <command commandId="org.qoca.editor.export-svg"/>
        <command commandId="org.qoca.editor.export-png"/>
        <command commandId="org.qoca.editor.export-pdf"/>
        <command commandId="org.qoca.editor.export-drawio"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=cut.ext">
      <command commandId="org.qoca.editor.duplicate" icon="icons/duplicate.png">
        <visibleWhen>
          <reference definitionId="org.qoca.editor.isActive"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+R L" commandId="org.qoca.editor.align-left"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R C" commandId="org.qoca.editor.align-center-x"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R R" commandId="org.qoca.editor.align-right"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R T" commandId="org.qoca.editor.align-top"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R M" commandId="org.qoca.editor.align-center-y"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R B" commandId="org.qoca.editor.align-bottom"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R H" commandId="org.qoca.editor.distribute-x"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R V" commandId="org.qoca.editor.distribute-y"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R X" commandId="org.qoca.editor.gap-x"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R Y" commandId="org.qoca.editor.gap-y"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R ARROW_RIGHT" commandId="org.qoca.editor.minimum-gap-x"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R ARROW_DOWN" commandId="org.qoca.editor.minimum-gap-y"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R W" commandId="org.qoca.editor.same-width"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R E" commandId="org.qoca.editor.same-height"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R A" commandId="org.qoca.editor.aspect-ratio"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R G" commandId="org.qoca.editor.fit-text"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R O" commandId="org.qoca.editor.concentric"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R I" commandId="org.qoca.editor.midpoint"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R N" commandId="org.qoca.editor.contain"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R P" commandId="org.qoca.editor.pin"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R F" commandId="org.qoca.editor.formula"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R S" commandId="org.qoca.editor.preferred"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R 1" commandId="org.qoca.editor.stack-row"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R 2" commandId="org.qoca.editor.stack-column"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R 3" commandId="org.qoca.editor.stack-grid"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R K" commandId="org.qoca.editor.firm"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F8" commandId="org.qoca.editor.legibility"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R U" commandId="org.qoca.editor.release"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+D" commandId="org.qoca.editor.duplicate"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.qoca.editor.front"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+]" commandId="org.qoca.editor.forward"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+[" commandId="org.qoca.editor.backward"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+B" commandId="org.qoca.editor.back"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+G" commandId="org.qoca.editor.group"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.qoca.editor.ungroup"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+T" commandId="org.qoca.editor.beautify"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R J" commandId="org.qoca.editor.reject"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+T" commandId="org.qoca.editor.tidy"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+=" commandId="org.qoca.editor.zoom-in"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1++" commandId="org.qoca.editor.zoom-in"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+NUMPAD_ADD" commandId="org.qoca.editor.zoom-in"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+-" commandId="org.qoca.editor.zoom-out"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+NUMPAD_SUBTRACT" commandId="org.qoca.editor.zoom-out"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.qoca.editor.zoom-actual"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+9" commandId="org.qoca.editor.zoom-fit"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+'" commandId="org.qoca.editor.grid"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+R Z" commandId="org.qoca.editor.no-overlap"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+PAGE_UP" commandId="org.qoca.editor.page-previous"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+PAGE_DOWN" commandId="org.qoca.editor.page-next"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="DEL" commandId="org.eclipse.ui.edit.delete"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="BS" commandId="org.eclipse.ui.edit.delete"
        contextId="org.qoca.editor.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
