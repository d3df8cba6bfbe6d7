package org.extremum.ampl.nl;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.expression.model.CompiledModel;
import org.extremum.expression.model.ModelBuilder;

/** A .nl file in text or binary form, with the names from any .col and .row files beside it. */
public final class NlFile {
    private final CompiledModel model;
    private final int objectiveCount;

    private NlFile(String name, byte[] bytes, byte[] columns, byte[] rows) {
        Header header = new Header(new TextInput(name, bytes));
        ModelBuilder builder = new BodyReader(header).read();
        objectiveCount = header.objectiveCount();
        builder.nameVariables(new NameFile(columns, header.variableCount(), 0, "_svar"));
        builder.nameConstraints(new NameFile(rows, header.constraintCount(), objectiveCount, "_scon"));
        model = builder.build();
    }

    /** @throws ModelException for any fault in the file, a missing file included */
    public static NlFile read(Path file) {
        try {
            if (Files.size(file) > FileBytes.MOST_BYTES) {
                throw failure(file, "The file is larger than the limit of 1 GB.");
            }
            return new NlFile(
                    file.toString(),
                    FileBytes.read(file, FileBytes.MOST_BYTES),
                    names(sibling(file, ".col")),
                    names(sibling(file, ".row")));
        } catch (NoSuchFileException e) {
            throw failure(file, "There is no such file.");
        } catch (AccessDeniedException e) {
            throw failure(file, "The file cannot be read: permission is denied.");
        } catch (IOException e) {
            throw failure(file, "The file cannot be read: " + e.getMessage() + ".");
        } catch (OutOfMemoryError e) {
            // Only the reader's own large arrays were in the making, and they are garbage now.
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            throw failure(file, "The model does not fit in " + megabytes + " MB of memory. Give Java more with -Xmx.");
        }
    }

    /**
     * Reads the texts of a .nl file and of its .col and .row files, which may be empty.
     *
     * @throws ModelException for any fault in the first
     */
    public static NlFile parse(String name, String text, String columns, String rows) {
        return new NlFile(name, FileBytes.of(text), FileBytes.of(columns), FileBytes.of(rows));
    }

    /** The model, with the file's first objective or, if it has none, an objective of zero. */
    public CompiledModel model() {
        return model;
    }

    /** The objectives in the file. */
    public int objectiveCount() {
        return objectiveCount;
    }

    /** Nothing, if the file cannot be read. */
    private static byte[] names(Path file) {
        try {
            return Files.isRegularFile(file) ? FileBytes.read(file, FileBytes.MOST_BYTES) : new byte[0];
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }

    /** Only the last extension is replaced: Pyomo's files are named like {@code tmp12.pyomo.nl}. */
    private static Path sibling(Path file, String extension) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return file.resolveSibling((dot < 0 ? name : name.substring(0, dot)) + extension);
    }

    private static ModelException failure(Path file, String cause) {
        return new ModelException(Diagnostic.error(file.toString(), cause));
    }
}
