package org.qoca.editor.internal.viewer;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.qoca.diagram.LivePage;
import org.qoca.editor.internal.commands.CreateCommand;
import org.qoca.editor.internal.figures.AccentColors;
import org.qoca.editor.internal.figures.BackBuffer;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.figures.MarksFigure;
import org.qoca.editor.internal.figures.PageFigure;
import org.qoca.editor.internal.figures.PainterGraphics;
import org.qoca.editor.internal.figures.TextRenderer;
import org.qoca.model.Element;
import org.qoca.model.Relation;
import org.qoca.model.Shape;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/**
 * A GEF viewer of one live page. A camera takes the place of Draw2D's viewport, because the page is
 * endless and its coordinates are fractional.
 */
public final class DiagramViewer extends GraphicalViewerImpl {
  private final CanvasHost host;
  private final List<Runnable> cameraListeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> contentListeners = new CopyOnWriteArrayList<>();
  private TextRenderer textRenderer;
  private BackBuffer buffer;
  private Overlay overlay;
  private Theme theme = Theme.LIGHT;
  private Camera camera = Camera.plain(0, 0);
  private @Nullable List<Element> selected;
  private boolean refreshing;
  private boolean deselectedByRefresh;

  public DiagramViewer(CanvasHost host) {
    this.host = host;
  }

  @Override
  public Control createControl(Composite parent) {
    Canvas canvas =
        new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    textRenderer = new TextRenderer(canvas.getDisplay());
    buffer = new BackBuffer(canvas.getDisplay(), textRenderer);
    canvas.addListener(SWT.Dispose, event -> textRenderer.dispose());
    canvas.addListener(SWT.Dispose, event -> buffer.dispose());
    canvas.addListener(SWT.ZoomChanged, event -> buffer.dispose());
    canvas.addListener(
        SWT.Resize,
        event ->
            setCamera(camera.resized(canvas.getClientArea().width, canvas.getClientArea().height)));
    setControl(canvas);
    return canvas;
  }

  public Canvas canvas() {
    return (Canvas) getControl();
  }

  public CanvasHost host() {
    return host;
  }

  /** Builds the edit parts of a page, in place of those of the last one. */
  public void show(LivePage live) {
    deselectAll();
    feedback().clear();
    setContents(live.page());
    overlay = new Overlay(pageFigure(), root().handleLayer(), this::handleProviders);
    contentChanged();
  }

  /** Until this is so, the viewer has no live page, page figure or overlay. */
  public boolean hasPage() {
    return overlay != null;
  }

  /** Whether it shows a page in a control that has not been disposed. */
  public boolean isUsable() {
    return hasPage() && getControl() != null && !getControl().isDisposed();
  }

  public LivePage live() {
    return pageFigure().live();
  }

  /** For the edit part of a page. */
  public PageFigure createPageFigure(LivePage live) {
    return new PageFigure(live, theme, this::camera, buffer);
  }

  public PageFigure pageFigure() {
    return (PageFigure) ((GraphicalEditPart) getContents()).getFigure();
  }

  public Overlay overlay() {
    return overlay;
  }

  /** The topmost layer, on which edit policies show what a request would do. */
  public MarksFigure feedback() {
    return root().feedbackLayer();
  }

  public HitTester hitTester() {
    return new HitTester(pageFigure());
  }

  public TextRenderer textRenderer() {
    return textRenderer;
  }

  public AccentColors accents() {
    return pageFigure().accents();
  }

  public void setTheme(Theme newTheme) {
    if (theme != newTheme) {
      theme = newTheme;
      if (hasPage()) {
        pageFigure().setTheme(newTheme);
        contentChanged();
      }
    }
  }

  public Camera camera() {
    return camera;
  }

  public void setCamera(Camera next) {
    if (!next.equals(camera)) {
      camera = next;
      if (hasPage()) {
        pageFigure().repaintAll();
        overlay.refresh();
      }
      cameraListeners.forEach(Runnable::run);
    }
  }

  /** Those who hear of scrolling, zooming and resizing. */
  public List<Runnable> cameraListeners() {
    return cameraListeners;
  }

  /** Those who hear of a new page, a new theme, and every change of the model. */
  public List<Runnable> contentListeners() {
    return contentListeners;
  }

  /** The edit part of the page or of an element on it, or else null. */
  public @Nullable EditPart editPartOf(Element element) {
    return (EditPart) getEditPartRegistry().get(element);
  }

  /** The edit parts of those elements that are on the page. */
  public List<EditPart> editPartsOf(Collection<? extends Element> elements) {
    return elements.stream().map(this::editPartOf).filter(Objects::nonNull).distinct().toList();
  }

