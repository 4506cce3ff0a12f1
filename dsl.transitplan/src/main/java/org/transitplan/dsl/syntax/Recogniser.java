package org.transitplan.dsl.syntax;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.jspecify.annotations.Nullable;

/**
 * Follows tokens through the grammar, and knows at each point what may come next, which the
 * generated parser cannot tell. No rule calls itself, so the states are few; each is built once.
 */
public final class Recogniser {
  /** How a message calls what a rule matches. */
  private static final Map<String, String> DESCRIPTIONS =
      Map.ofEntries(
          Map.entry("Name", State.NAME),
          Map.entry("Word", State.NAME),
          Map.entry("ID", State.NAME),
          Map.entry("Quantity", State.NUMBER),
          Map.entry("OptionalQuantity", State.NUMBER),
          Map.entry("Scalar", State.NUMBER),
          Map.entry("DIGITS", State.NUMBER),
          Map.entry("Limit", State.LIMIT),
          Map.entry("Unit", State.UNIT),
          Map.entry("UnitWord", State.UNIT),
          Map.entry("PerWord", State.UNIT),
          Map.entry("STRING", State.TEXT));

  private static final Set<String> STATEMENT_LISTS = Set.of("statements", "settings");
  private static final Set<String> INSIDE_QUANTITIES = Set.of(".", "\u066B", "/");
  private static final Todo DONE = new Todo(null, false, null);

  private final Map<Set<Todo>, State> states = new HashMap<>();
  private final State start;

  /** What is still to be matched; {@code again} once a repeated element has matched. */
  private record Todo(@Nullable AbstractElement element, boolean again, @Nullable Todo rest) {}

  /** A point between two tokens. */
  public final class State {
    public static final String NAME = "a name";
    public static final String NUMBER = "a number";
    public static final String LIMIT = "a limit such as \"at most 10\"";
    public static final String UNIT = "a unit";
    public static final String TEXT = "a text in quotes";

    private final Map<String, Set<Todo>> moves = new LinkedHashMap<>();
    private final Map<String, State> successors = new HashMap<>();
    private final Set<String> keywords = new LinkedHashSet<>();
    private final Set<String> described = new LinkedHashSet<>();
    private final Set<String> statements = new LinkedHashSet<>();

    /** The state after a token of the given type, or null if none such fits. */
    public @Nullable State after(String type) {
      Set<Todo> move = moves.get(type);
      synchronized (states) {
        return move == null ? null : successors.computeIfAbsent(type, key -> stateOf(move));
      }
    }

    /** The keywords and signs that may come next, other than as a name or in a number or unit. */
    public Set<String> keywords() {
      return Collections.unmodifiableSet(keywords);
    }

    /** Those of the keywords that would start a new statement or setting. */
    public Set<String> statements() {
      return Collections.unmodifiableSet(statements);
    }

    /** What else may come next, as constants of this class. */
    public Set<String> described() {
      return Collections.unmodifiableSet(described);
    }

    private void expand(Todo todo, @Nullable String description, Set<List<Object>> seen) {
      AbstractElement element = todo.element();
      Todo rest = todo.rest();
      if (element == null || rest == null) {
        moves.put(Token.END, Set.of());
        return;
      }
      if (!seen.add(List.of(todo, String.valueOf(description)))) {
        return;
      }
      if (todo.again() || GrammarUtil.isOptionalCardinality(element)) {
        expand(rest, description, seen);
      }
      Todo next = GrammarUtil.isMultipleCardinality(element) ? new Todo(element, true, rest) : rest;
      if (element instanceof Keyword keyword) {
        move(keyword.getValue(), next, description);
      } else if (element instanceof RuleCall call) {
        String inner =
            description == null ? DESCRIPTIONS.get(call.getRule().getName()) : description;
        if (call.getRule() instanceof TerminalRule) {
          move(call.getRule().getName(), next, inner);
        } else {
          expand(new Todo(call.getRule().getAlternatives(), false, next), inner, seen);
        }
      } else if (element instanceof Alternatives choice) {
        choice
            .getElements()
            .forEach(option -> expand(new Todo(option, false, next), description, seen));
      } else {
        Set<String> known = new HashSet<>(keywords);
        expand(sequence(element, next), description, seen);
        if (element instanceof Assignment list && STATEMENT_LISTS.contains(list.getFeature())) {
          keywords.stream().filter(word -> !known.contains(word)).forEach(statements::add);
        }
      }
    }

    private void move(String type, Todo next, @Nullable String description) {
      moves.computeIfAbsent(type, key -> new LinkedHashSet<>()).add(next);
      if (description != null) {
        described.add(description);
      } else if (!INSIDE_QUANTITIES.contains(type)) {
        keywords.add(type);
      }
    }
  }

  public Recogniser(Grammar grammar) {
    start = stateOf(Set.of(new Todo(grammar.getRules().get(0).getAlternatives(), false, DONE)));
  }

  /** The state at the start of a file, and between its declarations. */
  public State start() {
    return start;
  }

  private State stateOf(Set<Todo> todos) {
    return states.computeIfAbsent(
        todos,
        key -> {
          State state = new State();
          Set<List<Object>> seen = new HashSet<>();
          todos.forEach(todo -> state.expand(todo, null, seen));
          return state;
        });
  }

  private static Todo sequence(AbstractElement element, Todo next) {
    if (element instanceof Assignment assignment) {
      return new Todo(assignment.getTerminal(), false, next);
    }
    if (element instanceof CrossReference reference) {
      return new Todo(reference.getTerminal(), false, next);
    }
    Todo todo = next;
    List<AbstractElement> parts = element instanceof Group group ? group.getElements() : List.of();
    for (int i = parts.size() - 1; i >= 0; i--) {
      todo = new Todo(parts.get(i), false, todo);
    }
    return todo;
  }
}
