package org.transitplan.ui.problems;

import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.transitplan.ide.answer.Problem;
import org.transitplan.ui.shared.Language;

/** Problems as markers, which show in the Problems view, on files and in editors. */
public final class Markers {
  static final String FIXABLE = "fixable";
  static final String CODE = "code";
  private static final String TYPE = Language.PLUGIN + ".problem";

  private Markers() {}

  /** Replaces a file's markers. */
  public static void show(IFile file, Verdict verdict) {
    ICoreRunnable replace =
        monitor -> {
          file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
          for (Verdict.Item item : verdict.items()) {
            file.createMarker(TYPE, attributes(item));
          }
        };
    try {
      file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      // A file may be deleted, or its project closed, while it is checked.
      if (file.isAccessible()) {
        Platform.getLog(Markers.class).log(e.getStatus());
      }
    }
  }

  private static Map<String, Object> attributes(Verdict.Item item) {
    Problem problem = item.problem();
    return Map.of(
        IMarker.SEVERITY,
        problem.warning() ? IMarker.SEVERITY_WARNING : IMarker.SEVERITY_ERROR,
        IMarker.MESSAGE,
        problem.text(),
        IMarker.LINE_NUMBER,
        item.line(),
        IMarker.CHAR_START,
        problem.span().offset(),
        IMarker.CHAR_END,
        problem.span().end(),
        CODE,
        problem.code(),
        FIXABLE,
        item.fixable());
  }
}
