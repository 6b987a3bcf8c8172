package org.qoca.editor.internal.canvas;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.gef.EditDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.qoca.diagram.LivePage;
import org.qoca.editor.internal.commands.CanvasHost;
import org.qoca.editor.internal.editparts.DiagramViewer;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.gestures.LabelEditor;
import org.qoca.editor.internal.palette.Palette;
import org.qoca.editor.internal.tools.SelectTool;
import org.qoca.model.Element;
import org.qoca.model.Page;
import org.qoca.model.Relation;
import org.qoca.scene.Box;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** The palette and the drawing of one page at a time. */
public final class DiagramCanvas extends Composite {
  private static final double[] ZOOM_STEPS = {
    0.02, 0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4, 6, 8, 12, 16
  };
  private static final double MARGIN = 40;
  private static final double LARGEST_FIT = 2;

  /** A page that would have to shrink more than this opens at full size, at its top left. */
  private static final double SMALLEST_OPENING_ZOOM = 0.4;

  private final DiagramViewer viewer;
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
    selectTool = new SelectTool(viewer, labels);
    palette = new Palette(this, viewer, labels, selectTool);
    domain.setDefaultTool(selectTool);
    domain.loadDefaultTool();
    new Scroller(viewer);
    drawing.addListener(SWT.MouseMove, this::track);
    drawing.addListener(SWT.MouseExit, event -> pointer = menuClick ? pointer : null);
    drawing.addListener(
        SWT.MouseDown,
        event -> {
          track(event);
          opening = null;
        });
    viewer.contentListeners().add(() -> opening = null);
    addListener(SWT.Resize, event -> arrange());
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
  public void lightUp(Collection<? extends Relation> relations) {
    if (viewer.hasPage()) {
      viewer.overlay().lightUp(relations);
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

  /** Zooms about the middle of the view. */
  public void setZoom(double zoom) {
    Camera camera = viewer.camera();
    viewer.setCamera(camera.zoomed(zoom, Vec.ZERO).centeredOn(camera.area().center()));
  }

  public void zoomIn() {
    Arrays.stream(ZOOM_STEPS).filter(step -> step > zoom() * 1.01).min().ifPresent(this::setZoom);
  }

  public void zoomOut() {
    Arrays.stream(ZOOM_STEPS).filter(step -> step < zoom() / 1.01).max().ifPresent(this::setZoom);
  }

  public void zoomToFit() {
    Camera camera = viewer.camera();
    viewer
        .sheet()
        .content()
        .ifPresent(
            box ->
                viewer.setCamera(
                    camera
                        .zoomed(Math.min(LARGEST_FIT, camera.zoomToFit(box, MARGIN)), Vec.ZERO)
                        .centeredOn(box.center())));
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

  /** Commits an open label, gives up a gesture under way, and returns to the selection tool. */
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

  private void track(Event event) {
    pointer = new Vec(event.x, event.y);
    menuClick = event.button == 3;
  }

  private void arrange() {
    boolean untouched = viewer.camera().equals(opening);
    int height = getClientArea().height;
    int strip = palette.fitTo(height);
    palette.setBounds(0, 0, strip, height);
    viewer.canvas().setBounds(strip, 0, Math.max(0, getClientArea().width - strip), height);
    if (untouched) {
      openView();
    }
  }

  private void openView() {
    Camera plain = Camera.plain(viewer.camera().width(), viewer.camera().height());
    viewer.setCamera(viewer.sheet().content().map(box -> openingView(plain, box)).orElse(plain));
    opening = viewer.camera();
  }

  private static Camera openingView(Camera plain, Box content) {
    double fit = plain.zoomToFit(content, MARGIN);
    if (fit < SMALLEST_OPENING_ZOOM) {
      return plain.scrolled(
          new Vec(Math.rint(content.x() - MARGIN), Math.rint(content.y() - MARGIN)));
    }
    return plain.zoomed(Math.min(1, fit), Vec.ZERO).centeredOn(content.center());
  }
}
