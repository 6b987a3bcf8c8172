package org.qoca.workbench.internal;

import java.io.IOException;
import java.net.URL;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.qoca.editor.internal.files.UserState;
import org.qoca.editor.internal.part.DiagramEditor;

/** The choice between the light and the dark theme. Until it is made, the system's holds. */
final class ThemeSwitcher {
  private static final String CHOICE = "theme";
  private static final String GTK_STYLE = "org.eclipse.swt.internal.gtk.cssFile";

  private ThemeSwitcher() {}

  /** Has GTK make its fields as compact as a side panel needs. Call before there is a display. */
  static void prepare() {
    if (SWT.getPlatform().equals("gtk") && System.getProperty(GTK_STYLE) == null) {
      try {
        URL style = FrameworkUtil.getBundle(ThemeSwitcher.class).getEntry("css/gtk.css");
        System.setProperty(GTK_STYLE, FileLocator.toFileURL(style).getPath());
      } catch (IOException failure) {
        ILog.get().warn("Cannot unpack the style sheet for GTK", failure);
      }
    }
  }

  static boolean isDark() {
    List<String> choice = UserState.read(CHOICE);
    return choice.isEmpty() ? Display.isSystemDarkTheme() : choice.contains("dark");
  }

  static void restore() {
    apply(isDark());
  }

  static void choose(boolean dark) {
    UserState.write(CHOICE, List.of(dark ? "dark" : "light"));
    apply(dark);
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IEditorReference reference : window.getActivePage().getEditorReferences()) {
        if (reference.getEditor(false) instanceof DiagramEditor editor) {
          editor.followTheme();
        }
      }
    }
  }

  private static void apply(boolean dark) {
    applyToNativeWidgets(dark);
    IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    if (engine != null) {
      engine.setTheme("org.qoca.workbench." + (dark ? "dark" : "light"), false);
    }
  }

  /** SWT has this switch on every platform, though only in a class of that platform's own. */
  private static void applyToNativeWidgets(boolean dark) {
    try {
      String name = "org.eclipse.swt.internal." + SWT.getPlatform() + ".OS";
      Class.forName(name, true, Display.class.getClassLoader())
          .getMethod("setTheme", boolean.class)
          .invoke(null, dark);
    } catch (ReflectiveOperationException failure) {
      ILog.get().warn("Cannot switch the theme of native widgets", failure);
    }
  }
}
