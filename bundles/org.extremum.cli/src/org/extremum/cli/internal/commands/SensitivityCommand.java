package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.util.List;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.arguments.Syntax;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.report.study.SensitivityReport;
import org.extremum.study.job.SensitivityRun;

/** Solves a model, and gives the derivatives of the solution with respect to parameters. */
final class SensitivityCommand extends StudyCommand {
    private static final Flag PARAMETERS = Flag.repeated(
            "--parameter", "NAME,NAME...", "The parameters, such as load or cost[2]. The default is all of them.");

    @Override
    public Syntax syntax() {
        return new Syntax(
                "sensitivity",
                "Tell how the solution changes with the model's parameters.",
                MODEL,
                flags(PARAMETERS),
                List.of("extremum sensitivity examples/dispatch.mod --parameter demand,gas_price"));
    }

    @Override
    ExitCode study(Subject subject) throws IOException {
        return subject.report(() -> SensitivityReport.of(
                subject.request().model(),
                SensitivityRun.solve(subject.model(), subject.names(PARAMETERS), subject.solver())));
    }
}
