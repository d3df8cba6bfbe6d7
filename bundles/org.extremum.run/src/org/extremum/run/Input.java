package org.extremum.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.Instance;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.script.Script;
import org.extremum.core.Diagnosis;
import org.extremum.core.Problem;
import org.extremum.core.Status;
import org.extremum.core.text.Numbers;

/** A model that has been read and expanded, or the reason why not. It can be solved many times. Immutable. */
public final class Input {
    private final Instant started = Instant.now();
    private final double readSeconds;
    private final double expandSeconds;
    private final @Nullable Model model;
    private final @Nullable Instance instance;
    private final @Nullable Diagnosis failure;
    private final List<Remark> remarks;

    Input(Request request, Supplier<Model> reading, double timeLimit, BooleanSupplier cancelled) {
        long begun = System.nanoTime();
        long parsed = begun;
        Model read = null;
        Instance expanded = null;
        Diagnosis failed = null;
        List<Remark> found = List.of();
        try {
            read = reading.get();
            parsed = System.nanoTime();
            expanded = read.instantiate(new Deadline(timeLimit, cancelled));
            found = Remark.of(expanded.warnings());
        } catch (ModelException faults) {
            found = Remark.of(faults.withWarnings());
            failed = new Diagnosis(Status.ERROR, summarise(found));
        } catch (CancellationException stopped) {
            failed = cancelled.getAsBoolean()
                    ? new Diagnosis(Status.CANCELLED, "Stopped while the model was being read.")
                    : new Diagnosis(
                            Status.LIMIT,
                            "The time limit of " + Numbers.brief(timeLimit)
                                    + " s was reached while the model was being expanded.");
        } catch (RuntimeException | VirtualMachineError trouble) {
            failed = new Diagnosis(Status.ERROR, Trouble.explain("reading " + request.model(), trouble));
        }
        long ended = System.nanoTime();
        readSeconds = Runner.seconds(begun, read == null ? ended : parsed);
        expandSeconds = read == null ? 0 : Runner.seconds(parsed, ended);
        model = read;
        instance = expanded;
        failure = failed;
        remarks = List.copyOf(found);
    }

    /** The parsed model, which may be present although it could not be expanded. */
    public Optional<Model> model() {
        Model read = model;
        return read == null ? Optional.empty() : Optional.of(read);
    }

    public Optional<Instance> instance() {
        Instance expanded = instance;
        return expanded == null ? Optional.empty() : Optional.of(expanded);
    }

    /** A new problem on every call. */
    public Optional<Problem> problem() {
        Instance expanded = instance;
        return expanded == null ? Optional.empty() : Optional.of(expanded.problem());
    }

    /** Why there is no instance. */
    public Optional<Diagnosis> failure() {
        Diagnosis failed = failure;
        return failed == null ? Optional.empty() : Optional.of(failed);
    }

    public List<Remark> remarks() {
        return remarks;
    }

    /** The files known to have been read, included ones too. */
    public List<String> files() {
        List<String> files = new ArrayList<>();
        Model read = model;
        if (read != null) {
            files.addAll(read.sources().texts().keySet());
        }
        if (instance instanceof Script script) {
            files.addAll(script.files());
        }
        for (Remark remark : remarks) {
            files.add(remark.file());
        }
        return files;
    }

    Instant started() {
        return started;
    }

    double readSeconds() {
        return readSeconds;
    }

    double expandSeconds() {
        return expandSeconds;
    }

    static String summarise(List<Remark> remarks) {
        List<String> errors = new ArrayList<>();
        for (Remark remark : remarks) {
            if (remark.error()) {
                errors.add(remark.summary());
            }
        }
        return String.join("\n", errors);
    }
}
