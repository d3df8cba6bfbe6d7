package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.arguments.Syntax;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.cli.internal.console.StudyProgress;
import org.extremum.report.study.MultistartReport;
import org.extremum.study.Multistart;
import org.extremum.study.job.StudyText;

/** Solves a model from many starts, and lists the distinct solutions. */
final class MultistartCommand extends StudyCommand {
    private static final int DEFAULT_STARTS = 100;
    private static final Flag STARTS =
            Flag.single("--starts", "N", "How many, the model's own included. The default is " + DEFAULT_STARTS + ".");
    private static final Flag RANGE = Flag.repeated(
            "--range", "VARIABLE=FROM..TO", "Where a variable starts. The default is its bounds, or near its start.");
    private static final Flag COMPLETE = Flag.toggle(
            "--complete",
            "Find every stationary point of a small model, and prove that none is missing or name the regions left"
                    + " undecided. It keeps within any --range.");
    private static final Flag BOXES =
            Flag.single("--boxes", "N", "The most boxes that --complete examines. The default is 200,000.");

    @Override
    public Syntax syntax() {
        return new Syntax(
                "multistart",
                "Solve a model from many starts, and list the distinct solutions.",
                MODEL,
                flags(STARTS, RANGE, COMPLETE, BOXES, SEED, THREADS),
                List.of(
                        "extremum multistart examples/himmelblau.mod --algorithm naqvi-1 --starts 200",
                        "extremum multistart examples/himmelblau.mod --complete --range x=-5..5 --range y=-5..5",
                        "extremum multistart examples/naqvi-9.2.mod --range x=-3..3"));
    }

    @Override
    ExitCode study(Subject subject) throws IOException {
        int starts = (int) subject.number(STARTS, DEFAULT_STARTS, 1, Integer.MAX_VALUE);
        Multistart study = Multistart.of(subject.model())
                .withSolver(subject.solver())
                .withStarts(starts)
                .withSeed(subject.seed())
                .withThreads(subject.threads())
                .withCancellation(subject.console().cancellation());
        if (subject.arguments().has(COMPLETE)) {
            study = subject.arguments().has(BOXES)
                    ? study.withCompleteness(subject.number(BOXES, 1, 1, Long.MAX_VALUE))
                    : study.withCompleteness();
        } else if (subject.arguments().has(BOXES)) {
            throw new UsageException("--boxes limits the search of --complete, which was not asked for.");
        }
        for (String text : subject.arguments().values(RANGE)) {
            Map.Entry<String, String> range = SolverFlags.assignment(RANGE, text);
            study = StudyText.withRange(study, range.getKey(), range.getValue());
        }
        Multistart defined = study;
        StudyProgress progress = new StudyProgress(subject.console(), 0, starts, "start");
        return subject.report(() ->
                MultistartReport.of(subject.request().model(), defined.run(result -> progress.advance()), starts));
    }
}
