package org.transitplan.ui.problems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.transitplan.ide.answer.Problem;
import org.transitplan.ide.answer.Span;

/** Problems in the editor of a file outside the workspace, which can have no markers. */
public final class Annotations {
  private static final String TYPES = "org.eclipse.ui.workbench.texteditor.";

  private Annotations() {}

  private static final class Shown extends Annotation {
    Shown(Problem problem) {
      super(TYPES + (problem.warning() ? "warning" : "error"), false, problem.text());
    }
  }

  /** Replaces those that are there. */
  public static void show(IAnnotationModel model, Verdict verdict) {
    List<Annotation> old = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(old::add);
    Map<Annotation, Position> fresh = new HashMap<>();
    for (Verdict.Item item : verdict.items()) {
      Span span = item.problem().span();
      fresh.put(new Shown(item.problem()), new Position(span.offset(), span.length()));
    }
    ((IAnnotationModelExtension) model)
        .replaceAnnotations(
            old.stream().filter(Shown.class::isInstance).toArray(Annotation[]::new), fresh);
  }
}
