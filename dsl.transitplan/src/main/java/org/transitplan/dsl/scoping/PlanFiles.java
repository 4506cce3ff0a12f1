package org.transitplan.dsl.scoping;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.XtextResource;
import org.transitplan.dsl.files.InputFiles;
import org.transitplan.dsl.message.Nodes;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.text.Decoded;

/** Loads .tplan files, in whatever encoding they were saved. An editor overrides {@link #read}. */
public class PlanFiles {
  /** The file's model, parsed on first use. */
  public Resource load(ResourceSet set, Path file) throws Refusal {
    Path real = real(file);
    for (Resource resource : set.getResources()) {
      if (resource.isLoaded() && real(Nodes.fileOf(resource)).equals(real)) {
        return resource;
      }
    }
    return parse(set, file, read(file).text());
  }

  /** Parses text as if it were saved in {@code file}, whatever that file's extension. */
  public Resource parse(ResourceSet set, Path file, String text) {
    Resource.Factory factory =
        set.getResourceFactoryRegistry().getFactory(URI.createURI("any.tplan"));
    Resource resource =
        factory.createResource(URI.createFileURI(file.toAbsolutePath().normalize().toString()));
    set.getResources().add(resource);
    try {
      resource.load(
          new ByteArrayInputStream(text.getBytes(UTF_8)),
          Map.of(XtextResource.OPTION_ENCODING, UTF_8.name()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource;
  }

  public Decoded read(Path file) throws Refusal {
    return InputFiles.planText(file);
  }

  /** Two paths to one file must not load it twice. */
  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }
}
