package org.transitplan.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * An LSP4J client that talks to the server in JSON over pipes. In a text, {@code |} marks the
 * caret.
 */
final class Editor implements LanguageClient, AutoCloseable {
  private static final int PATIENCE_SECONDS = 60;

  final LanguageServer server;
  final ServerCapabilities capabilities;
  final Future<Boolean> ended;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final OutputStream toServer;
  private final OutputStream toClient;
  private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published =
      new ConcurrentHashMap<>();
  private final List<String> faults = new CopyOnWriteArrayList<>();
  private int versions;

  Editor(boolean snippets, Path... folders) throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    toServer = Channels.newOutputStream(up.sink());
    toClient = Channels.newOutputStream(down.sink());
    ended = threads.submit(() -> Session.serve(Channels.newInputStream(up.source()), toClient));
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this, Channels.newInputStream(down.source()), toServer, threads, null);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
    text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(snippets)));
    params.setCapabilities(new ClientCapabilities(null, text, null));
    if (folders.length > 0) {
      params.setWorkspaceFolders(
          Arrays.stream(folders).map(folder -> new WorkspaceFolder(uri(folder), "plans")).toList());
    }
    capabilities = answer(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  static <T> T answer(CompletableFuture<T> request) {
    return request.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  static String uri(Path file) {
    return file.toUri().toString();
  }

  static int offset(String text, Position position) {
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      start = text.indexOf('\n', start) + 1;
    }
    return start + position.getCharacter();
  }

  static Position position(String text, int offset) {
    String before = text.substring(0, offset);
    return new Position(
        (int) before.chars().filter(c -> c == '\n').count(), offset - before.lastIndexOf('\n') - 1);
  }

  static String edited(String text, List<? extends TextEdit> edits) {
    StringBuilder result = new StringBuilder(text);
    edits.stream()
        .sorted(Comparator.comparingInt(edit -> -offset(text, edit.getRange().getStart())))
        .forEachOrdered(
            edit ->
                result.replace(
                    offset(text, edit.getRange().getStart()),
                    offset(text, edit.getRange().getEnd()),
                    edit.getNewText()));
    return result.toString();
  }

  TextDocumentService documents() {
    return server.getTextDocumentService();
  }

  Page open(Path file, String marked) {
    return open(uri(file), marked);
  }

  Page open(String uri, String marked) {
    Page page = new Page(uri, marked);
    queue(uri).clear();
    documents()
        .didOpen(
            new DidOpenTextDocumentParams(
                new TextDocumentItem(uri, "tplan", page.version, page.text)));
    return page;
  }

  private BlockingQueue<PublishDiagnosticsParams> queue(String uri) {
    return published.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
  }

  /** An open document. */
  final class Page {
    final TextDocumentIdentifier id;
    final Position caret;
    String text;
    private int version = ++versions;

    Page(String uri, String marked) {
      id = new TextDocumentIdentifier(uri);
      caret = position(marked, Math.max(0, marked.indexOf('|')));
      text = marked.replace("|", "");
    }

    /** Sends one small change, as typing does. */
    void replace(String old, String fresh) {
      int start = text.indexOf(old);
      assertThat(start).as("where %s is", old).isNotNegative();
      change(new Range(position(text, start), position(text, start + old.length())), fresh);
      text = text.substring(0, start) + fresh + text.substring(start + old.length());
    }

    void change(Range range, String fresh) {
      version = ++versions;
      documents()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(id.getUri(), version),
                  List.of(new TextDocumentContentChangeEvent(range, fresh))));
    }

    void close() {
      documents().didClose(new DidCloseTextDocumentParams(id));
    }

    String at(Range range) {
      return text.substring(offset(text, range.getStart()), offset(text, range.getEnd()));
    }

    /** The next ones that the server sends for this version of the text, or for its closing. */
    List<Diagnostic> diagnostics() throws InterruptedException {
      while (true) {
        PublishDiagnosticsParams next = queue(id.getUri()).poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertThat(next).as("diagnostics of %s", id.getUri()).isNotNull();
        if (next.getVersion() == null || next.getVersion() == version) {
          return next.getDiagnostics();
        }
      }
    }

    /** The next diagnostics, each as its code and the text that it marks. */
    List<String> problems() throws InterruptedException {
      return diagnostics().stream()
          .map(each -> each.getCode().getLeft() + " at " + at(each.getRange()))
          .toList();
    }

    List<CompletionItem> completions() {
      return answer(documents().completion(new CompletionParams(id, caret))).getRight().getItems();
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    queue(params.getUri()).add(params);
  }

  @Override
  public void logMessage(MessageParams message) {
    faults.add(message.getMessage());
  }

  @Override
  public void showMessage(MessageParams message) {
    faults.add(message.getMessage());
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void telemetryEvent(Object event) {
    throw new UnsupportedOperationException();
  }

  /** Goes away without a word, as an editor that has crashed does. */
  @Override
  public void close()
      throws IOException, ExecutionException, InterruptedException, TimeoutException {
    if (!ended.isDone()) {
      // Requests keep their order, so by this answer all checking is over.
      answer(
          documents()
              .foldingRange(
                  new FoldingRangeRequestParams(new TextDocumentIdentifier("untitled:last"))));
    }
    toServer.close();
    ended.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    toClient.close();
    threads.shutdown();
    assertThat(faults).isEmpty();
  }
}
