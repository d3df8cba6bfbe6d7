package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.arguments.Syntax;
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

    @Override
    public Syntax syntax() {
        return new Syntax(
                "multistart",
                "Solve a model from many starts, and list the distinct solutions.",
                MODEL,
                flags(STARTS, RANGE, SEED, THREADS),
                List.of(
                        "extremum multistart examples/himmelblau.mod --algorithm naqvi-1 --starts 200",
                        "extremum multistart examples/naqvi-9.2.mod --range x=-3..3"));
    }

    @Override
    ExitCode study(Subject subject) throws IOException {
        int starts = (int) subject.number(STARTS, DEFAULT_STARTS, 1, Integer.MAX_VALUE);
        Multistart study = Multistart.of(subject.model())
                .withSolver(subject.solver())
                .withStarts(starts)
                .withSeed(subject.seed())
                .withThreads(subject.threads());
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
