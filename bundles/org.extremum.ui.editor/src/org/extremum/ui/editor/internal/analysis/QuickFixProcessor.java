package org.extremum.ui.editor.internal.analysis;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.extremum.ampl.editing.Fix;
import org.extremum.ampl.editing.Region;
import org.extremum.ui.editor.internal.KindIcons;

/** Offers the fixes for the problems at the caret, or else for those on its line. */
@NonNullByDefault({})
public final class QuickFixProcessor implements IQuickAssistProcessor {
    private final Analyser analyser;

    public QuickFixProcessor(Analyser analyser) {
        this.analyser = analyser;
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        int caret = context.getOffset();
        int line = new TextSelection(context.getSourceViewer().getDocument(), caret, 0).getStartLine() + 1;
        List<Finding> onLine = analyser.current().findings().stream()
                .filter(finding -> finding.line() == line && !finding.fixes().isEmpty())
                .toList();
        List<Finding> atCaret = onLine.stream()
                .filter(finding -> finding.region().touches(caret))
                .toList();
        Image icon = JFaceResources.getResources().createImageWithDefault(KindIcons.named("fix"));
        return (atCaret.isEmpty() ? onLine : atCaret)
                .stream()
                        .flatMap(finding -> finding.fixes().stream())
                        .map(fix -> proposal(fix, icon))
                        .toArray(ICompletionProposal[]::new);
    }

    private static ICompletionProposal proposal(Fix fix, Image icon) {
        Region region = fix.region();
        int caret = fix.text().stripTrailing().length();
        return new CompletionProposal(
                fix.text(), region.start(), region.length(), caret, icon, fix.label(), null, null);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return analyser.settled().stream()
                .flatMap(snapshot -> snapshot.findings().stream())
                .anyMatch(finding -> finding.message().equals(annotation.getText())
                        && !finding.fixes().isEmpty());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
