package org.transitplan.ide.server;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.ide.server.concurrent.ReadRequest;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;

/** One editor's connection to the language server, from its start to its exit. */
public final class Session implements ILanguageServerShutdownAndExitHandler {
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean shutDown;

  private Session() {}

  /**
   * Serves until the editor says "exit" or goes away, and tells whether it said "shutdown" first.
   */
  public static boolean serve(InputStream in, OutputStream out) {
    // LSP4J reports a failed request itself; Xtext would do so again, and for refusals too.
    Logger.getLogger(ReadRequest.class).setLevel(Level.OFF);
    Session session = new Session();
    PlanServer server =
        Guice.createInjector(Modules.override(new ServerModule()).with(session::bind))
            .getInstance(PlanServer.class);
    server.warmUp();
    ExecutorService listener = Executors.newSingleThreadExecutor(Session::daemon);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, listener, null);
    server.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    try {
      // The one thread takes this up when the input has ended.
      listener.execute(session::exit);
      return session.ended.join();
    } finally {
      server.stop();
      listening.cancel(true);
      listener.shutdown();
    }
  }

  private void bind(Binder binder) {
    binder.bind(ILanguageServerShutdownAndExitHandler.class).toInstance(this);
    binder.bind(IRequestManager.class).to(Requests.class);
    binder.bind(ExecutorService.class).toInstance(MoreExecutors.newDirectExecutorService());
    binder
        .bind(IResourceServiceProvider.Registry.class)
        .toInstance(new ResourceServiceProviderRegistryImpl());
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "lsp");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void shutdown() {
    shutDown = true;
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }
}
