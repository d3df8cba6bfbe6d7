package org.extremum.ui.study.internal;

import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.report.study.MultistartReport;
import org.extremum.study.Multistart;
import org.extremum.study.Survey;
import org.extremum.study.job.StudyText;

/** Asks how many starts to make, and where. */
final class MultistartDialog extends StudyDialog {
    private static final String STARTS = "starts";
    private static final String SEED = "seed";
    private static final String RANGES = "ranges";
    private static final String COMPLETE = "complete";

    private final Subject subject;

    MultistartDialog(Shell parent, Subject subject) {
        super(
                parent,
                subject.request(),
                "Multistart",
                "Solve from many starts, and list the distinct solutions. Naqvi's algorithms find maxima and saddles"
                        + " as well as minima.");
        this.subject = subject;
    }

    @Override
    void createFields(Composite form) {
        addText(form, "&Starts:", STARTS, "100", "");
        addText(form, "S&eed:", SEED, "1", "");
        addText(form, "Ran&ges:", RANGES, "", "the bounds, or as in x=-3..3, y=0..100");
        addCheckBox(form, "&Prove that no stationary point is missing", COMPLETE, false)
                .setToolTipText("For small models. The proof keeps within the bounds and the ranges");
    }

    @Override
    StudyWork define(Map<String, String> entered, Solver solver) {
        int starts = (int) StudyText.wholeNumber("Starts", entered.get(STARTS), 1, Integer.MAX_VALUE);
        long seed = StudyText.wholeNumber("Seed", entered.get(SEED), 0, Long.MAX_VALUE);
        Multistart study = Multistart.of(subject.model())
                .withSolver(solver)
                .withStarts(starts)
                .withSeed(seed);
        for (String range : StudyText.names(entered.get(RANGES))) {
            String[] sides = range.split("=", 2);
            study = StudyText.withRange(study, sides[0].strip(), sides[sides.length - 1]);
        }
        Multistart defined = Boolean.parseBoolean(entered.get(COMPLETE)) ? study.withCompleteness() : study;
        String name = subject.fileName();
        return watch -> {
            Runnable step = watch.count(0, starts, "start", progress -> MultistartReport.interim(name, progress));
            // Only the results that stand for a solution stay alive, however many starts there are.
            Map<Result, Long> indices = new WeakHashMap<>();
            AtomicLong ended = new AtomicLong();
            watch.folder().writeSources(subject.model().sources());
            Survey survey = defined.withCancellation(watch::isCancelled).run(result -> {
                indices.put(result, ended.getAndIncrement());
                step.run();
            });
            watch.folder().solutions().write(watch.request(), survey, seed, found -> indices.getOrDefault(found, -1L));
            return MultistartReport.of(name, survey, starts);
        };
    }
}
