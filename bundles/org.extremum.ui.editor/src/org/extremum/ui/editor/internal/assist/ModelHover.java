package org.extremum.ui.editor.internal.assist;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextStyle;
import org.extremum.ampl.editing.DeclaredName;
import org.extremum.ampl.editing.Region;
import org.extremum.ampl.editing.Vocabulary;
import org.extremum.ui.editor.internal.analysis.Analyser;
import org.extremum.ui.editor.internal.analysis.DataReadings;
import org.extremum.ui.editor.internal.analysis.Finding;
import org.extremum.ui.editor.internal.analysis.Readings;
import org.extremum.ui.editor.internal.analysis.Snapshot;

/** Shows the problems at a place, the declaration of the name there, and its values. */
@NonNullByDefault({})
public final class ModelHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private static final StyledString.Styler CODE = font(JFaceResources::getTextFont);
    private static final StyledString.Styler STRONG =
            font(() -> JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));

    private final Analyser analyser;
    private final DataReadings data = new DataReadings();

    public ModelHover(Analyser analyser) {
        this.analyser = analyser;
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return analyser.settled()
                .flatMap(snapshot -> Vocabulary.wordAt(snapshot.text(), offset))
                .map(word -> new org.eclipse.jface.text.Region(word.start(), word.length()))
                .orElse(new org.eclipse.jface.text.Region(offset, 0));
    }

    /** Called on the hover's own thread. */
    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        StyledString info = new StyledString();
        analyser.settled().ifPresent(snapshot -> describe(snapshot, region.getOffset(), info));
        return info.length() == 0 ? null : info;
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return Objects.toString(getHoverInfo2(viewer, region), null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HoverControl::new;
    }

    private void describe(Snapshot snapshot, int offset, StyledString info) {
        for (Finding finding : snapshot.findings()) {
            if (finding.region().touches(offset)) {
                addLine(info, finding.message(), STRONG);
                if (!finding.fixes().isEmpty()) {
                    addLine(
                            info,
                            "Edit > Quick Fix offers: " + finding.fixes().get(0).label(),
                            null);
                }
            }
        }
        Optional<Region> found = Vocabulary.wordAt(snapshot.text(), offset);
        if (found.isEmpty()) {
            return;
        }
        Region word = found.get();
        Optional<DeclaredName> declaration = snapshot.analysis().declarationAt(word.start());
        if (declaration.isPresent()) {
            addLine(info, declaration.get().text(), CODE);
            addLine(info, declaration.get().comment(), null);
            analyser.lastRun()
                    .flatMap(run -> Readings.of(run, snapshot.file(), snapshot.text(), snapshot.analysis(), word))
                    .or(() -> data.of(snapshot, analyser.lastRun(), declaration.get(), word))
                    .ifPresent(readings -> addReadings(info, readings));
        } else if (snapshot.text().startsWith("(", word.end())) {
            Vocabulary.signature(snapshot.text().substring(word.start(), word.end()))
                    .ifPresent(signature -> addLine(info, signature, CODE));
        }
    }

    private static void addReadings(StyledString info, Readings readings) {
        info.append('\n');
        addLine(info, readings.caption(), STRONG);
        addLine(info, readings.table(), CODE);
    }

    private static void addLine(StyledString info, String line, StyledString.Styler styler) {
        if (!line.isEmpty()) {
            info.append(info.length() == 0 ? "" : "\n").append(line, styler);
        }
    }

    private static StyledString.Styler font(Supplier<Font> font) {
        return new StyledString.Styler() {
            @Override
            public void applyStyles(TextStyle style) {
                style.font = font.get();
            }
        };
    }
}
