package org.qoca.editor.internal.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.commands.CommandStackEvent;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Result;
import org.qoca.diagram.SnapStrength;
import org.qoca.diagram.Transaction;
import org.qoca.diagram.UnsolvedException;
import org.qoca.editor.internal.canvas.DiagramCanvas;
import org.qoca.editor.internal.commands.DiagramCommandStack;
import org.qoca.editor.internal.commands.EditCommand;
import org.qoca.editor.internal.files.SnapPreference;
import org.qoca.editor.internal.viewer.CanvasHost;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.NoticeBar;
import org.qoca.languages.Language;
import org.qoca.languages.Recogniser;
import org.qoca.model.Document;
import org.qoca.model.Page;
import org.qoca.model.Relation;

/** A document on screen: its current page, the selection there, and its history of changes. */
public final class OpenDiagram implements CanvasHost {

  private final DiagramHost host;
  private final Document document;
  private final DiagramCommandStack commandStack = new DiagramCommandStack();
  private final DiagramCanvas canvas;
  private final ConflictPanel conflicts;
  private final OpeningNotices openingNotices;
  private final List<Runnable> pageListeners = new ArrayList<>();
  private final Recogniser recogniser;
  private final Set<Page> visited = new HashSet<>();
  private List<Page> knownPages;
  private LivePage live;
  private int revision;
  private boolean prefersNewRelations;

  /** What the last edit gave up, which the status line shows until the user goes on. */
  private List<String> notes = List.of();

  /** Fills the parent with the canvas, which shows nothing until it is turned to a page. */
  public OpenDiagram(Composite parent, DiagramHost host, EditDomain domain, Document document) {
    this.host = host;
    this.document = document;
    knownPages = List.copyOf(document.getPages());
    live = LivePage.of(knownPages.get(0));
    recogniser = new Recogniser(live.document(), Language.installed());

    domain.setCommandStack(commandStack);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    canvas = new DiagramCanvas(parent, domain, this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    conflicts = new ConflictPanel(parent, canvas, commandStack);
    openingNotices = new OpeningNotices(host, canvas);
    canvas.viewer().addSelectionChangedListener(event -> selectionChanged());
    commandStack.addEditListener(conflicts);
    commandStack.addEditListener(new FailureReporter());
    commandStack.addCommandStackEventListener(this::stackChanged);
  }

  /** The editor that this is in. */
  public DiagramHost host() {
    return host;
  }

  /** The model. */
  public Document document() {
    return document;
  }

  /** The page that is showing. */
  public Page page() {
    return live.page();
  }

  /** The page that is showing, with its solver. */
  public LivePage live() {
    return live;
  }

  /** What recognises the drawing, on the pages that have a language. */
  public Recogniser recogniser() {
    return recogniser;
  }

  /** The drawing surface. */
  public DiagramCanvas canvas() {
    return canvas;
  }

  /** Where a refused edit is explained. */
  public ConflictPanel conflicts() {
    return conflicts;
  }

  /** The history of changes. */
  public DiagramCommandStack commandStack() {
    return commandStack;
  }

  /** A number that changes whenever the model does, or another page is shown. */
  public int revision() {
    return revision;
  }

  /** The parent for dialogs. */
  public Shell shell() {
    return canvas.getShell();
  }

  /** The selected elements of a type, in the order in which they were picked. */
  public <T> List<T> selected(Class<T> type) {
    return canvas.selection().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Whether new relations are merely preferred, not required. */
  public boolean prefersNewRelations() {
    return prefersNewRelations;
  }

  /** Chooses between preferred and required for the relations that are made from now on. */
  public void setPrefersNewRelations(boolean prefers) {
    prefersNewRelations = prefers;
    host.stateChanged();
  }

  /** The listener hears when another page is shown, or the list of pages may have changed. */
  public void addPageListener(Runnable listener) {
    pageListeners.add(listener);
  }

  /** Turns to a page. */
  public void show(Page page) {
    if (page == page() && visited.contains(page)) {
      return;
    }
    canvas.finishEditing();
    conflicts.close();
    BusyIndicator.showWhile(canvas.getDisplay(), () -> live = LivePage.of(page));
    revision++;
    canvas.show(live);
    pageListeners.forEach(Runnable::run);
    openingNotices.hide();
    if (visited.add(page)) {
      openingNotices.show(live);
    }
    selectionChanged();
  }

  /** Edits the page as one undoable step. Returns false if it cannot, having told the user why. */
  public boolean edit(String label, Consumer<Transaction> body) {
    return commandStack.run(new EditCommand(live, label, body));
  }

  /** As {@link #edit}, for any edit of the document. */
  public boolean run(Supplier<Result> edit) {
    return commandStack.run(new EditCommand(edit));
  }

  @Override
  public void typedTextChanged() {
    host.dirtyChanged();
  }

  @Override
  public void status(String text) {
    String line =
        text.isEmpty() && notes.isEmpty()
            ? StatusHints.about(canvas.viewer())
            : (text + " " + String.join(" ", notes)).strip();
    host.showStatus(Controls.oneLine(line));
  }

  @Override
  public void showFailure(UnsolvedException failure) {
    host.notices()
        .show(NoticeBar.Topic.UNSOLVED, "Nothing was changed: " + failure.getMessage() + ".");
  }

  @Override
  public SnapStrength snapStrength() {
    return SnapPreference.get();
  }

  @Override
  public void open(Relation relation) {
    canvas.select(List.of(relation));
    host.editSelectedRelation();
  }

  /** Gives the keyboard to the drawing. */
  public void focus() {
    canvas.viewer().getControl().setFocus();
  }

  private void selectionChanged() {
    notes = List.of();
    status("");
    host.stateChanged();
  }

  private void stackChanged(CommandStackEvent event) {
    if (!event.isPostChangeEvent() || event.getCommand() == null) {
      return;
    }
    revision++;
    conflicts.close();
    Page changed = event.getCommand() instanceof EditCommand edit ? edit.page() : null;
    Page next = changed != null ? changed : pageAfterChangeToPages();
    knownPages = List.copyOf(document.getPages());
    show(next);
    pageListeners.forEach(Runnable::run);
    host.modelChanged();
    boolean isNew = event.getDetail() == CommandStack.POST_EXECUTE;
    notes = isNew && event.getCommand() instanceof EditCommand edit ? edit.notes() : List.of();
    status("");
  }

  /** A page that has just appeared, or else this one, or else the one that took its place. */
  private Page pageAfterChangeToPages() {
    List<Page> pages = document.getPages();
    int place = Math.min(knownPages.indexOf(page()), pages.size() - 1);
    return pages.stream()
        .filter(page -> !knownPages.contains(page))
        .findFirst()
        .orElse(pages.contains(page()) ? page() : pages.get(place));
  }

  /** An edit that was not made is no event of the stack, yet fields in views must revert. */
  private final class FailureReporter implements DiagramCommandStack.EditListener {
    @Override
    public void editStarting() {
      host.notices().hide(NoticeBar.Topic.UNSOLVED);
    }

    @Override
    public void editRefused(Conflict conflict, Supplier<Result> edit) {
      host.stateChanged();
    }

    @Override
    public void editFailed(UnsolvedException failure) {
      showFailure(failure);
      host.stateChanged();
    }
  }
}
