package org.transitplan.ide.names;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.resource.Resource;
import org.transitplan.dsl.syntax.Token;
import org.transitplan.dsl.text.Names;
import org.transitplan.dsl.text.SourceText;
import org.transitplan.dsl.tplan.Declaration;
import org.transitplan.ide.answer.Edit;
import org.transitplan.ide.answer.Refused;
import org.transitplan.ide.answer.Sort;
import org.transitplan.ide.answer.Span;
import org.transitplan.ide.names.Usages.Usage;
import org.transitplan.ide.workspace.Snapshot;
import org.transitplan.ide.workspace.Workspace;

/** Gives something another name everywhere, or refuses if some mention would be left behind. */
public final class Renaming {
  private final Occurrence name;
  private final Usages usages;

  /** Prepares to rename what is named at a caret. */
  public Renaming(Workspace workspace, Snapshot snapshot, int offset) throws Refused {
    Occurrence found = Index.of(snapshot).at(offset);
    if (found == null) {
      throw new Refused(
          "There is no name here. Put the cursor on one, in a statement that has no syntax error.");
    }
    name = found;
    usages = new Usages(workspace, snapshot.file(), name);
    checkSyntax();
    if (usages.all().stream().allMatch(usage -> usage.targets().isEmpty())) {
      throw new Refused(
          "\"" + name.name() + "\" is declared nowhere. Declare it first, or correct it here.");
    }
    checkTables();
  }

  /** A name as it must be written to be read as one wherever it stands. */
  public static String written(String name, Sort sort) {
    String bare = Names.written(name);
    Token token = Token.allOf(bare).get(0);
    boolean plain = token.is(Token.ID) || (token.is(Token.DIGITS) && sort != Sort.VALUE);
    return plain ? bare : Names.quoted(name);
  }

  public Span span() {
    return name.span();
  }

  /** The new name may come with or without its quotes. */
  public List<Edit> to(String typed) throws Refused {
    String stripped = typed.strip();
    String wanted = Names.clean(stripped.endsWith("\"") ? Names.unquoted(stripped) : stripped);
    if (wanted.isEmpty()) {
      throw new Refused("A name cannot be empty.");
    }
    if (!Names.key(wanted).equals(Names.key(name.name()))) {
      checkFree(wanted);
    }
    String text = written(wanted, name.sort());
    return usages.distinct().stream()
        .map(usage -> new Edit(usage.file(), usage.occurrence().span(), text))
        .toList();
  }

  private void checkFree(String wanted) throws Refused {
    Set<Declaration> seen = new HashSet<>();
    for (Usage usage : usages.all()) {
      Declaration within = usage.occurrence().owner();
      if (seen.add(within) && !usage.index().targets(within, name.sort(), wanted).isEmpty()) {
        throw new Refused("The name \"" + wanted + "\" is taken. Choose another.");
      }
    }
  }

  private void checkSyntax() throws Refused {
    for (Snapshot root : usages.roots()) {
      for (Resource broken : root.written().broken()) {
        SourceText source = root.written().source(broken);
        boolean mentions =
            Token.allOf(source.text()).stream()
                .filter(token -> !token.is(Token.OTHER))
                .anyMatch(
                    token ->
                        Names.key(Names.unquoted(token.text())).equals(Names.key(name.name())));
        if (mentions) {
          throw new Refused(
              source.file().getFileName()
                  + " has a syntax error, which may hide a mention. Correct that first.");
        }
      }
    }
  }

  private void checkTables() throws Refused {
    Set<Declaration> seen = new HashSet<>();
    for (Usage usage : usages.all()) {
      for (Target target : usage.targets()) {
        if (seen.add(target.owner()) && TableMentions.exist(usage.index(), target)) {
          throw new Refused(
              "\""
                  + name.name()
                  + "\" is also in a table, and tables are never rewritten."
                  + " Rename it in your spreadsheets, then correct the errors that appear here.");
        }
      }
    }
  }
}
