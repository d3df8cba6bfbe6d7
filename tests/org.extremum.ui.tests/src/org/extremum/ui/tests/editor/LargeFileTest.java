package org.extremum.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IDocumentPartitioner;
import org.eclipse.jface.text.TextUtilities;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.WorkbenchTest;
import org.junit.jupiter.api.Test;

/** What a keystroke costs must not grow with the file. */
class LargeFileTest extends WorkbenchTest {
    private static final String PARTITIONING = Editing.PLUGIN_ID + ".partitioning";
    private static final String TABLE = "param cost :=\n" + "plant market 12.5\n".repeat(30_000) + "last one 77;\n";

    /** Counts the characters that are read from it. */
    private static final class CountingDocument extends Document {
        private long read;

        @Override
        public char getChar(int offset) throws BadLocationException {
            read++;
            return super.getChar(offset);
        }

        @Override
        public String get(int offset, int length) throws BadLocationException {
            read += length;
            return super.get(offset, length);
        }
    }

    /** A document of the test's own, divided by what an editor's was. */
    private <T extends Document> T divided(T document, String name) throws CoreException {
        IDocumentExtension3 edited =
                (IDocumentExtension3) Edited.open(file(name, "")).viewer().getDocument();
        IDocumentPartitioner partitioner = edited.getDocumentPartitioner(PARTITIONING);
        Ui.page().closeAllEditors(false);
        partitioner.connect(document);
        document.setDocumentPartitioner(PARTITIONING, partitioner);
        return document;
    }

    @Test
    void aKeystrokeReadsOnlyItsOwnLine() throws CoreException, BadLocationException {
        CountingDocument document = divided(new CountingDocument(), "a.dat");
        document.set(TABLE);
        document.read = 0;
        for (String key : List.of("1", "\n", "'", "#")) {
            document.replace(100, 0, key);
        }
        assertTrue(document.read > 0 && document.read < 500, document.read + " characters were read");
    }

    @Test
    void afterAnyEditsCommentsAndStringsAreWhereAFreshReadingFindsThem() throws CoreException, BadLocationException {
        Document edited = divided(new Document(), "a.dat");
        Document fresh = divided(new Document(), "b.dat");
        List<String> keys = List.of("", "x", "/*", "*/", "*", "/", "#", "'", "\\\n", "\n", "\n\n");
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            int at = random.nextInt(edited.getLength() + 1);
            int length = Math.min(edited.getLength() - at, random.nextInt(i % 20 == 0 ? 20 : 2));
            edited.replace(at, length, keys.get(random.nextInt(keys.size())));
            fresh.set(edited.get());
            assertEquals(parts(fresh), parts(edited), edited.get());
        }
        edited.set("a /* '\n */ '#\\\r\n' # \"\nb");
        assertEquals(List.of("a ", "/* '\n */", " ", "'#\\\r\n'", " ", "# \"\n", "b"), parts(edited));
    }

    private static List<String> parts(IDocument document) throws BadLocationException {
        String text = document.get();
        return Stream.of(TextUtilities.computePartitioning(document, PARTITIONING, 0, text.length(), false))
                .map(part -> text.substring(part.getOffset(), part.getOffset() + part.getLength()))
                .toList();
    }

    @Test
    void onlyWhatIsNearTheScreenIsColoured() throws CoreException {
        Edited data = Edited.open(file("cost.dat", TABLE));
        Ui.waitUntil("the first number is coloured", () -> data.colourAt("12.5") != null);
        assertNull(data.colourAt("77"));
        data.moveTo("77");
        Ui.waitFor(data.colourAt("12.5"), () -> data.colourAt("77"));
        int styles = data.viewer().getTextWidget().getStyleRanges().length;
        assertTrue(styles < 10_000, styles + " styles are held");
    }
}
