package org.extremum.cli.internal.commands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extremum.cli.internal.arguments.Arguments;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.study.Cases;
import org.extremum.study.Distribution;
import org.extremum.study.job.StudyText;

/** The flags that say which cases a sweep has. Together they make every combination. */
final class CaseFlags {
    private static final int DEFAULT_DRAWS = 1000;
    private static final long MOST_DRAWS = 1_000_000_000_000L;

    static final Flag VARY = Flag.repeated(
            "--vary",
            "PARAMETER=VALUES",
            "Values as FROM..TO:COUNT, FROM..TO:COUNT:log, 'FROM..TO by STEP' or A,B,C. Several make a grid."
                    + " A discrete variable alone takes each of its values.");
    static final Flag SCENARIOS = Flag.single(
            "--scenarios", "FILE", "A spreadsheet with a column for each parameter and a row for each case.");
    static final Flag SAMPLE = Flag.repeated(
            "--sample",
            "PARAMETER=DISTRIBUTION",
            "Draw from uniform(LEAST,MOST), normal(MEAN,SD), lognormal(MEAN,SD) or triangular(LEAST,LIKELIEST,MOST).");
    static final Flag DRAWS =
            Flag.single("--draws", "N", "The size of the sample. The default is " + DEFAULT_DRAWS + ".");

    private CaseFlags() {}

    static Cases cases(StudyCommand.Subject subject) {
        Arguments arguments = subject.arguments();
        List<Cases> factors = new ArrayList<>();
        for (String text : arguments.values(VARY)) {
            if (text.contains("=")) {
                Map.Entry<String, String> varied = SolverFlags.assignment(VARY, text);
                factors.add(StudyText.values(varied.getKey(), varied.getValue()));
            } else {
                factors.add(StudyText.allValues(text.strip(), subject.model().problem()));
            }
        }
        for (String file : arguments.values(SCENARIOS)) {
            factors.add(Cases.read(
                    SolverFlags.path(file), subject.model(), subject.request().encoding(), warning -> subject.console()
                            .tell(warning.render())));
        }
        if (arguments.has(SAMPLE)) {
            long draws = subject.number(DRAWS, DEFAULT_DRAWS, 1, MOST_DRAWS);
            factors.add(Cases.sample(distributions(arguments), draws, subject.seed()));
        } else if (arguments.has(DRAWS) || arguments.has(StudyCommand.SEED)) {
            throw new UsageException("--draws and --seed need a parameter to --sample.");
        }
        return factors.stream()
                .reduce(Cases::by)
                .orElseThrow(() -> new UsageException("Say what to sweep, with --vary, --scenarios or --sample."));
    }

    private static Map<String, Distribution> distributions(Arguments arguments) {
        Map<String, Distribution> distributions = new HashMap<>();
        for (String text : arguments.values(SAMPLE)) {
            Map.Entry<String, String> sampled = SolverFlags.assignment(SAMPLE, text);
            if (distributions.containsKey(sampled.getKey())) {
                throw new UsageException(sampled.getKey() + " is sampled twice.");
            }
            distributions.put(sampled.getKey(), StudyText.distribution(sampled.getValue()));
        }
        return distributions;
    }
}
