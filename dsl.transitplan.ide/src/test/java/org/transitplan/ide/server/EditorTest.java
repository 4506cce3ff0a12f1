package org.transitplan.ide.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a server, and a folder that is its workspace. */
abstract class EditorTest {
  static final String NETWORK =
      """
      network Town {
        stops Park, Mill, Quay, "Main St"
        stop 12 "Central"
        link Park -- Mill  time 5 min  length 2 km
        link Mill -- Quay  time 7 min  length 3 km
        link Mill -> "Main St"  time 2 min  link "Main St" -> Quay  time 9 min
        link Quay -- 12  time 4 min
      }
      """;

  static final String TOWN =
      NETWORK
          + """

          fleet Buses {
            vehicle Midi  seats 50  trip cost 1
          }

          demand Peak on Town per 1 h {
            Park -> Quay: 40
          }

          lines Routes on Town {
            line Red: Park, Mill, Quay
              with Midi  time 15 min  trip cost 2
          }
          """;

  static final String PLAN =
      """

      plan Cheap: line plan {
        use Routes, Peak, Buses
        minimise cost
      }
      """;

  @TempDir Path folder;
  Editor editor;

  @BeforeEach
  void start() throws IOException {
    editor = new Editor(true, folder);
  }

  @AfterEach
  void stop() throws Exception {
    editor.close();
  }

  Editor.Page open(String marked) {
    return editor.open(folder.resolve("main.tplan"), marked);
  }

  Path save(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  static String example(String name) throws IOException {
    return Files.readString(Path.of("../examples", name));
  }
}
