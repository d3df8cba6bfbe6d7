package org.extremum.report.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.extremum.run.history.NumberedFiles;

/** The stored studies: for each, a file with its card beside a folder with the rest. Any thread may call this. */
public final class StudyShelf {
    private final Path root;
    private final NumberedFiles cards;

    public StudyShelf(Path root) {
        this.root = root;
        cards = new NumberedFiles(root, "study", StudyCard.FORMAT);
    }

    /** Every card that can be read. The others are reported, and treated as the history treats such runs. */
    public List<StudyCard> readAll(BiConsumer<String, Exception> trouble) {
        return cards.readAll(StudyCard::read, trouble);
    }

    /** A card is written before its folder and deleted after it, so that no folder is ever left unlisted. */
    public void write(StudyCard card) throws IOException {
        cards.write(card.id(), card::write);
    }

    public StudyFolder folder(StudyCard card) {
        return new StudyFolder(root.resolve("study-" + card.id()));
    }

    public void delete(StudyCard card) throws IOException {
        folder(card).delete();
        cards.delete(card.id());
    }
}
