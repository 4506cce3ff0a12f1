package org.transitplan.ide.server;

import com.google.inject.Inject;
import java.util.concurrent.ExecutorService;
import org.eclipse.xtext.ide.server.concurrent.AbstractRequest;
import org.eclipse.xtext.ide.server.concurrent.RequestManager;
import org.eclipse.xtext.ide.server.concurrent.WriteRequest;
import org.eclipse.xtext.service.OperationCanceledManager;

/**
 * Runs requests in the order of their arrival. An edit cancels the checking that earlier edits
 * asked for, but no question: an editor does not ask again for lenses that another file cancelled.
 */
final class Requests extends RequestManager {
  @Inject
  Requests(ExecutorService sameThread, OperationCanceledManager cancellation) {
    super(sameThread, cancellation);
  }

  @Override
  protected void addRequest(AbstractRequest<?> request) {
    if (request instanceof WriteRequest) {
      super.addRequest(request);
    }
  }
}
