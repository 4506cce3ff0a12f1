package org.transitplan.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutcomeTest {
  @TempDir private Path folder;

  @Test
  void savesBesideAnEarlierResult() throws IOException {
    Path out = Files.createDirectories(folder.resolve("out/Plan")).getParent();
    Files.writeString(out.resolve("Plan/lines.csv"), "first");
    Outcome outcome = new Outcome(0, false, out, "");
    outcome.saveIn(folder, "town result");
    Files.writeString(out.resolve("Plan/lines.csv"), "second");
    outcome.saveIn(folder, "town result");

    assertThat(folder.resolve("town result/Plan/lines.csv")).hasContent("first");
    assertThat(folder.resolve("town result 2/Plan/lines.csv")).hasContent("second");
  }

  @Test
  void claimsAResultOnlyIfThereIsOne() throws IOException {
    assertThat(new Outcome(137, true, folder, "").summary()).contains("before there was a result");
    assertThat(new Outcome(1, false, folder, "").summary()).contains("has errors");

    Files.writeString(folder.resolve("report.html"), "");
    assertThat(new Outcome(143, true, folder, "").summary()).contains("best so far");
    assertThat(new Outcome(1, false, folder, "").summary()).contains("not as expected");
  }
}
