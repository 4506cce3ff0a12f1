package org.transitplan.dsl.generator;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.transitplan.dsl.plan.CompiledPlan;
import org.transitplan.solvers.run.Method;
import org.transitplan.solvers.run.Options;
import org.transitplan.solvers.run.Planner;

/**
 * A generated program.
 *
 * @param resources the data that it reads, as JSON by file name
 */
record Program(String source, Map<String, String> resources) {
  static Program of(CompiledPlan<?, ?> plan) {
    JavaValues values = new JavaValues(Options.class, Method.class, Planner.class);
    String kind = values.name(plan.kind().getClass());
    Map<String, String> methods = new LinkedHashMap<>();
    methods.put("Options options", options(plan.options(), values));
    methods.put(
        values.name(plan.problem().getClass()) + " problem",
        values.code(plan.problem(), plan.problem().getClass()));
    methods.putAll(values.parts);
    boolean data = !values.resources.isEmpty();
    if (data) {
      Stream.of(
              ObjectMapper.class, IOException.class, InputStream.class, UncheckedIOException.class)
          .forEach(values::name);
    }
    boolean maps = methods.values().stream().anyMatch(code -> code.contains("entries("));
    if (maps) {
      Stream.of(Map.class, LinkedHashMap.class).forEach(values::name);
    }
    return new Program(
        RunTemplates.program(
            values.imports(), JavaText.literal(plan.name()), kind, methods, maps, data),
        values.resources);
  }

  /**
   * The number of threads is left to the machine that runs it, unless a repeatable run fixes it.
   */
  private static String options(Options options, JavaValues values) {
    List<String> calls =
        new ArrayList<>(
            List.of(
                "Options.defaults()",
                ".withMethod(Method." + options.method().name() + ")",
                ".withSeed(" + options.seed() + "L)"));
    if (options.seconds() != null) {
      calls.add(".withSeconds(" + JavaText.literal(options.seconds()) + ")");
    }
    if (options.iterations() != null) {
      calls.add(".withIterations(" + options.iterations() + "L)");
    }
    if (options.iterations() != null || options.threads() != Options.defaults().threads()) {
      calls.add(".withThreads(" + options.threads() + ")");
    }
    if (!options.parameters().isEmpty()) {
      calls.add(
          ".withParameters("
              + values.code(
                  options.parameters(),
                  com.google.inject.util.Types.mapOf(String.class, Double.class))
              + ")");
    }
    return String.join("\n    ", calls);
  }
}
