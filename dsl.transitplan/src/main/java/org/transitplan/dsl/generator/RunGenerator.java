package org.transitplan.dsl.generator;

import com.google.inject.Inject;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.transitplan.dsl.analysis.Analyser;
import org.transitplan.dsl.plan.CompiledPlan;
import org.transitplan.solvers.model.FileNames;
import org.transitplan.solvers.run.Method;
import org.transitplan.solvers.run.Planner;

/** Compiles each plan to a folder with a Java program, its data, a script and the exact model. */
public class RunGenerator extends AbstractGenerator {
  @Inject private Analyser analyser;

  /** Hands the generator plans that are lowered already, with any overrides applied. */
  public static final class Plans extends GeneratorContext {
    private final List<CompiledPlan<?, ?>> plans;

    public Plans(List<CompiledPlan<?, ?>> plans) {
      this.plans = plans;
    }
  }

  @Override
  public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
    List<CompiledPlan<?, ?>> plans =
        context instanceof Plans given ? given.plans : analyser.analyse(resource, Map.of()).plans();
    List<String> folders = FileNames.distinct(plans.stream().map(CompiledPlan::name).toList());
    for (int i = 0; i < plans.size(); i++) {
      generate(plans.get(i), folders.get(i) + "/", files);
    }
  }

  private static <P> void generate(
      CompiledPlan<P, ?> plan, String folder, IFileSystemAccess2 files) {
    Program program = Program.of(plan);
    files.generateFile(folder + "Main.java", program.source());
    files.generateFile(folder + "run", RunTemplates.script().replace("\r\n", "\n"));
    files.generateFile(folder + "run.cmd", RunTemplates.windowsScript().replaceAll("\\R", "\r\n"));
    program.resources().forEach((name, json) -> files.generateFile(folder + "data/" + name, json));
    if (Planner.methodFor(plan.kind(), plan.problem(), plan.options()) == Method.EXACT
        && plan.kind().obstacles(plan.problem()).isEmpty()) {
      plan.kind()
          .export(plan.problem())
          .forEach((name, model) -> files.generateFile(folder + name, model));
    }
  }
}
