import java.nio.file.Path;
import java.util.Locale;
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

/** Writes a bundle's src-gen folder. Arguments: the bundle's folder, and its genmodel in there. */
public final class GenerateModel {
  private GenerateModel() {}

  public static void main(String[] arguments) {
    // EMF upper-cases names by the locale, and in Turkish that gives "DESİGN".
    Locale.setDefault(Locale.ROOT);
    GenModel model = load(Path.of(arguments[0]).toAbsolutePath(), arguments[1]);
    requireSuccess(model.diagnose());
    Generator generator = new Generator();
    generator.setInput(model);
    requireSuccess(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
  }

  private static GenModel load(Path bundle, String genmodel) {
    String project = bundle.getFileName().toString();
    EcorePlugin.getPlatformResourceMap().put(project, URI.createFileURI(bundle + "/"));
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI location = URI.createPlatformResourceURI(project + "/" + genmodel, true);
    GenModel model = (GenModel) resources.getResource(location, true).getContents().get(0);
    // The genmodel lists no classes, so that the .ecore is the only file to edit.
    model.reconcile();
    model.setCanGenerate(true);
    return model;
  }

  private static void requireSuccess(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(diagnostic.toString());
    }
  }
}
