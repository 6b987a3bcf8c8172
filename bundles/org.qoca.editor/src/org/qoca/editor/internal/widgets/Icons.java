package org.qoca.editor.internal.widgets;

import java.net.URL;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.qoca.diagram.Descriptions;
import org.qoca.model.Relation;

/** The bundle's icons, by the names that releng/icons/icons.txt gives them. */
public final class Icons {
  private Icons() {}

  /** An icon, in the resolution of the screen. */
  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(find(name));
  }

  /** Whether there is an icon of that name. */
  public static boolean exists(String name) {
    return find(name) != null;
  }

  private static @Nullable URL find(String name) {
    return FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".png");
  }

  /** A shared image, which lasts as long as the display. */
  public static Image image(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = "org.qoca.editor." + name;
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor(name));
    }
    return registry.get(key);
  }

  /** The icon of a relation's kind. */
  public static Image of(Relation relation) {
    return image(Descriptions.iconName(relation));
  }
}
