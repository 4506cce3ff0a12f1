package org.transitplan.ide.server;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.transitplan.dsl.text.SourceText;
import org.transitplan.ide.EditorServices;
import org.transitplan.ide.answer.Edit;
import org.transitplan.ide.answer.Site;
import org.transitplan.ide.answer.Span;
import org.transitplan.ide.workspace.Workspace;

/** The open documents. Each is always spoken of by the very URI that the editor gave it. */
final class Documents {
  private final EditorServices services;
  private final Map<String, Document> open = new LinkedHashMap<>();
  private final List<Path> folders = new ArrayList<>();
  private int unsaved;

  /** An open document. */
  record Document(String uri, Path file, int version, String text) {}

  Documents(EditorServices services) {
    this.services = services;
  }

  void changeFolders(List<WorkspaceFolder> added, List<WorkspaceFolder> removed) {
    removed.forEach(folder -> FileUris.path(folder.getUri()).ifPresent(folders::remove));
    added.forEach(folder -> FileUris.path(folder.getUri()).ifPresent(folders::add));
    services.setFolders(folders);
  }

  void open(TextDocumentItem item) {
    put(new Document(item.getUri(), fileOf(item.getUri()), item.getVersion(), item.getText()));
  }

  void change(VersionedTextDocumentIdentifier id, List<TextDocumentContentChangeEvent> changes) {
    Document before = open.get(id.getUri());
    if (before == null) {
      return;
    }
    String text = before.text();
    for (TextDocumentContentChangeEvent change : changes) {
      Span span =
          change.getRange() == null
              ? new Span(0, text.length())
              : new Text(new SourceText(before.file(), text)).span(change.getRange());
      text = text.substring(0, span.offset()) + change.getText() + text.substring(span.end());
    }
    put(
        new Document(
            before.uri(),
            before.file(),
            requireNonNullElse(id.getVersion(), before.version()),
            text));
  }

  private void put(Document document) {
    open.remove(document.uri());
    open.put(document.uri(), document);
    services.open(document.file(), document.text());
  }

  void close(String uri) {
    Document closed = open.remove(uri);
    if (closed != null) {
      services.close(closed.file());
    }
  }

  List<Document> latestFirst() {
    List<Document> all = new ArrayList<>(open.values());
    Collections.reverse(all);
    return all;
  }

  Text text(TextDocumentIdentifier id) {
    return new Text(services.source(fileOf(id.getUri())));
  }

  /** A document that was never saved finds its imports and tables in the first folder. */
  private Path fileOf(String uri) {
    Document document = open.get(uri);
    Path folder = folders.isEmpty() ? Path.of("").toAbsolutePath() : folders.get(0);
    return document != null
        ? document.file()
        : FileUris.path(uri).orElseGet(() -> folder.resolve("unsaved document " + ++unsaved));
  }

  private String uriOf(Path file) {
    Path identity = Workspace.identity(file);
    return open.values().stream()
        .filter(document -> Workspace.identity(document.file()).equals(identity))
        .map(Document::uri)
        .findFirst()
        .orElseGet(() -> file.toUri().toString());
  }

  List<Location> locations(List<Site> sites) {
    Map<Path, String> uris = new HashMap<>();
    List<Location> locations = new ArrayList<>();
    for (Site site : sites) {
      Position start = new Position(site.line() - 1, site.column() - 1);
      Position end = new Position(start.getLine(), start.getCharacter() + site.length());
      locations.add(
          new Location(uris.computeIfAbsent(site.file(), this::uriOf), new Range(start, end)));
    }
    return locations;
  }

  WorkspaceEdit edit(List<Edit> edits) {
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    edits.stream()
        .collect(Collectors.groupingBy(Edit::file))
        .forEach(
            (file, own) ->
                changes.put(
                    uriOf(file), own.stream().map(new Text(services.source(file))::edit).toList()));
    return new WorkspaceEdit(changes);
  }
}
