package org.transitplan.ui.assist;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.transitplan.ide.answer.Proposal;
import org.transitplan.ide.answer.Span;
import org.transitplan.ui.shared.Changes;
import org.transitplan.ui.shared.Palette;

/** One proposal. It cannot filter itself, which makes Eclipse ask again as the word grows. */
record Insertion(ITextViewer viewer, Proposal proposal)
    implements ICompletionProposal, ICompletionProposalExtension6 {
  @Override
  public void apply(IDocument document) {
    try {
      Span replaced = proposal.replaced();
      document.replace(
          replaced.offset(), replaced.length(), Changes.fitted(proposal.text(), document));
      if (!proposal.fields().isEmpty()) {
        tabThroughFields(document);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("a proposal lies outside its file", e);
    }
  }

  private void tabThroughFields(IDocument document) throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    for (Span field : proposal.fields()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(
          new LinkedPosition(document, offsetOf(field.offset(), document), field.length()));
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
    mode.setExitPosition(
        viewer, offsetOf(proposal.text().length(), document), 0, Integer.MAX_VALUE);
    mode.enter();
  }

  /** Where a place in the proposal's text is in the document, whose line ends may be longer. */
  private int offsetOf(int index, IDocument document) {
    return proposal.replaced().offset()
        + Changes.fitted(proposal.text().substring(0, index), document).length();
  }

  @Override
  public Point getSelection(IDocument document) {
    Span first =
        proposal.fields().isEmpty()
            ? new Span(proposal.text().length(), 0)
            : proposal.fields().get(0);
    return new Point(offsetOf(first.offset(), document), first.length());
  }

  @Override
  public StyledString getStyledDisplayString() {
    StyledString label = new StyledString(proposal.label());
    return proposal.detail().isEmpty()
        ? label
        : label.append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return proposal.meaning().isEmpty() ? null : Html.of(proposal.meaning());
  }

  @Override
  public Image getImage() {
    return Palette.icon(proposal.sort());
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
