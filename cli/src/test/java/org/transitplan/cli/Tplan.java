package org.transitplan.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** What came of running a command in this JVM. */
public record Tplan(int exit, String out, String err) {
  public static final Path HOME = Path.of("..").toAbsolutePath().normalize();

  public static Tplan run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
            new PrintWriter(out),
            new PrintWriter(err));
    return new Tplan(exit, out.toString(), err.toString());
  }

  public static Path example(String name) {
    return HOME.resolve("examples").resolve(name);
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
