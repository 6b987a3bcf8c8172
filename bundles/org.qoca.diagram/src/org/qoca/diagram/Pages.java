package org.qoca.diagram;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.qoca.model.Page;
import org.qoca.model.QocaFactory;
import org.qoca.model.support.Ids;

/** Edits of a document's list of pages, each one undoable step. */
public final class Pages {
  private Pages() {}

  /** Adds an empty page at an index, named by the first free one of Page 2, Page 3 and so on. */
  public static Change add(LiveDocument live, int index) {
    Page page = QocaFactory.eINSTANCE.createPage();
    page.setName(freeName(live, "Page ", live.document().getPages().size() + 1));
    return insert(live, "Add Page", index, page);
  }

  /** Adds a copy of a page after it. */
  public static Change duplicate(LiveDocument live, Page page) {
    Page copy = EcoreUtil.copy(page);
    copy.setName(freeName(live, page.getName() + " copy ", 1));
    return insert(live, "Duplicate Page", live.document().getPages().indexOf(page) + 1, copy);
  }

  private static String freeName(LiveDocument live, String stem, int first) {
    List<String> names = live.document().getPages().stream().map(Page::getName).toList();
    int number = first;
    while (names.contains(stem + number)) {
      number++;
    }
    return stem + number;
  }

  private static Change insert(LiveDocument live, String label, int index, Page page) {
    List<Page> pages = live.document().getPages();
    page.setId(new Ids(pages).next("page"));
    return live.edit(label, () -> pages.add(index, page)).orThrow();
  }

  /**
   * Removes a page.
   *
   * @throws IllegalArgumentException if it is the only one
   */
  public static Change remove(LiveDocument live, Page page) {
    List<Page> pages = live.document().getPages();
    if (pages.size() == 1) {
      throw new IllegalArgumentException("a document keeps at least one page");
    }
    return live.edit("Delete Page", () -> pages.remove(page)).orThrow();
  }

  /** Renames a page. */
  public static Change rename(LiveDocument live, Page page, String name) {
    return live.edit("Rename Page", () -> page.setName(name)).orThrow();
  }

  /** Moves a page to an index. */
  public static Change move(LiveDocument live, Page page, int index) {
    return live.edit("Move Page", () -> live.document().getPages().move(index, page)).orThrow();
  }
}
