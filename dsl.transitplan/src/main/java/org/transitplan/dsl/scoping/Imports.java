package org.transitplan.dsl.scoping;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.resource.Resource;
import org.transitplan.dsl.files.InputFiles;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Message;
import org.transitplan.dsl.message.Nodes;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.message.Refusal;
import org.transitplan.dsl.text.Limits;
import org.transitplan.dsl.tplan.Declaration;
import org.transitplan.dsl.tplan.Import;
import org.transitplan.dsl.tplan.Model;
import org.transitplan.dsl.tplan.TplanFactory;
import org.transitplan.dsl.tplan.TplanPackage;

/**
 * A file and all that it imports, directly or not.
 *
 * @param files each once, every file after those that it imports
 * @param paths the imported files, also those that could not be read
 * @param faults imports that cannot be read or lead in a circle
 */
public record Imports(List<Resource> files, Set<Path> paths, List<Message> faults) {
  public static Imports of(Resource root, PlanFiles loader) {
    Imports imports = new Imports(new ArrayList<>(), new LinkedHashSet<>(), new ArrayList<>());
    imports.visit(root, new ArrayList<>(), loader);
    return imports;
  }

  public static Model modelOf(Resource resource) {
    return resource.getContents().isEmpty()
        ? TplanFactory.eINSTANCE.createModel()
        : (Model) resource.getContents().get(0);
  }

  /** What the file can refer to. */
  public List<Declaration> declarations() {
    return files.stream()
        .flatMap(file -> modelOf(file).getDeclarations().stream())
        .filter(declaration -> declaration.getName() != null)
        .toList();
  }

  private void visit(Resource resource, List<Resource> trail, PlanFiles loader) {
    trail.add(resource);
    for (Import statement : modelOf(resource).getImports()) {
      try {
        if (statement.getPath() != null) {
          follow(InputFiles.beside(Nodes.fileOf(resource), statement.getPath()), trail, loader);
        }
      } catch (Refusal refusal) {
        faults.add(refusal.at(Origin.of(statement, TplanPackage.Literals.IMPORT__PATH)));
      }
    }
    trail.remove(resource);
    files.add(resource);
  }

  private void follow(Path file, List<Resource> trail, PlanFiles loader) throws Refusal {
    if (trail.size() > Limits.DEPTH) {
      throw new Refusal(
          Code.TOO_LARGE,
          "imports go more than "
              + Limits.DEPTH
              + " files deep here; import the files side by side");
    }
    paths.add(file);
    Resource next = loader.load(trail.get(0).getResourceSet(), file);
    if (trail.contains(next)) {
      String circle =
          trail.stream()
              .skip(trail.indexOf(next))
              .map(each -> Nodes.fileOf(each).getFileName() + " imports ")
              .collect(Collectors.joining());
      throw new Refusal(
          Code.IMPORT_CYCLE,
          "imports go in a circle: "
              + circle
              + file.getFileName()
              + "; move what both need to a file of its own");
    }
    if (!files.contains(next)) {
      visit(next, trail, loader);
    }
  }
}
