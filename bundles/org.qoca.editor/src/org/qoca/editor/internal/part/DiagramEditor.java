package org.qoca.editor.internal.part;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.qoca.diagram.LivePage;
import org.qoca.editor.internal.actions.DiagramActionBars;
import org.qoca.editor.internal.canvas.DiagramCanvas;
import org.qoca.editor.internal.dialogs.Controls;
import org.qoca.editor.internal.dialogs.ProgressPanel;
import org.qoca.editor.internal.dialogs.Worker;
import org.qoca.editor.internal.files.DocumentStore;
import org.qoca.editor.internal.views.OutlinePage;
import org.qoca.editor.internal.views.PropertiesPage;
import org.qoca.exchange.Format;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.support.SafeFiles;
import org.qoca.scene.Theme;

/** The editor of a diagram file. It holds an {@link OpenDiagram} once the file has been read. */
public final class DiagramEditor extends EditorPart {
  /** The id of the editor, and of its key context. */
  public static final String ID = "org.qoca.editor.diagram";

  private static final int PATIENCE_MILLIS = 700;
  private static final int SMALL_FILE_BYTES = 100_000;
  private static final int SMALL_FILE_PATIENCE_MILLIS = 10_000;

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final ElementSelection selection = new ElementSelection(this);
  private final IPropertyChangeListener themeListener = event -> followTheme();
  private DocumentStore store;
  private Composite root;
  private Notices notices;
  private Safekeeping safekeeping;
  private @Nullable Composite body;
  private @Nullable OpenDiagram diagram;
  private boolean loading;
  private boolean announcementDue;

  /** The diagram of the page's active editor, if that is one of ours and has been read. */
  public static Optional<OpenDiagram> activeDiagram(@Nullable IWorkbenchPage page) {
    return page != null && page.getActiveEditor() instanceof DiagramEditor editor
        ? editor.diagram()
        : Optional.empty();
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!DocumentStore.accepts(input)) {
      throw new PartInitException(input.getName() + " is not a local file");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    store = new DocumentStore(input);
    site.setSelectionProvider(selection);
  }

  @Override
  public void createPartControl(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    notices = new Notices(root);
    safekeeping = new Safekeeping(this, store, notices);
    PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
    load();
  }

  /** Empty while the file is being read, and if it cannot be. */
  public Optional<OpenDiagram> diagram() {
    OpenDiagram open = diagram;
    return open == null ? Optional.empty() : Optional.of(open);
  }

  /** Whether the file is still being read, which for a large one happens in the background. */
  public boolean isLoading() {
    return loading;
  }

  /** The document, which must have been read. */
  public Document document() {
    return diagram().orElseThrow().document();
  }

  /** The drawing surface; the document must have been read. */
  public DiagramCanvas canvas() {
    return diagram().orElseThrow().canvas();
  }

  /** The page that is showing; the document must have been read. */
  public LivePage livePage() {
    return diagram().orElseThrow().live();
  }

  /** The history of changes; the document must have been read. */
  public CommandStack commandStack() {
    return diagram().orElseThrow().commandStack();
  }

  /** The messages above the canvas. */
  public Notices notices() {
    return notices;
  }

  /** The file that was opened or last saved; null for an untitled diagram. */
  public @Nullable Path file() {
    return store.file();
  }

  /** Adds a listener that hears, soon after, of changes to the model, the page or the selection. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Removes a listener. */
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** The file has another name or place. Unsaved changes and the history are kept. */
  public void inputRenamed(IEditorInput renamed) {
    store.rename(renamed);
    setInputWithNotify(renamed);
    setPartName(renamed.getName());
    firePropertyChange(PROP_TITLE);
    modelChanged();
  }

  /** The file is gone. The editor closes, unless it holds unsaved work. */
  public void inputDeleted() {
    if (safekeeping != null && safekeeping.hasOwnChanges()) {
      safekeeping.lookAtDisk();
    } else {
      close();
    }
  }

