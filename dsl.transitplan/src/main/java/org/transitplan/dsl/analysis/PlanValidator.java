package org.transitplan.dsl.analysis;

import com.google.inject.Inject;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;
import org.transitplan.dsl.message.Code;
import org.transitplan.dsl.message.Location;
import org.transitplan.dsl.message.Message;
import org.transitplan.dsl.message.Nodes;
import org.transitplan.dsl.message.Origin;
import org.transitplan.dsl.scoping.Imports;
import org.transitplan.dsl.tplan.Import;

/** Gives Xtext the language's own messages, in place of the parser's and the linker's. */
public class PlanValidator implements IResourceValidator {
  @Inject private Analyser analyser;

  /** An issue's data is the text that would cure it, if that is known. */
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, @Nullable CancelIndicator cancel) {
    return analyser.analyse(resource, Map.of()).findings().stream()
        .map(message -> issue(message, resource))
        .toList();
  }

  private static Issue issue(Message message, Resource resource) {
    Location own = message.origin().location();
    Location shown = placeIn(resource, message);
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setCode(message.code().id());
    issue.setSeverity(message.warning() ? Severity.WARNING : Severity.ERROR);
    issue.setType(CheckType.FAST);
    issue.setSyntaxError(message.code() == Code.SYNTAX);
    issue.setUriToProblem(resource.getURI());
    issue.setMessage(
        own.equals(shown)
            ? message.text()
            : own.file().getFileName() + ":" + own.line() + ": " + message.text());
    issue.setLineNumber(shown.line());
    issue.setColumn(shown.column());
    issue.setLineNumberEnd(shown.line());
    issue.setColumnEnd(shown.column() + shown.length());
    issue.setOffset(Nodes.sourceOf(resource).lineStart(shown.line()) + shown.caret());
    issue.setLength(shown.length());
    issue.setData(
        message.replacement() == null || !own.equals(shown)
            ? new String[0]
            : new String[] {message.replacement()});
    return issue;
  }

  /** A fault in a table shows at its statement, and one in another file at the first import. */
  private static Location placeIn(Resource resource, Message message) {
    Location statement = message.origin().statement().location();
    List<Import> imports = Imports.modelOf(resource).getImports();
    return statement.file().equals(Nodes.fileOf(resource)) || imports.isEmpty()
        ? statement
        : Origin.of(imports.get(0)).location();
  }
}
