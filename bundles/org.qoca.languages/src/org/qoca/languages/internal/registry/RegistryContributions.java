package org.qoca.languages.internal.registry;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** Asks the extension registry. A class of its own, so that it is never loaded without OSGi. */
final class RegistryContributions {
  private RegistryContributions() {}

  static List<Contribution> all() {
    List<Contribution> found = new ArrayList<>();
    for (IConfigurationElement element :
        RegistryFactory.getRegistry().getConfigurationElementsFor(Contribution.EXTENSION_POINT)) {
      if (element.getName().equals(Contribution.ELEMENT)) {
        String base = "platform:/plugin/" + element.getContributor().getName() + "/";
        Contribution.of(base, element::getAttribute).ifPresent(found::add);
      }
    }
    return found;
  }
}
