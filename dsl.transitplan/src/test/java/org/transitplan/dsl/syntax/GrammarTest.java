package org.transitplan.dsl.syntax;

import org.transitplan.dsl.Frontend;
import java.util.List;
import java.nio.file.Path;
import org.transitplan.dsl.Plans;
import org.junit.jupiter.api.Test;
import org.eclipse.xtext.resource.XtextResource;
import static org.assertj.core.api.Assertions.assertThat;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;

class GrammarTest {
  @Test
  void everyKeywordIsStillAName() {
    XtextResource empty = (XtextResource) Frontend.parse(Path.of("empty.tplan"), "").resource();
    Grammar grammar = empty.getResourceServiceProvider().get(IGrammarAccess.class).getGrammar();
    List<String> words = GrammarUtil.getAllKeywords(grammar).stream().filter(word -> word.matches("[a-z]+")).toList();
    assertThat(words).hasSizeGreaterThan(100);
    assertThat(Plans.findings("network N { stops " + String.join(", ", words) + " }")).isEmpty();
  }
}
