package org.transitplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged language server, read byte by byte. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class LspIT {
  private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d+)\r\n\r\n");

  private static void send(Process server, String fields) throws IOException {
    byte[] body = ("{\"jsonrpc\":\"2.0\"," + fields.replace('\'', '"') + "}").getBytes(UTF_8);
    server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    server.getOutputStream().write(body);
    server.getOutputStream().flush();
  }

  private static JsonNode receive(Process server) throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = server.getInputStream().read();
      assertThat(next).as("the byte after \"%s\"", header).isNotNegative();
      header.append((char) next);
    }
    Matcher length = HEADER.matcher(header);
    assertThat(length.matches()).as("\"%s\" is a header", header).isTrue();
    return new ObjectMapper()
        .readTree(server.getInputStream().readNBytes(Integer.parseInt(length.group(1))));
  }

  @Test
  void itPrintsNothingButProtocolAndWritesNoFiles(@TempDir Path folder, @TempDir Path logs)
      throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Tplan.HOME.resolve("tplan").toString(), "lsp", "--stdio");
    builder.environment().put("LC_ALL", "C");
    Process server =
        builder.directory(folder.toFile()).redirectError(logs.resolve("err").toFile()).start();
    try {
      String uri = folder.toUri() + "%D8%B4%20a.tplan";
      send(
          server,
          "'id':1,'method':'initialize','params':{'processId':null,'rootUri':null,'capabilities':{}}");
      assertThat(receive(server).at("/result/capabilities/hoverProvider").asBoolean()).isTrue();
      send(server, "'method':'initialized','params':{}");
      send(
          server,
          "'method':'textDocument/didOpen','params':{'textDocument':{'uri':'"
              + uri
              + "','languageId':'tplan','version':1,'text':'lines L on شهر { }'}}");
      JsonNode published = receive(server).path("params");
      assertThat(published.path("uri").asText()).isEqualTo(uri);
      assertThat(published.at("/diagnostics/0/message").asText())
          .contains("there is no network \"شهر\"");
      send(
          server,
          "'id':2,'method':'textDocument/rename','params':{'textDocument':{'uri':'"
              + uri
              + "'},'position':{'line':0,'character':12},'newName':'Town'}");
      assertThat(receive(server).at("/error/message").asText()).contains("declared nowhere");
      send(server, "'id':3,'method':'shutdown'");
      assertThat(receive(server).path("id").asInt()).isEqualTo(3);
      send(server, "'method':'exit'");
      assertThat(server.getInputStream().readAllBytes()).isEmpty();
      assertThat(server.waitFor()).isZero();
    } finally {
      server.destroyForcibly();
    }
    assertThat(logs.resolve("err")).isEmptyFile();
    assertThat(folder).isEmptyDirectory();
  }
}
