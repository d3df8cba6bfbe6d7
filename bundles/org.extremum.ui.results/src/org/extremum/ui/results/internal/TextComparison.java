package org.extremum.ui.results.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.IEncodedStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Image;

/** Two texts in the platform's compare editor, where neither can be edited. */
@NonNullByDefault({})
final class TextComparison extends CompareEditorInput {
    private final Side left;
    private final Side right;

    /** @param text is asked off the display's thread */
    record Side(String label, Supplier<String> text) {}

    TextComparison(String title, Side left, Side right) {
        super(new CompareConfiguration());
        this.left = left;
        this.right = right;
        setTitle(title);
        CompareConfiguration configuration = getCompareConfiguration();
        configuration.setLeftLabel(left.label());
        configuration.setRightLabel(right.label());
        configuration.setLeftEditable(false);
        configuration.setRightEditable(false);
    }

    @Override
    public boolean canRunAsJob() {
        return true;
    }

    @Override
    protected Object prepareInput(IProgressMonitor monitor) {
        return new DiffNode(
                new Content(left.label(), left.text().get()),
                new Content(right.label(), right.text().get()));
    }

    private record Content(String label, String text) implements ITypedElement, IEncodedStreamContentAccessor {
        @Override
        public String getName() {
            return label;
        }

        @Override
        public Image getImage() {
            return null;
        }

        @Override
        public String getType() {
            return TEXT_TYPE;
        }

        @Override
        public InputStream getContents() {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public String getCharset() {
            return StandardCharsets.UTF_8.name();
        }
    }
}