  /** Brings a view to the front. */
  public void showView(String id) {
    try {
      getSite().getPage().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  /** Makes the canvas light or dark, as the window round it is. */
  public void followTheme() {
    root.getDisplay()
        .asyncExec(
            () -> {
              if (!root.isDisposed()) {
                diagram().ifPresent(DiagramEditor::applyTheme);
              }
            });
  }

  @Override
  public boolean isDirty() {
    return safekeeping != null && safekeeping.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    diagram().ifPresent(open -> open.canvas().finishEditing());
    // A cancelled monitor is what keeps a closing editor open.
    if ((diagram == null || !safekeeping.save()) && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return diagram != null;
  }

  @Override
  public void doSaveAs() {
    canvas().finishEditing();
    safekeeping.saveAs();
  }

  @Override
  public void setFocus() {
    diagram().ifPresentOrElse(OpenDiagram::focus, root::setFocus);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == IPropertySheetPage.class) {
      return type.cast(new PropertiesPage(this));
    }
    if (type == IContentOutlinePage.class) {
      return type.cast(new OutlinePage(this));
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
    diagram = null;
    if (store != null) {
      store.discardDraft();
    }
    super.dispose();
  }

  void close() {
    getSite().getPage().closeEditor(this, false);
  }

  void modelChanged() {
    if (safekeeping != null) {
      safekeeping.modelChanged();
      firePropertyChange(PROP_DIRTY);
      announce();
    }
  }

  void dirtyChanged() {
    firePropertyChange(PROP_DIRTY);
  }

  void selectionChanged() {
    diagram().ifPresent(open -> open.status(""));
    announce();
  }

  /** Tells the listeners once, however many changes one gesture makes. */
  void announce() {
    if (announcementDue) {
      return;
    }
    announcementDue = true;
    root.getDisplay()
        .asyncExec(
            () -> {
              announcementDue = false;
              if (!root.isDisposed()) {
                selection.announce();
                listeners.forEach(Runnable::run);
              }
            });
  }

  void display(DocumentStore.Opened opened) {
    int pageIndex = diagram().map(old -> old.document().getPages().indexOf(old.page())).orElse(0);
    notices.hideAll();
    OpenDiagram open = new OpenDiagram(newBody(), this, opened.document());
    diagram = open;
    safekeeping.opened(opened);
    applyTheme(open);
    ((DiagramActionBars) getEditorSite().getActionBarContributor())
        .addContextMenus(open, open.pageTabs());
    root.layout(true, true);
    List<Page> pages = opened.document().getPages();
    open.show(pages.get(Math.min(pageIndex, pages.size() - 1)));
    firePropertyChange(PROP_DIRTY);
    if (getSite().getPage().getActivePart() == this) {
      open.focus();
    }
  }

  private void load() {
    String title = "Opening " + getPartName();
    Worker<DocumentStore.Opened> reader = new Worker<>(title, store::read);
    Path source = store.source();
    boolean small = source == null || source.toFile().length() < SMALL_FILE_BYTES;
    if (reader.await(small && isNative(source) ? SMALL_FILE_PATIENCE_MILLIS : PATIENCE_MILLIS)) {
      loaded(reader);
      return;
    }
    loading = true;
    ProgressPanel panel = new ProgressPanel(newBody(), title, this::close);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(panel);
    root.layout(true, true);
    reader.follow(panel, () -> loaded(reader));
  }

  private static boolean isNative(@Nullable Path source) {
    return source == null || Format.byExtension(source).equals(Optional.of(Format.QOCA));
  }

  private void loaded(Worker<DocumentStore.Opened> reader) {
    loading = false;
    Path source = store.source();
    try {
      reader.get().ifPresent(this::display);
    } catch (IOException failure) {
      String cause = SafeFiles.describe(failure);
      if (store.skipDraft()) {
        load();
        notices.show(
            Notices.Topic.RECOVERED,
            "The unsaved work in " + source + " is damaged: " + cause + ".");
        return;
      }
      newBody();
      notices.show(
          Notices.Topic.FAILED,
          "Cannot open " + getPartName() + ": " + cause + ".\nNothing on disk was changed.",
          new Notices.Choice("Try Again", this::load));
    }
  }

  private Composite newBody() {
    diagram = null;
    Composite old = body;
    if (old != null) {
      // Or the focus, in leaving, is offered to the half-disposed canvas.
      old.setVisible(false);
      old.dispose();
    }
    Composite fresh = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(fresh);
    GridLayoutFactory.fillDefaults().applyTo(fresh);
    body = fresh;
    return fresh;
  }

  private static void applyTheme(OpenDiagram open) {
    open.canvas().setTheme(Controls.isDark(open.shell()) ? Theme.DARK : Theme.LIGHT);
  }
}
