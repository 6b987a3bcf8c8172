package org.qoca.editor.tests.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.PositionConstants;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.commands.CompoundCommand;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.GroupRequest;
import org.eclipse.gef.tools.DragEditPartsTracker;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.gef.ui.actions.ActionRegistry;
import org.eclipse.gef.ui.actions.ZoomInAction;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.menus.AbstractContributionFactory;
import org.eclipse.ui.menus.IContributionRoot;
import org.eclipse.ui.menus.IMenuService;
import org.eclipse.ui.services.IServiceLocator;
import org.junit.jupiter.api.Test;
import org.qoca.diagram.LivePage;
import org.qoca.editor.internal.part.DiagramEditor;
import org.qoca.model.Anchor;
import org.qoca.model.Element;
import org.qoca.model.Shape;
import org.qoca.scene.Vec;

/** Works the editor as a GEF add-on would, through GEF's own types alone. */
class GefAddOnTest extends GestureCase {
  private final Shape a = sample.shape("a", 40, 40, 80, 40);
  private final Shape b = sample.shape("b", 240, 40, 80, 40);

  private <T> T adapter(Class<T> type) {
    return Objects.requireNonNull(user.editor().getAdapter(type), type.getName());
  }

  private GraphicalEditPart part(String id) {
    return (GraphicalEditPart)
        adapter(GraphicalViewer.class).getEditPartRegistry().get(user.element(id));
  }

  /** Asks each part and executes all the answers together, as GEF's actions and trackers do. */
  private void send(GroupRequest request, String... ids) {
    List<GraphicalEditPart> parts = Stream.of(ids).map(this::part).toList();
    request.setEditParts(parts);
    CompoundCommand all = new CompoundCommand();
    parts.forEach(part -> all.add(part.getCommand(request)));
    adapter(CommandStack.class).execute(all);
  }

  @Test
  void aMoveRequestMovesAllItsPartsOnceAndKeepsRelations() {
    sample.align("top", Anchor.TOP, a, sample.shape("follower", 400, 40, 80, 40));
    open();
    ChangeBoundsRequest move = new ChangeBoundsRequest(RequestConstants.REQ_MOVE);
    move.setMoveDelta(new Point(20, 100));
    checkEdit(
        () -> {
          adapter(ZoomManager.class).setZoom(2);
          send(move, "a", "b");
        },
        () -> {
          assertBox("a", 50, 90, 80, 40);
          assertBox("b", 250, 90, 80, 40);
          assertBox("follower", 400, 90, 80, 40);
        });
  }

  @Test
  void gefsOwnTrackerDragsTheSelectionAndItsFollowers() {
    sample.align("top", Anchor.TOP, a, b);
    open();
    checkDrag(
        () -> {
          adapter(EditDomain.class)
              .setActiveTool(
                  new SelectionTool() {
                    @Override
                    public void setDragTracker(DragTracker ours) {
                      super.setDragTracker(
                          ours == null ? null : new DragEditPartsTracker(part("a")));
                    }
                  });
          user.press(60, 60).dragTo(90, 160);
        },
        () -> {
          assertBox("a", 70, 140, 80, 40);
          assertBox("b", 240, 140, 80, 40);
        });
  }

  @Test
  void aResizeRequestMovesTheEdgesThatItNames() {
    open();
    ChangeBoundsRequest resize = new ChangeBoundsRequest(RequestConstants.REQ_RESIZE);
    resize.setResizeDirection(PositionConstants.SOUTH_WEST);
    resize.setMoveDelta(new Point(-10, 0));
    resize.setSizeDelta(new Dimension(10, 30));
    checkEdit(() -> send(resize, "a"), () -> assertBox("a", 30, 40, 90, 70));
  }

  @Test
  void aDeleteRequestIsOneStep() {
    sample.connector("c", a, b);
    open();
    checkEdit(
        () -> send(new GroupRequest(RequestConstants.REQ_DELETE), "c", "a"),
        () -> {
          assertEquals(List.of(user.shape("b")), user.page().getShapes());
          assertEquals(List.of(), user.page().getConnectors());
        });
  }

  @Test
  void aCommandThatChangesNothingStaysOffTheStack() {
    open();
    user.press(60, 60).dragTo(60, 160).release().undo();
    CommandStack stack = adapter(CommandStack.class);
    stack.execute(part("a").getCommand(new ChangeBoundsRequest(RequestConstants.REQ_MOVE)));
    assertFalse(stack.canUndo());
    assertTrue(stack.canRedo());
  }

