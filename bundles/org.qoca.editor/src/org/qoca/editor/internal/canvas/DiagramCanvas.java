package org.qoca.editor.internal.canvas;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.qoca.diagram.LivePage;
import org.qoca.editor.internal.directedit.LabelEditor;
import org.qoca.editor.internal.editparts.DiagramEditPartFactory;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.palette.Palette;
import org.qoca.editor.internal.tools.SelectTool;
import org.qoca.editor.internal.viewer.CanvasHost;
import org.qoca.editor.internal.viewer.DiagramViewer;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.scene.Box;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** The palette and the drawing of one page at a time. */
public final class DiagramCanvas extends Composite {

  /** A page that would have to shrink more than this opens at full size, at its top left. */
  private static final double SMALLEST_OPENING_ZOOM = 0.4;

  private final DiagramViewer viewer;
  private final ZoomManager zoomManager;
  private final LabelEditor labels;
  private final SelectTool selectTool;
  private final Palette palette;
  private final Map<Page, Camera> views = new WeakHashMap<>();

  /** The view that the page opened with, which follows the window until the user does anything. */
  private @Nullable Camera opening;

  private @Nullable Vec pointer;
  private boolean menuClick;

  public DiagramCanvas(Composite parent, EditDomain domain, CanvasHost host) {
    super(parent, SWT.NONE);
    viewer = new DiagramViewer(host);
    Control drawing = viewer.createControl(this);
    domain.addViewer(viewer);
    labels = new LabelEditor(viewer);
    viewer.setEditPartFactory(new DiagramEditPartFactory(viewer, labels));
    zoomManager = new CameraZoomManager(viewer);
    // Where GEF's scalable root edit parts put theirs, and add-ons look for it.
    viewer.setProperty(ZoomManager.class.toString(), zoomManager);
    selectTool = new SelectTool(viewer, labels);
    palette = new Palette(this, viewer, selectTool);
    domain.setDefaultTool(selectTool);
    domain.loadDefaultTool();
    new ScrollController(viewer);
    drawing.addListener(SWT.MouseMove, this::trackPointer);
    drawing.addListener(SWT.MouseExit, event -> pointer = menuClick ? pointer : null);
    drawing.addListener(
        SWT.MouseDown,
        event -> {
          trackPointer(event);
          opening = null;
        });
    viewer.contentListeners().add(() -> opening = null);
    addListener(SWT.Resize, event -> layOut());
  }

  /** Shows a page, where it was last left. */
  public void show(LivePage page) {
    finishEditing();
    if (viewer.hasPage()) {
      views.put(viewer.live().page(), viewer.camera());
    }
    viewer.show(page);
    Camera known = views.get(page.page());
    if (known == null || known.width() <= 0) {
      openView();
    } else {
      viewer.setCamera(known.resized(viewer.camera().width(), viewer.camera().height()));
    }
  }

  /** A selection provider of edit parts, whose models are the elements. */
  public DiagramViewer viewer() {
    return viewer;
  }

  public Palette palette() {
    return palette;
  }

  /** The selected shapes, connectors, guidelines and relations, in the order of picking. */
  public List<Element> selection() {
    return viewer.selection();
  }

  /** Selects those of the elements that are on the page shown. */
  public void select(Collection<? extends Element> elements) {
    if (viewer.hasPage()) {
      viewer.selectElements(elements);
    }
  }

  /** Scrolls the elements into view. */
  public void reveal(Collection<? extends Element> elements) {
    if (viewer.hasPage()) {
      viewer.revealElements(elements);
    }
  }

  /**
   * Marks relations as in conflict, in place of those marked before. They need not be on the page.
   */
  public void showConflict(Collection<? extends Relation> relations) {
    if (viewer.hasPage()) {
      viewer.overlay().showConflict(relations);
    }
  }

  public void setTheme(Theme theme) {
    viewer.setTheme(theme);
    palette.setTheme(theme);
  }

  /** 1 is full size. */
  public double zoom() {
    return viewer.camera().zoom();
  }

  public ZoomManager zoomManager() {
    return zoomManager;
  }

  /** Zooms about the middle of the view. */
  public void setZoom(double zoom) {
    zoomManager.setZoom(zoom);
  }

  public void zoomToFit() {
    zoomManager.setZoomAsText(ZoomManager.FIT_ALL);
  }

  /** The listener hears of scrolling and zooming. */
  public void addViewListener(Runnable listener) {
    viewer.cameraListeners().add(listener);
  }

  /** What is in view, in page coordinates. */
  public Box visibleArea() {
    return viewer.camera().area();
  }

  /** The point of the page that the mouse is over, or at which the context menu was opened. */
  public Optional<Vec> pointer() {
    Vec screen = pointer;
    return screen == null ? Optional.empty() : Optional.of(viewer.camera().toPage(screen));
  }

  /** Opens the label of the shape or connector that was selected last. */
  public void editLabel() {
    selectTool.editLabel();
  }

  public boolean isEditingLabel() {
    return labels.isOpen();
  }

  /** Whether an open label holds text that the model does not. */
  public boolean hasTypedText() {
    return labels.hasTypedText();
  }

  /** Commits an open label, gives up a drag under way, and returns to the selection tool. */
  public void finishEditing() {
    labels.commit();
    viewer.getEditDomain().loadDefaultTool();
  }

  /** Makes a small picture of the page shown, by which the view can be moved. */
  public Control createThumbnail(Composite parent) {
    return new Thumbnail(parent, viewer);
  }

  @Override
  public boolean setFocus() {
    Control drawing = viewer.getControl();
    return drawing != null && (labels.isOpen() || drawing.setFocus());
  }

  private void trackPointer(Event event) {
    pointer = new Vec(event.x, event.y);
    menuClick = event.button == 3;
  }

  private void layOut() {
    boolean untouched = viewer.camera().equals(opening);
    int height = getClientArea().height;
    int paletteWidth = palette.fitTo(height);
    palette.setBounds(0, 0, paletteWidth, height);
    viewer
        .canvas()
        .setBounds(paletteWidth, 0, Math.max(0, getClientArea().width - paletteWidth), height);
    if (untouched) {
      openView();
    }
  }

  private void openView() {
    Camera plain = Camera.plain(viewer.camera().width(), viewer.camera().height());
    viewer.setCamera(
        viewer.pageFigure().contentBounds().map(box -> openingView(plain, box)).orElse(plain));
    opening = viewer.camera();
  }

  private static Camera openingView(Camera plain, Box content) {
    double fit = plain.zoomToFit(content);
    if (fit < SMALLEST_OPENING_ZOOM) {
      return plain.scrolled(
          new Vec(
              Math.rint(content.x() - Camera.FIT_MARGIN),
              Math.rint(content.y() - Camera.FIT_MARGIN)));
    }
    return plain.zoomed(Math.min(1, fit), Vec.ZERO).centeredOn(content.center());
  }
}
