package org.qoca.editor.internal.files;

import java.nio.file.Path;
import java.util.UUID;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** A diagram that has no file yet: a blank one, a copy of an example, or recovered work. */
public final class UntitledInput extends PlatformObject implements IEditorInput {
  private static int blanks;

  private final String name;
  private final String autosaveKey;
  private final @Nullable Path template;

  UntitledInput(String name, String autosaveKey, @Nullable Path template) {
    this.name = name;
    this.autosaveKey = autosaveKey;
    this.template = template;
  }

  /** A diagram with one empty page. */
  public static UntitledInput blank() {
    return new UntitledInput("Untitled " + ++blanks, UUID.randomUUID().toString(), null);
  }

  /** A copy of a file, which saving leaves alone. */
  public static UntitledInput copyOf(Path file) {
    String name = FileNames.stem(String.valueOf(file.getFileName()));
    return new UntitledInput(name, UUID.randomUUID().toString(), file);
  }

  String autosaveKey() {
    return autosaveKey;
  }

  @Nullable
  Path template() {
    return template;
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getToolTipText() {
    return name + " has not been saved yet";
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }
}