  /** The selected elements, in the order of picking. */
  public List<Element> selection() {
    List<Element> known = selected;
    if (known == null) {
      List<?> parts = getSelectedEditParts();
      known =
          parts.stream()
              .filter(part -> part != getContents())
              .map(part -> (Element) ((EditPart) part).getModel())
              .toList();
      selected = known;
    }
    return known;
  }

  /** Selects those of the elements that are on the page. */
  public void selectElements(Collection<? extends Element> elements) {
    List<EditPart> parts = editPartsOf(elements);
    if (!parts.equals(getSelectedEditParts())) {
      setSelection(new StructuredSelection(parts));
    }
  }

  /** Executes a command, if there is one. What it has created is then selected, and returned. */
  public List<Element> execute(@Nullable Command command) {
    getEditDomain().getCommandStack().execute(command);
    List<Element> created = command instanceof CreateCommand create ? create.created() : List.of();
    if (!created.isEmpty()) {
      selectElements(created);
    }
    return created;
  }

  /**
   * Runs code that brings the edit parts and figures in line with the model. A shape that changes
   * its parent gets a new edit part, so the selection is carried over by element.
   */
  public void refreshContents(Runnable refresh) {
    List<Element> before = selection();
    refreshing = true;
    deselectedByRefresh = false;
    try {
      refresh.run();
    } finally {
      refreshing = false;
    }
    if (deselectedByRefresh) {
      setSelection(new StructuredSelection(editPartsOf(before)));
    }
    contentChanged();
  }

  /** Scrolls as little as brings the elements into view. */
  public void revealElements(Collection<? extends Element> elements) {
    setCamera(ScrollToReveal.camera(pageFigure(), elements));
  }

  @Override
  public void reveal(EditPart part) {
    if (part != null && part.getModel() instanceof Element element) {
      revealElements(List.of(element));
    }
  }

  @Override
  public void deselect(EditPart part) {
    if (refreshing) {
      // Taking removed parts out of a large selection one by one would take quadratic time.
      deselectedByRefresh = true;
      deselectAll();
    } else {
      super.deselect(part);
    }
  }

  @Override
  public org.eclipse.gef.@Nullable Handle findHandleAt(org.eclipse.draw2d.geometry.Point at) {
    return hasPage() ? overlay.handleAt(new Vec(at.x, at.y)) : null;
  }

  /** A relation's badge lies over all else. Where nothing suits, the page's part is found. */
  @Override
  public EditPart findObjectAtExcluding(
      org.eclipse.draw2d.geometry.Point at,
      Collection excludedFigures,
      EditPartViewer.Conditional condition) {
    if (hasPage()) {
      Vec screen = new Vec(at.x, at.y);
      Element hit = overlay.relationAt(screen);
      hit = hit != null ? hit : elementOrLineAt(screen);
      if (hit != null
          && editPartOf(hit) instanceof GraphicalEditPart part
          && !excludedFigures.contains(part.getFigure())
          && (condition == null || condition.evaluate(part))) {
        return part;
      }
    }
    return getContents();
  }

  @Override
  protected void fireSelectionChanged() {
    selected = null;
    if (refreshing) {
      return;
    }
    if (hasPage() && getContents().isActive()) {
      overlay.rebuild(selection());
    }
    super.fireSelectionChanged();
  }

  @Override
  protected void createDefaultRoot() {
    setRootEditPart(new DiagramRootEditPart());
  }

  @Override
  protected LightweightSystem createLightweightSystem() {
    return new LightweightSystem() {
      @Override
      public void paint(GC gc) {
        getUpdateManager().performValidation();
        Graphics graphics = new PainterGraphics(gc, textRenderer);
        root().paintLayers(graphics);
        graphics.dispose();
      }
    };
  }

  /** The line of an alignment is picked only where it covers nothing but a container's body. */
  private @Nullable Element elementOrLineAt(Vec screen) {
    Element hit = hitTester().elementAt(screen);
    Optional<Relation> line = overlay.lineAt(screen);
    return line.isPresent()
            && (hit == null
                || hit instanceof Shape shape && hitTester().isContainerBody(shape, screen))
        ? line.get()
        : hit;
  }

  private DiagramRootEditPart root() {
    return (DiagramRootEditPart) getRootEditPart();
  }

  private Stream<HandleProvider> handleProviders(Element element) {
    EditPart part = editPartOf(element);
    return part == null
        ? Stream.empty()
        : HandleProvider.ROLES.stream()
            .map(part::getEditPolicy)
            .filter(HandleProvider.class::isInstance)
            .map(HandleProvider.class::cast);
  }

  private void contentChanged() {
    overlay.rebuild(selection());
    contentListeners.forEach(Runnable::run);
  }
}
