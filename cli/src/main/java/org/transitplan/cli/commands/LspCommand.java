package org.transitplan.cli.commands;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import org.transitplan.cli.io.Exit;
import org.transitplan.ide.server.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description =
        "Serve an editor over the Language Server Protocol, on standard input and output.")
public final class LspCommand implements Callable<Integer> {
  @Option(names = "--stdio", hidden = true, description = "Changes nothing; many editors add it.")
  boolean stdio;

  @Override
  public Integer call() {
    OutputStream protocol = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    // One stray line from a library would break the protocol.
    System.setOut(System.err);
    return Session.serve(System.in, protocol) ? Exit.DONE : Exit.ERROR;
  }
}
