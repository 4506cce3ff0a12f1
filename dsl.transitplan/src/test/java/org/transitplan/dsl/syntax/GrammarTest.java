package org.transitplan.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.Test;
import org.transitplan.dsl.Frontend;
import org.transitplan.dsl.Plans;

class GrammarTest {
  @Test
  void everyKeywordIsStillAName() {
    XtextResource empty = (XtextResource) Frontend.parse(Path.of("empty.tplan"), "").resource();
    Grammar grammar = empty.getResourceServiceProvider().get(IGrammarAccess.class).getGrammar();
    List<String> words =
        GrammarUtil.getAllKeywords(grammar).stream()
            .filter(word -> word.matches("[a-z]+"))
            .toList();
    assertThat(words).hasSizeGreaterThan(100);
    assertThat(Plans.findings("network N { stops " + String.join(", ", words) + " }")).isEmpty();
  }
}
