package org.qoca.editor.internal.editparts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.qoca.diagram.Change;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.commands.CanvasHost;
import org.qoca.editor.internal.figures.Accents;
import org.qoca.editor.internal.figures.BackBuffer;
import org.qoca.editor.internal.figures.Camera;
import org.qoca.editor.internal.figures.Lettering;
import org.qoca.editor.internal.figures.MarksFigure;
import org.qoca.editor.internal.figures.PainterGraphics;
import org.qoca.editor.internal.figures.SheetFigure;
import org.qoca.model.Axis;
import org.qoca.model.Element;
import org.qoca.model.Graphic;
import org.qoca.model.Guideline;
import org.qoca.model.Relation;
import org.qoca.scene.Box;
import org.qoca.scene.Theme;
import org.qoca.scene.Vec;

/** A GEF viewer of one live page, with a camera of its own over an endless sheet. */
public final class DiagramViewer extends GraphicalViewerImpl {
  private final CanvasHost host;
  private final MarksFigure feedback = new MarksFigure();
  private final List<Runnable> cameraListeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> contentListeners = new CopyOnWriteArrayList<>();
  private Lettering lettering;
  private BackBuffer buffer;
  private PagePart page;
  private Theme theme = Theme.LIGHT;
  private Camera camera = Camera.plain(0, 0);
  private @Nullable List<Element> selected;

  public DiagramViewer(CanvasHost host) {
    this.host = host;
  }

  @Override
  public Control createControl(Composite parent) {
    Canvas canvas =
        new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    lettering = new Lettering(canvas.getDisplay());
    buffer = new BackBuffer(canvas.getDisplay(), lettering);
    canvas.addListener(SWT.Dispose, event -> lettering.dispose());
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

  public void show(LivePage live) {
    deselectAll();
    feedback.clear();
    page = new PagePart(this, live);
    setContents(page);
    page.overlay().reconsider();
    contentChanged();
  }

  /** Until this is so, the viewer has no live page, sheet or overlay. */
  public boolean hasPage() {
    return page != null;
  }

  public LivePage live() {
    return page.live();
  }

  public SheetFigure sheet() {
    return page.sheet();
  }

  public Overlay overlay() {
    return page.overlay();
  }

  /** The topmost layer, on which a gesture shows what it is about to do. */
  public MarksFigure feedback() {
    return feedback;
  }

  public Lettering lettering() {
    return lettering;
  }

  public Accents accents() {
    return Accents.on(sheet().scene().paper());
  }

  public void setTheme(Theme newTheme) {
    if (theme != newTheme) {
      theme = newTheme;
      if (hasPage()) {
        page.renewSheet();
        overlay().refresh();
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
        sheet().repaintAll();
        overlay().refresh();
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

  /** The selected elements, in the order of picking. */
  public List<Element> selection() {
    List<Element> known = selected;
    if (known == null) {
      List<?> parts = getSelectedEditParts();
      known =
          parts.stream()
              .filter(ElementPart.class::isInstance)
              .map(part -> ((ElementPart) part).element())
              .toList();
      selected = known;
    }
    return known;
  }

  /** Selects those of the elements that are on the page. */
  public void selectElements(Collection<? extends Element> elements) {
    List<? extends Element> wanted = elements.stream().filter(page::holds).distinct().toList();
    if (!wanted.equals(selection())) {
      setSelection(new StructuredSelection(wanted.stream().map(page::partOf).toList()));
    }
  }

  /** Runs an edit of the page through the host, and returns whether it was made. */
  public boolean edit(String label, Consumer<Transaction> body) {
    LivePage live = live();
    return host.run(() -> live.edit(label, body)) instanceof Change;
  }

  /** Runs an edit that adds an element, and selects that. Empty if the edit was refused. */
  public <T extends Element> Optional<T> create(String label, Function<Transaction, T> body) {
    List<T> made = new ArrayList<>();
    if (!edit(label, tx -> made.add(body.apply(tx)))) {
      return Optional.empty();
    }
    selectElements(made);
    return made.stream().findFirst();
  }

  /**
   * Scrolls as little as brings the elements into view, or the middle of them if they are large.
   */
  public void revealElements(Collection<? extends Element> elements) {
    Box area = camera.area();
    boundsOf(elements)
        .filter(box -> !area.contains(box) && !box.contains(area))
        .map(box -> box.grown(32 / camera.zoom()))
        .map(
            box ->
                new Vec(
                    middle(area.centerX(), area.width(), box.x(), box.right()),
                    middle(area.centerY(), area.height(), box.y(), box.bottom())))
        .ifPresent(center -> setCamera(camera.centeredOn(center)));
  }

  @Override
  public void reveal(EditPart part) {
    if (part instanceof ElementPart own) {
      revealElements(List.of(own.element()));
    }
  }

  @Override
  public EditPart findObjectAtExcluding(
      org.eclipse.draw2d.geometry.Point at,
      Collection exclude,
      EditPartViewer.Conditional condition) {
    Element element = hasPage() ? new Picker(this).elementAt(new Vec(at.x, at.y)) : null;
    EditPart part = element == null ? null : page.partOf(element);
    return part != null && (condition == null || condition.evaluate(part)) ? part : getContents();
  }

  @Override
  protected void fireSelectionChanged() {
    selected = null;
    if (hasPage() && page.isActive()) {
      overlay().reconsider();
    }
    super.fireSelectionChanged();
  }

  @Override
  protected void createDefaultRoot() {
    setRootEditPart(new SimpleRootEditPart());
  }

  @Override
  protected LightweightSystem createLightweightSystem() {
    return new LightweightSystem() {
      @Override
      public void paint(GC gc) {
        getUpdateManager().performValidation();
        Graphics graphics = new PainterGraphics(gc, lettering);
        if (hasPage()) {
          List<?> layers = page.getFigure().getChildren();
          layers.forEach(layer -> ((IFigure) layer).paint(graphics));
        }
        graphics.dispose();
      }
    };
  }

  SheetFigure createSheet(LivePage live) {
    return new SheetFigure(live, theme, this::camera, buffer);
  }

  void contentChanged() {
    contentListeners.forEach(Runnable::run);
  }

  private static double middle(double now, double size, double from, double to) {
    return to - from > size
        ? (from + to) / 2
        : Math.max(to - size / 2, Math.min(from + size / 2, now));
  }

  private Optional<Box> boundsOf(Collection<? extends Element> elements) {
    return elements.stream()
        .filter(page::holds)
        .map(this::boundsOf)
        .flatMap(Optional::stream)
        .reduce(Box::union);
  }

  private Optional<Box> boundsOf(Element element) {
    if (element instanceof Relation relation) {
      return boundsOf(relation.getMembers());
    }
    if (element instanceof Guideline line) {
      Vec center = camera.area().center();
      return Optional.of(
          line.getAxis() == Axis.X
              ? new Box(line.getPosition(), center.y(), 0, 0)
              : new Box(center.x(), line.getPosition(), 0, 0));
    }
    return element instanceof Graphic
        ? Optional.of(sheet().figureOf(element).box())
        : Optional.empty();
  }
}
