package org.qoca.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Writes the model bundle's src-gen afresh from its Ecore model, with no IDE. */
public final class GenerateModel {
  private GenerateModel() {}

  /** Takes the folder of the model bundle. */
  public static void main(String[] arguments) throws IOException {
    Path bundle = Path.of(arguments[0]).toRealPath();
    GenModel model = load(bundle);
    deleteTree(bundle.resolve("src-gen"));
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    Generator generator = new Generator();
    generator.setInput(model);
    // Generating the package alone leaves the bundle's own plugin.xml and manifest untouched.
    Diagnostic result =
        generator.generate(
            model.getGenPackages().get(0),
            GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE,
            new BasicMonitor());
    if (result.getSeverity() >= Diagnostic.ERROR) {
      throw new IOException("The model could not be generated: " + result);
    }
  }

  private static GenModel load(Path bundle) {
    EcorePlugin.getPlatformResourceMap().put("org.qoca.model", URI.createFileURI(bundle + "/"));
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI uri = URI.createPlatformResourceURI("/org.qoca.model/model/qoca.genmodel", true);
    GenModel model = (GenModel) resources.getResource(uri, true).getContents().get(0);
    model.reconcile();
    model.setCanGenerate(true);
    return model;
  }

  private static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
