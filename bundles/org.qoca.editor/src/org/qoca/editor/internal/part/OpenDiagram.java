package org.qoca.editor.internal.part;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.commands.CommandStackEvent;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.qoca.diagram.Conflict;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Relations;
import org.qoca.diagram.Result;
import org.qoca.diagram.Transaction;
import org.qoca.editor.internal.canvas.DiagramCanvas;
import org.qoca.editor.internal.commands.DiagramCommandStack;
import org.qoca.editor.internal.commands.EditCommand;
import org.qoca.editor.internal.dialogs.Controls;
import org.qoca.editor.internal.dialogs.FormulaDialog;
import org.qoca.editor.internal.dialogs.ValueDialog;
import org.qoca.editor.internal.viewer.CanvasHost;
import org.qoca.editor.internal.views.RelationsView;
import org.qoca.languages.Language;
import org.qoca.languages.Recogniser;
import org.qoca.model.Document;
import org.qoca.model.Formula;
import org.qoca.model.Page;
import org.qoca.model.Relation;

/** A document on screen: its current page, the selection there, and its history of changes. */
public final class OpenDiagram implements CanvasHost, DiagramCommandStack.EditListener {

  private final DiagramEditor editor;
  private final Document document;
  private final DiagramCommandStack commandStack = new DiagramCommandStack();
  private final DiagramCanvas canvas;
  private final ConflictPanel conflicts;
  private final PageTabs tabs;
  private final Recogniser recogniser;
  private final Set<Page> visited = new HashSet<>();
  private List<Page> knownPages;
  private LivePage live;
  private int revision;
  private boolean prefersNewRelations;

  OpenDiagram(Composite parent, DiagramEditor editor, Document document) {
    this.editor = editor;
    this.document = document;
    knownPages = List.copyOf(document.getPages());
    live = LivePage.of(knownPages.get(0));
    recogniser = new Recogniser(live.document(), Language.installed());
    EditDomain domain = new DefaultEditDomain(editor);
    domain.setCommandStack(commandStack);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    canvas = new DiagramCanvas(parent, domain, this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    conflicts = new ConflictPanel(parent, this);
    tabs = new PageTabs(parent, this);
    canvas.viewer().addSelectionChangedListener(event -> editor.selectionChanged());
    commandStack.addEditListener(this);
    commandStack.addCommandStackEventListener(this::stackChanged);
  }

  /** The editor that this is in. */
  public DiagramEditor editor() {
    return editor;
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
    editor.announce();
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
    tabs.refresh();
    editor.notices().hide(Notices.Topic.SWITCHED_OFF);
    editor.notices().hide(Notices.Topic.BROKEN);
    if (visited.add(page)) {
      reportSwitchedOff();
      reportBroken();
    }
    editor.selectionChanged();
  }

  /** Edits the page as one undoable step. A conflict is shown to the user. */
  public Result edit(String label, Consumer<Transaction> body) {
    LivePage edited = live;
    return run(() -> edited.edit(label, body));
  }

  /** Makes any edit as one undoable step. A conflict is shown to the user. */
  public Result run(Supplier<Result> edit) {
    return commandStack.run(new EditCommand(edit));
  }

  @Override
  public void editStarting() {
    conflicts.close();
  }

  @Override
  public void editRefused(Conflict conflict, Supplier<Result> edit) {
    conflicts.open(conflict, edit);
    editor.announce();
  }

  @Override
  public void typedTextChanged() {
    editor.dirtyChanged();
  }

  @Override
  public void status(String text) {
    String line = text.isEmpty() ? Hints.about(canvas.selection()) : text;
    String shown = Controls.oneLine(line);
    editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(shown);
    // While a view is active, the window shows that view's status line.
    if (editor.getSite().getPage().getActivePart() instanceof IViewPart view) {
      view.getViewSite().getActionBars().getStatusLineManager().setMessage(shown);
    }
  }

  @Override
  public void open(Relation relation) {
    canvas.select(List.of(relation));
    if (relation instanceof Formula formula) {
      new FormulaDialog(this, formula).open();
    } else if (!ValueDialog.edit(this, relation)) {
      editor.showView(IPageLayout.ID_PROP_SHEET);
    }
  }

  /** Gives the keyboard to the drawing. */
  public void focus() {
    canvas.viewer().getControl().setFocus();
  }

  Control pageTabs() {
    return tabs.control();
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
    tabs.refresh();
    editor.modelChanged();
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

  /** Opening moves nothing, so a file edited by hand or merged may not meet its relations. */
  private void reportBroken() {
    int broken = Relations.broken(page()).size();
    if (broken > 0) {
      String text =
          "The shapes in this file do not meet " + Controls.count(broken, "relation") + ".";
      Runnable repair = () -> edit("Repair", OpenDiagram::repair);
      editor.notices().show(Notices.Topic.BROKEN, text, new Notices.Choice("Repair", repair));
    }
  }

  /** An edit solves only for what it touches, so the broken relations are switched on anew. */
  private static void repair(Transaction step) {
    List<Relation> broken = Relations.broken(step.page());
    broken.forEach(relation -> relation.setEnabled(false));
    step.solve();
    broken.forEach(relation -> relation.setEnabled(true));
  }

  private void reportSwitchedOff() {
    List<Conflict> found = live.openingConflicts();
    if (found.isEmpty()) {
      return;
    }
    List<Relation> off = found.stream().map(conflict -> conflict.relations().get(0)).toList();
    String text =
        off.size() == 1
            ? "A relation conflicts with others and was switched off: "
                + Descriptions.of(off.get(0))
            : off.size() + " relations conflict with others and were switched off";
    Runnable pointOut =
        () -> {
          canvas.select(off);
          canvas.reveal(off.get(0).getMembers());
          editor.showView(RelationsView.ID);
        };
    editor
        .notices()
        .show(
            Notices.Topic.SWITCHED_OFF,
            Controls.oneLine(text) + ".",
            new Notices.Choice("Show", pointOut));
  }
}
