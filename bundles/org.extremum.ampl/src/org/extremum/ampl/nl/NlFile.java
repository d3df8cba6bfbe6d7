package org.extremum.ampl.nl;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.GivenMultipliers;
import org.extremum.core.toolkit.GivenScales;
import org.extremum.core.toolkit.ProblemWithPart;
import org.extremum.expression.model.CompiledModel;
import org.extremum.expression.model.ModelBuilder;

/** A .nl file in text or binary form, with the names from any .col and .row files beside it. */
public final class NlFile {
    /** The units in which algorithms are to work. */
    public enum Scaling {
        /** By the file's {@code scaling_factor} suffix, and estimated where it gives none. */
        GIVEN,
        ESTIMATED,
        /** As the model is written. */
        NONE
    }

    private final CompiledModel model;
    private final int objectiveCount;
    private final Optional<GivenScales> scales;
    private final Optional<GivenMultipliers> multipliers;

    private NlFile(String name, byte[] bytes, byte[] columns, byte[] rows, int wanted) {
        Header header = new Header(new TextInput(name, bytes));
        NlInput body = header.body();
        objectiveCount = header.objectiveCount();
        int objective = wanted < objectiveCount ? wanted : -1;
        Advice advice = new Advice(header);
        BodyReader reader = new BodyReader(header, body, objective, advice);
        ModelBuilder builder = reader.read();
        builder.nameVariables(new NameFile(columns, header.variableCount(), 0, "_svar"));
        builder.nameConstraints(new NameFile(rows, header.constraintCount(), objectiveCount, "_scon"));
        model = builder.build();
        scales = advice.scales(objective);
        multipliers = advice.multipliers(reader.sense());
    }

    /** @throws ModelException for any fault in the file, a missing file included */
    public static NlFile read(Path file) {
        return read(file, file.toString(), 0);
    }

    /**
     * The same, for the objective with an index. If there is no such objective, the model's is zero.
     *
     * @param name stands for the file in messages
     * @throws ModelException for any fault in the file, a missing file included
     */
    public static NlFile read(Path file, String name, int objective) {
        try {
            if (Files.size(file) > FileBytes.MOST_BYTES) {
                throw failure(name, "The file is larger than the limit of 1 GB.");
            }
            return new NlFile(
                    name,
                    FileBytes.read(file, FileBytes.MOST_BYTES),
                    names(sibling(file, ".col")),
                    names(sibling(file, ".row")),
                    objective);
        } catch (NoSuchFileException e) {
            throw failure(name, "There is no such file.");
        } catch (AccessDeniedException e) {
            throw failure(name, "The file cannot be read: permission is denied.");
        } catch (IOException e) {
            throw failure(name, "The file cannot be read: " + e.getMessage() + ".");
        } catch (OutOfMemoryError e) {
            // Only the reader's own large arrays were in the making, and they are garbage now.
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            throw failure(name, "The model does not fit in " + megabytes + " MB of memory. Give Java more with -Xmx.");
        }
    }

    /**
     * Reads the texts of a .nl file and of its .col and .row files, which may be empty.
     *
     * @throws ModelException for any fault in the first
     */
    public static NlFile parse(String name, String text, String columns, String rows) {
        return new NlFile(name, FileBytes.of(text), FileBytes.of(columns), FileBytes.of(rows), 0);
    }

    public CompiledModel model() {
        return model;
    }

    /** A new problem on every call, with the file's scaling factors, and warm if the file has duals. */
    public Problem problem() {
        return problem(Scaling.GIVEN, true);
    }

    /** @param mayStartWarm if not, duals in the file are no more than a first guess */
    public Problem problem(Scaling scaling, boolean mayStartWarm) {
        Problem problem = model.problem();
        if (scaling == Scaling.NONE) {
            problem = new ProblemWithPart(problem, GivenScales.ones(model.variableCount(), model.constraintCount()));
        } else if (scaling == Scaling.GIVEN && scales.isPresent()) {
            problem = new ProblemWithPart(problem, scales.get());
        }
        return mayStartWarm && hasDuals() ? new ProblemWithPart(problem, multipliers.get()) : problem;
    }

    /** Whether the file gives duals to start from, for constraints or for bounds. */
    public boolean hasDuals() {
        return multipliers.isPresent();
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

    private static ModelException failure(String name, String cause) {
        return new ModelException(Diagnostic.error(name, cause));
    }
}
