package org.extremum.ui.study.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.ui.PlatformUI;
import org.extremum.ampl.ModelException;
import org.extremum.core.OptionException;
import org.extremum.run.Trouble;

/** Does work that is usually quick but may not be, without freezing the window. */
public final class Waiting {
    private Waiting() {}

    /**
     * @param work is told when the user cancels
     * @param objection hears why there is no result, unless the user cancelled
     */
    public static <T> Optional<T> on(Function<BooleanSupplier, T> work, Consumer<String> objection) {
        List<T> result = new ArrayList<>();
        try {
            PlatformUI.getWorkbench()
                    .getProgressService()
                    .busyCursorWhile(monitor -> result.add(work.apply(monitor::isCanceled)));
        } catch (InvocationTargetException failure) {
            Throwable cause = failure.getTargetException();
            if (!(cause instanceof CancellationException)) {
                objection.accept(explain(cause));
            }
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return result.stream().findFirst();
    }

    /** Why a study could not be prepared. */
    static String explain(Throwable cause) {
        if (cause instanceof ModelException faults) {
            return faults.diagnostics().get(0).toString();
        }
        return cause instanceof IllegalArgumentException || cause instanceof OptionException
                ? String.valueOf(cause.getMessage())
                : Trouble.explain("preparing the study", cause);
    }
}
