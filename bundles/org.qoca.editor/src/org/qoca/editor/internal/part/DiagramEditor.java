package org.qoca.editor.internal.part;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.qoca.diagram.LivePage;
import org.qoca.editor.internal.actions.DiagramActionRegistry;
import org.qoca.editor.internal.actions.DiagramContextMenu;
import org.qoca.editor.internal.actions.Operations;
import org.qoca.editor.internal.canvas.DiagramCanvas;
import org.qoca.editor.internal.document.DiagramEditorPart;
import org.qoca.editor.internal.document.DiagramHost;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.document.WorkbenchIds;
import org.qoca.editor.internal.files.DocumentStore;
import org.qoca.editor.internal.views.OutlinePage;
import org.qoca.editor.internal.views.PropertiesPage;
import org.qoca.editor.internal.widgets.BackgroundTask;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.NoticeBar;
import org.qoca.editor.internal.widgets.ProgressPanel;
import org.qoca.exchange.FileFormat;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.support.SafeFiles;
import org.qoca.scene.Theme;

/** The editor of a diagram file. It holds an {@link OpenDiagram} once the file has been read. */
public final class DiagramEditor extends EditorPart
    implements DiagramEditorPart, DiagramHost, SaveController.Owner {
  /** The id of the editor. */
  public static final String ID = WorkbenchIds.EDITOR;

  /** Reading that takes longer goes on behind a progress bar, so that the window stays alive. */
  private static final int LOAD_WAIT_MILLIS = 700;

  /** A .qoca file below this size is slow only while Java warms up, so it is waited for. */
  private static final int SMALL_FILE_BYTES = 100_000;

  private static final int SMALL_FILE_WAIT_MILLIS = 10_000;

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final ElementSelection selection = new ElementSelection(this::diagram);
  private final IPropertyChangeListener themeListener = event -> followTheme();
  private DocumentStore store;
  private Composite root;
  private NoticeBar notices;
  private SaveController saver;
  private @Nullable Composite body;
  private @Nullable OpenDiagram diagram;
  private @Nullable DiagramActionRegistry actions;
  private boolean loading;
  private boolean notificationDue;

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
    notices = new NoticeBar(root);
    saver = new SaveController(this, store, notices);
    PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
    load();
  }

  @Override
  @NonNullByDefault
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

  @Override
  public @NonNull String name() {
    return getPartName();
  }

  @Override
  public @NonNull NoticeBar notices() {
    return notices;
  }

  @Override
  public @Nullable Path file() {
    return store.file();
  }

  @Override
  public void addListener(@NonNull Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(@NonNull Runnable listener) {
    listeners.remove(listener);
  }

  /** The file has another name or place. Unsaved changes and the history are kept. */
  @Override
  public void inputRenamed(IEditorInput renamed) {
    store.rename(renamed);
    setInputWithNotify(renamed);
    setPartName(renamed.getName());
    firePropertyChange(PROP_TITLE);
    modelChanged();
  }

  /** The file is gone. The editor closes, unless it holds unsaved work. */
  public void inputDeleted() {
    if (saver != null && saver.hasOwnChanges()) {
      saver.checkDisk();
    } else {
      close();
    }
  }

  @Override
  public void showStatus(@NonNull String line) {
    getEditorSite().getActionBars().getStatusLineManager().setMessage(line);
    // While a view is active, the window shows that view's status line.
    if (getSite().getPage().getActivePart() instanceof IViewPart view) {
      view.getViewSite().getActionBars().getStatusLineManager().setMessage(line);
    }
  }

  @Override
  public void editSelectedRelation() {
    diagram().ifPresent(Operations.named("relation-edit")::runOn);
  }

  @Override
  public void showView(@NonNull String id) {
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
    return saver != null && saver.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    diagram().ifPresent(open -> open.canvas().finishEditing());
    // A cancelled monitor is what keeps a closing editor open.
    if ((diagram == null || !saver.save()) && monitor != null) {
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
    saver.saveAs();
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
    if (type == ActionRegistry.class) {
      return type.cast(actions());
    }
    OpenDiagram open = diagram;
    Object gef = open == null ? null : GefAdapters.of(open, type);
    return gef == null ? super.getAdapter(type) : type.cast(gef);
  }

  @Override
  public void dispose() {
    PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
    diagram = null;
    if (saver != null) {
      saver.closed();
    }
    super.dispose();
  }

  @Override
  public void close() {
    getSite().getPage().closeEditor(this, false);
  }

  @Override
  public void modelChanged() {
    if (saver != null) {
      saver.modelChanged();
      firePropertyChange(PROP_DIRTY);
      stateChanged();
    }
  }

  @Override
  public void dirtyChanged() {
    firePropertyChange(PROP_DIRTY);
  }

  /** Tells the listeners once, however many changes one action makes. */
  @Override
  public void stateChanged() {
    if (notificationDue) {
      return;
    }
    notificationDue = true;
    root.getDisplay()
        .asyncExec(
            () -> {
              notificationDue = false;
              if (!root.isDisposed()) {
                selection.fireSelectionChanged();
                listeners.forEach(Runnable::run);
              }
            });
  }

  @Override
  public void display(DocumentStore.Opened opened) {
    int pageIndex = diagram().map(old -> old.document().getPages().indexOf(old.page())).orElse(0);
    notices.hideAll();
    Composite parent = newBody();
    OpenDiagram open =
        new OpenDiagram(parent, this, new DefaultEditDomain(this), opened.document());
    new PageTabs(parent, open, this::actions);
    diagram = open;
    saver.opened(opened);
    applyTheme(open);
    MenuManager menu = new DiagramContextMenu(open, this::actions);
    open.canvas().viewer().setContextMenu(menu);
    // Without the input, or an IDE would add what it offers for any file, such as Team and Run As.
    getEditorSite().registerContextMenu(ID, menu, open.canvas().viewer(), false);
    root.layout(true, true);
    List<Page> pages = opened.document().getPages();
    open.show(pages.get(Math.min(pageIndex, pages.size() - 1)));
    firePropertyChange(PROP_DIRTY);
    if (getSite().getPage().getActivePart() == this) {
      open.focus();
    }
  }

  /** Made on demand, since making every action would slow the opening of each editor. */
  private DiagramActionRegistry actions() {
    DiagramActionRegistry known = actions;
    if (known == null) {
      known = new DiagramActionRegistry(this);
      actions = known;
    }
    return known;
  }

  private void load() {
    String title = "Opening " + getPartName();
    BackgroundTask<DocumentStore.Opened> reader = new BackgroundTask<>(title, store::read);
    Path source = store.source();
    boolean small = source == null || source.toFile().length() < SMALL_FILE_BYTES;
    if (reader.await(small && isNative(source) ? SMALL_FILE_WAIT_MILLIS : LOAD_WAIT_MILLIS)) {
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
    return source == null || FileFormat.byExtension(source).equals(Optional.of(FileFormat.QOCA));
  }

  private void loaded(BackgroundTask<DocumentStore.Opened> reader) {
    loading = false;
    Path source = store.source();
    try {
      reader.get().ifPresent(this::display);
    } catch (IOException failure) {
      String cause = SafeFiles.describe(failure);
      if (store.skipAutosave()) {
        load();
        notices.show(
            NoticeBar.Topic.RECOVERED,
            "The unsaved work in " + source + " is damaged: " + cause + ".");
        return;
      }
      newBody();
      notices.show(
          NoticeBar.Topic.FAILED,
          "Cannot open " + getPartName() + ": " + cause + ".\nNothing on disk was changed.",
          new NoticeBar.Choice("Try Again", this::load));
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
