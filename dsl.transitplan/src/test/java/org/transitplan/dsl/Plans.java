package org.transitplan.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.transitplan.dsl.analysis.Analysis;
import org.transitplan.dsl.message.Location;
import org.transitplan.dsl.message.Message;

/** Checks a text as if it were a file. */
public final class Plans {
  public static final Path EXAMPLES = Path.of("../examples").toAbsolutePath().normalize();

  private Plans() {}

  public static Analysis analyse(String text) {
    return analyse(EXAMPLES, text);
  }

  /** Tables and imports are looked for in {@code folder}. */
  public static Analysis analyse(Path folder, String text) {
    return Frontend.analyse(Frontend.parse(folder.resolve("test.tplan"), text), Map.of());
  }

  /** Each finding as {@code 3:12 unknown-stop: there is no ...}. */
  public static List<String> findings(String text) {
    return findings(analyse(text));
  }

  public static List<String> findings(Analysis analysis) {
    return analysis.findings().stream()
        .map(
            message -> {
              Location at = message.origin().location();
              return at.line()
                  + ":"
                  + at.column()
                  + " "
                  + message.code().id()
                  + ": "
                  + message.text();
            })
        .toList();
  }

  /** The one error of a text, in the form of {@link #findings}; warnings are passed over. */
  public static String error(String text) {
    Analysis analysis = analyse(text);
    List<Message> messages = analysis.findings();
    List<String> all = findings(analysis);
    List<String> errors =
        IntStream.range(0, all.size())
            .filter(i -> !messages.get(i).warning())
            .mapToObj(all::get)
            .toList();
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  /** The problem of the last plan of a text that has no errors. */
  public static <P> P problem(String text, Class<P> type) {
    Analysis analysis = analyse(text);
    assertThat(analysis.hasErrors()).as("%s", findings(analysis)).isFalse();
    return type.cast(analysis.plans().get(analysis.plans().size() - 1).problem());
  }

  public static String example(String name) {
    try {
      return Files.readString(EXAMPLES.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