  @Test
  void aMouseMoveGoesThroughATrackerAndThePagesPolicyToOneFrameOfTheDrag() {
    open();
    List<List<String>> frames = new ArrayList<>();
    user.select("a", "b").press(60, 60).moveTo(60, 100);
    user.viewer()
        .live()
        .addListener(
            new LivePage.Listener() {
              @Override
              public void moved(Collection<Element> elements) {
                frames.add(
                    Stream.of(new Throwable().getStackTrace())
                        .map(frame -> frame.getClassName().replaceAll(".*\\.", ""))
                        .toList());
              }
            });
    user.moveTo(60, 130).moveTo(60, 160);
    assertEquals(2, frames.size());
    List<String> path = List.of("PageLayoutEditPolicy", "SimpleDragTracker", "EditDomain");
    assertEquals(path, frames.get(0).stream().filter(path::contains).distinct().toList());
  }

  @Test
  void theZoomManagerAndTheCameraFollowEachOther() {
    open();
    ZoomManager zoom = adapter(ZoomManager.class);
    assertSame(zoom, adapter(GraphicalViewer.class).getProperty(ZoomManager.class.toString()));
    IAction zoomIn = new ZoomInAction(zoom);
    zoomIn.run();
    assertEquals(1.25, user.canvas().zoom());
    user.moveTo(100, 100).holding(SWT.MOD1).wheel(100);
    assertEquals("1600%", zoom.getZoomAsText());
    assertFalse(zoomIn.isEnabled(), "the action did not hear of the wheel");
    zoom.setZoomAsText("50%");
    assertEquals(0.5, user.canvas().zoom());
    zoom.setViewLocation(new Point(10, -20));
    assertEquals(new Vec(20, -40), user.canvas().visibleArea().at(0, 0));
    zoom.setZoomAsText(ZoomManager.FIT_ALL);
    assertTrue(user.canvas().visibleArea().contains(user.box("a").union(user.box("b"))));
  }

  @Test
  void figuresTranslateToTheScreenWhereTheViewerFindsThem() {
    sample.connector("c", a, b);
    open();
    adapter(ZoomManager.class).setZoom(2);
    adapter(ZoomManager.class).setViewLocation(new Point(30, 10));
    Rectangle bounds = part("b").getFigure().getBounds();
    part("b").getFigure().translateToAbsolute(bounds);
    assertEquals(new Rectangle(450, 70, 160, 80), bounds);
    assertSame(part("b"), adapter(GraphicalViewer.class).findObjectAt(bounds.getCenter()));
    Connection line = (Connection) part("c").getFigure();
    assertEquals(new Point(120, 60), line.getPoints().getFirstPoint());
    assertEquals(new Point(450, 110), line.getTargetAnchor().getReferencePoint());
  }

  @Test
  void theActionRegistryHasTheEditActionsUnderTheirUsualIds() {
    open();
    IAction delete = adapter(ActionRegistry.class).getAction(ActionFactory.DELETE.getId());
    assertFalse(delete.isEnabled());
    user.click(60, 60);
    assertTrue(delete.isEnabled());
    delete.run();
    assertEquals(1, user.page().getShapes().size());
    adapter(ActionRegistry.class).getAction(ActionFactory.UNDO.getId()).run();
    assertEquals(2, user.page().getShapes().size());
  }

  @Test
  void theContextMenuTakesContributions() {
    open();
    AbstractContributionFactory addOn =
        new AbstractContributionFactory("popup:" + DiagramEditor.ID + "?after=additions", null) {
          @Override
          public void createContributionItems(IServiceLocator services, IContributionRoot root) {
            root.addContributionItem(new ActionContributionItem(new Action("Add-on") {}), null);
          }
        };
    IMenuService menus = PlatformUI.getWorkbench().getService(IMenuService.class);
    menus.addContributionFactory(addOn);
    try {
      user.click(60, 60);
      Menu menu = user.viewer().canvas().getMenu();
      menu.notifyListeners(SWT.Show, new Event());
      List<String> items = Stream.of(menu.getItems()).map(MenuItem::getText).toList();
      menu.notifyListeners(SWT.Hide, new Event());
      assertTrue(items.contains("Order") && items.contains("Add-on"), items.toString());
    } finally {
      menus.removeContributionFactory(addOn);
    }
  }
}
