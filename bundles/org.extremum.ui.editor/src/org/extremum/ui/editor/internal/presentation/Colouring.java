package org.extremum.ui.editor.internal.presentation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.extremum.ampl.editing.Kind;
import org.extremum.ampl.editing.Region;
import org.extremum.ampl.editing.Token;
import org.extremum.ui.common.UiThread;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.editor.internal.analysis.Snapshot;

/**
 * Colours the text. Only the lines that change or come into view are scanned, with the reader's own lexer. A name takes
 * the colour of what it stood for in the last analysis, so that it keeps it while the text around is being edited.
 */
public final class Colouring {
    private final Map<Colour, TextAttribute> attributes = new EnumMap<>(Colour.class);
    private final IPropertyChangeListener themeListener = event -> {
        if (event.getProperty().startsWith(Editing.PLUGIN_ID)
                || IThemeManager.CHANGE_CURRENT_THEME.equals(event.getProperty())) {
            UiThread.later(this::changeColours);
        }
    };
    private Optional<ColouredStretch> stretch = Optional.empty();
    private Map<String, Kind> kinds = Map.of();

    public IPresentationReconciler createReconciler() {
        PresentationReconciler reconciler = new PresentationReconciler() {
            @Override
            @NonNullByDefault({})
            protected TextPresentation createPresentation(IRegion damage, IDocument document) {
                return stretch.flatMap(coloured -> coloured.clip(damage))
                        .map(part -> super.createPresentation(part, document))
                        .orElse(null);
            }
        };
        reconciler.setDocumentPartitioning(Partitions.ID);
        for (String partition : Partitions.ALL) {
            Repairer repairer = new Repairer();
            reconciler.setDamager(repairer, partition);
            reconciler.setRepairer(repairer, partition);
        }
        return reconciler;
    }

    public void install(SourceViewer shown) {
        stretch = Optional.of(new ColouredStretch(shown));
        stretch.get().recolour();
        PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
    }

    public void uninstall() {
        stretch = Optional.empty();
        PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
    }

    /** Colours again if the meaning of a name has changed. */
    public void update(Snapshot snapshot) {
        boolean changed = !kinds.equals(snapshot.kinds());
        kinds = snapshot.kinds();
        if (changed) {
            stretch.ifPresent(ColouredStretch::recolour);
        }
    }

    private void changeColours() {
        attributes.clear();
        stretch.ifPresent(ColouredStretch::recolour);
    }

    /** The default damager's choice, the lines that changed, suits a language whose tokens stay within a line. */
    @NonNullByDefault({})
    private final class Repairer extends DefaultDamagerRepairer {
        Repairer() {
            super(new RuleBasedScanner());
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion region) {
            if (IDocument.DEFAULT_CONTENT_TYPE.equals(region.getType())) {
                colourCode(presentation, region);
            } else {
                Colour colour = Partitions.COMMENT.equals(region.getType()) ? Colour.COMMENT : Colour.STRING;
                add(presentation, region.getOffset(), region.getLength(), colour);
            }
        }

        private void colourCode(TextPresentation presentation, IRegion region) {
            String code;
            try {
                code = fDocument.get(region.getOffset(), region.getLength());
            } catch (BadLocationException gone) {
                return;
            }
            int coloured = 0;
            for (Token token : Token.scan(code)) {
                Region place = token.region();
                Kind kind = kinds.get(code.substring(place.start(), place.end()));
                Optional<Colour> colour = kind == null ? Colour.of(token.type()) : Colour.of(kind);
                if (colour.isPresent()) {
                    addPlain(presentation, region.getOffset() + coloured, place.start() - coloured);
                    add(presentation, region.getOffset() + place.start(), place.length(), colour.get());
                    coloured = place.end();
                }
            }
            addPlain(presentation, region.getOffset() + coloured, code.length() - coloured);
        }

        private void add(TextPresentation presentation, int offset, int length, @NonNull Colour colour) {
            addRange(presentation, offset, length, attributes.computeIfAbsent(colour, Colour::attribute));
        }

        private void addPlain(TextPresentation presentation, int offset, int length) {
            if (length > 0) {
                addRange(presentation, offset, length, fDefaultTextAttribute);
            }
        }
    }
}
