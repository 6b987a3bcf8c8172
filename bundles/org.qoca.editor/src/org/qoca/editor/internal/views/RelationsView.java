package org.qoca.editor.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.qoca.diagram.Descriptions;
import org.qoca.diagram.Level;
import org.qoca.diagram.LivePage;
import org.qoca.diagram.Relations;
import org.qoca.editor.internal.actions.OperationAction;
import org.qoca.editor.internal.actions.OperationLists;
import org.qoca.editor.internal.actions.Operations;
import org.qoca.editor.internal.document.DiagramEditorPart;
import org.qoca.editor.internal.document.OpenDiagram;
import org.qoca.editor.internal.document.WorkbenchIds;
import org.qoca.editor.internal.widgets.Controls;
import org.qoca.editor.internal.widgets.Icons;
import org.qoca.model.Element;
import org.qoca.model.Relation;

/** Lists the relations of the page in the active editor. Those of the selection are in bold. */
public final class RelationsView extends ViewPart {
  /** The id of the view. */
  public static final String ID = WorkbenchIds.RELATIONS_VIEW;

  private static final Color MUTED = new Color(0x7d, 0x87, 0x94);

  private final Runnable refresher = this::refresh;
  private final List<OperationAction> actions = new ArrayList<>();
  private final IPartListener2 editors =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
          followEditor();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
          followEditor();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
          table.getDisplay().asyncExec(RelationsView.this::followEditor);
        }
      };
  private @Nullable DiagramEditorPart editor;
  private Text search;
  private ToolItem selectionOnly;
  private Table table;
  private Runnable updateHistory;
  private List<Relation> rows = List.of();
  private Set<Relation> ofSelection = Set.of();
  private Set<Relation> conflicting = Set.of();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite top = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).applyTo(top);
    search = new Text(top, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(search);
    search.addListener(SWT.Modify, event -> refresh());
    selectionOnly =
        Controls.tool(
            new ToolBar(top, SWT.FLAT),
            SWT.CHECK,
            "filter",
            "Show only the relations of the selected shapes",
            refresher);
    table = Controls.list(parent, SWT.MULTI | SWT.CHECK, this::fill);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(table);

    table.addListener(SWT.Selection, this::clicked);
    table.addListener(SWT.DefaultSelection, event -> run("relation-edit"));
    table.addListener(SWT.MouseMove, this::updateTooltip);
    createActions();
    getSite().getPage().addPartListener(editors);
    followEditor();
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == IContributedContentsView.class) {
      // Keeps the editor's page in the Properties view while this view is active.
      return type.cast((IContributedContentsView) () -> editor);
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(editors);
    listenTo(null);
    super.dispose();
  }

  private void createActions() {
    IActionBars bars = getViewSite().getActionBars();
    updateHistory = OperationAction.offerHistory(bars, this::diagram);
    bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), action("delete"));
    MenuManager menu = new MenuManager();
    OperationLists.fill(menu, OperationLists.RELATION + " | delete", this::action);
    table.setMenu(menu.createContextMenu(table));
    table.addDisposeListener(event -> menu.dispose());
  }

  /** An action that can reach only relations, never the shapes selected on the canvas. */
  private OperationAction action(String name) {
    OperationAction action =
        new OperationAction(name, () -> diagram().filter(RelationsView::onlyRelationsSelected));
    actions.add(action);
    return action;
  }

  private static boolean onlyRelationsSelected(OpenDiagram diagram) {
    return diagram.canvas().selection().stream().allMatch(Relation.class::isInstance);
  }

  private Optional<OpenDiagram> diagram() {
    DiagramEditorPart active = editor;
    return active == null ? Optional.empty() : active.diagram();
  }

  private void followEditor() {
    if (table.isDisposed()) {
      return;
    }
    DiagramEditorPart next =
        getSite().getPage().getActiveEditor() instanceof DiagramEditorPart active ? active : null;
    if (next != editor) {
      listenTo(next);
      refresh();
    }
  }

  private void listenTo(@Nullable DiagramEditorPart next) {
    DiagramEditorPart old = editor;
    if (old != null) {
      old.removeListener(refresher);
    }
    editor = next;
    if (next != null) {
      next.addListener(refresher);
    }
  }

  private void refresh() {
    List<Relation> all =
        diagram().<List<Relation>>map(d -> d.page().getRelations()).orElse(List.of());
    List<Element> selection = diagram().map(d -> d.canvas().selection()).orElse(List.of());
    boolean pickedHere = table.isFocusControl() && !selection.isEmpty();
    diagram().ifPresent(diagram -> updateHighlights(diagram.live(), selection, pickedHere));
    String sought = search.getText().strip().toLowerCase(Locale.ROOT);
    rows =
        all.stream()
            .filter(each -> !selectionOnly.getSelection() || ofSelection.contains(each))
            .filter(
                each -> sought.isEmpty() || text(each).toLowerCase(Locale.ROOT).contains(sought))
            .toList();
    search.setMessage(
        all.isEmpty() ? "No relations yet" : "Search " + Controls.count(all.size(), "relation"));
    Controls.refill(table, rows.size());
    Set<Element> selected = new HashSet<>(selection);
    int[] picked = rowsWhere(selected::contains).toArray();
    Controls.select(table, picked);
    if (picked.length == 0) {
      rowsWhere(ofSelection::contains).findFirst().ifPresent(this::bringIntoView);
    }
    updateHistory.run();
    actions.forEach(OperationAction::update);
  }

  private void bringIntoView(int row) {
    int top = table.getTopIndex();
    if (row < top || row >= top + table.getClientArea().height / table.getItemHeight()) {
      table.setTopIndex(row);
    }
  }

  private void updateHighlights(LivePage live, List<Element> selection, boolean pickedHere) {
    // A click on a row must not pull the other rows from under the pointer.
    if (!pickedHere) {
      ofSelection = new HashSet<>();
      for (Element element : selection) {
        ofSelection.addAll(
            element instanceof Relation own ? List.of(own) : live.relationsOf(element));
      }
    }
    conflicting =
        live.openingConflicts().stream()
            .map(conflict -> conflict.relations().get(0))
            .collect(Collectors.toSet());
  }

  private IntStream rowsWhere(Predicate<Relation> test) {
    return IntStream.range(0, rows.size()).filter(row -> test.test(rows.get(row)));
  }

  private void fill(TableItem item, int index) {

    Relation relation = rows.get(index);
    item.setText(text(relation));
    item.setChecked(relation.isEnabled());
    item.setImage(faultPrefix(relation).isEmpty() ? Icons.of(relation) : Icons.image("warning"));
    item.setForeground(relation.isEnabled() ? null : MUTED);
    item.setFont(
        ofSelection.contains(relation)
            ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
            : null);
  }

  private String text(Relation relation) {
    String state =
        faultPrefix(relation)
            + (Level.of(relation) == Level.LIGHT
                ? "Light: "
                : relation.isPreferred() ? "Preferred: " : "");
    return Controls.oneLine(state + Descriptions.summary(relation));
  }

  private String faultPrefix(Relation relation) {
    if (!relation.isEnabled()) {
      return conflicting.contains(relation) ? "In conflict: " : "";
    }
    return !Level.of(relation).isRequired() || Relations.holds(relation) ? "" : "Broken: ";
  }

  private void updateTooltip(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    String tip =
        item == null ? null : Controls.literal(Descriptions.of(rows.get(table.indexOf(item))));
    if (!Objects.equals(tip, table.getToolTipText())) {
      table.setToolTipText(tip);
    }
  }

  private void clicked(Event event) {
    OpenDiagram diagram = diagram().orElse(null);
    if (diagram == null) {
      return;
    }
    if (event.detail == SWT.CHECK) {
      TableItem item = (TableItem) event.item;
      Relation relation = rows.get(table.indexOf(item));
      boolean on = item.getChecked();
      diagram.edit("Switch Relation", step -> relation.setEnabled(on));
      return;
    }
    List<Relation> picked = Arrays.stream(table.getSelectionIndices()).mapToObj(rows::get).toList();
    diagram.canvas().select(picked);
    diagram.canvas().reveal(picked.stream().flatMap(each -> each.getMembers().stream()).toList());
  }

  private void run(String operation) {
    diagram().ifPresent(Operations.named(operation)::runOn);
  }
}
