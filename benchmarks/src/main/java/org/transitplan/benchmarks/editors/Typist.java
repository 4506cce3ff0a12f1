package org.transitplan.benchmarks.editors;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;

/** Starts a language server, and edits one file in it. */
final class Typist implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 600;

  private final Inbox inbox = new Inbox();
  private final ExecutorService listener = Executors.newSingleThreadExecutor();
  private final Process process;
  private final LanguageServer server;
  private final Future<Void> listening;
  private final String uri;
  private int version;

  /** The part of a client that matters here. */
  public static final class Inbox {
    private final BlockingQueue<PublishDiagnosticsParams> diagnostics = new LinkedBlockingQueue<>();

    @JsonNotification("textDocument/publishDiagnostics")
    public void publishDiagnostics(PublishDiagnosticsParams params) {
      diagnostics.add(params);
    }
  }

  Typist(List<String> command, Path file, String text) throws IOException {
    uri = file.toUri().toString();
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Launcher<LanguageServer> launcher =
        Launcher.createLauncher(
            inbox,
            LanguageServer.class,
            process.getInputStream(),
            process.getOutputStream(),
            listener,
            null);
    listening = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    server.initialize(params).orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    server.initialized(new InitializedParams());
    server
        .getTextDocumentService()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "tplan", version, text)));
  }

  void replaceLine(int line, String text) {
    Range whole = new Range(new Position(line, 0), new Position(line + 1, 0));
    server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, ++version),
                List.of(new TextDocumentContentChangeEvent(whole, text + "\n"))));
  }

  /** A quick answer counts only if it is the right one. */
  void awaitDiagnostics(int expected) throws IOException, InterruptedException {
    PublishDiagnosticsParams found = inbox.diagnostics.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    if (found == null
        || found.getVersion() != version
        || found.getDiagnostics().size() != expected) {
      throw new IOException(
          "version " + version + " should have " + expected + " diagnostics, but has " + found);
    }
  }

  void complete(int line, int column) throws IOException {
    CompletionParams params =
        new CompletionParams(new TextDocumentIdentifier(uri), new Position(line, column));
    if (server.getTextDocumentService().completion(params).join().getRight().getItems().isEmpty()) {
      throw new IOException("nothing is proposed on line " + line);
    }
  }

  @Override
  public void close() {
    server.shutdown().join();
    server.exit();
    process.onExit().join();
    listening.cancel(true);
    listener.shutdown();
  }
}
