package org.transitplan.ui.problems;

import java.nio.file.Path;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;
import org.transitplan.ide.answer.Fix;
import org.transitplan.ide.answer.Span;
import org.transitplan.ui.shared.Changes;
import org.transitplan.ui.shared.Language;

/** The quick fixes of the Problems view. */
public final class Resolutions implements IMarkerResolutionGenerator2 {
  private record Resolution(Fix fix) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.title();
    }

    @Override
    public void run(IMarker marker) {
      Changes.apply(
          PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), fix.edits());
    }
  }

  /** Asked whenever a marker is drawn, so it must not wait for the services. */
  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getAttribute(Markers.FIXABLE, false);
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    Path path = marker.getResource().getLocation().toFile().toPath();
    Span span =
        Span.between(
            marker.getAttribute(IMarker.CHAR_START, 0), marker.getAttribute(IMarker.CHAR_END, 0));
    return Language.ask(path, (services, file) -> services.fixes(file, span)).stream()
        .filter(fix -> fix.problem().code().equals(marker.getAttribute(Markers.CODE, "")))
        .map(Resolution::new)
        .toArray(IMarkerResolution[]::new);
  }
}
