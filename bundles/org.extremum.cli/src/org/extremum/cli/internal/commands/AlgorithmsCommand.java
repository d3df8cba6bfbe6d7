package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.extremum.cli.internal.arguments.Arguments;
import org.extremum.cli.internal.arguments.Syntax;
import org.extremum.cli.internal.arguments.Syntax.Operands;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Option;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.report.Format;
import org.extremum.report.Page;

/** Lists the installed algorithms and their options, all from their own declarations. */
final class AlgorithmsCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "algorithms",
                "List the installed algorithms and their options.",
                new Operands("ID", false, "Describe only these."),
                List.of(SolverFlags.PLUGINS),
                List.of("extremum algorithms", "extremum algorithms naqvi-1"));
    }

    @Override
    public ExitCode run(Arguments arguments, Console console) throws IOException {
        List<AlgorithmDescriptor> algorithms =
                select(new SolverFlags(arguments, console).solver().algorithms(), arguments.operands());
        Page page = Format.TEXT.page(console.out(), "");
        Map<String, String> descriptions = new LinkedHashMap<>();
        // A family of algorithms shares its options, which are then listed once.
        Map<Map<String, String>, List<String>> idsByOptions = new LinkedHashMap<>();
        for (AlgorithmDescriptor algorithm : algorithms) {
            try {
                Map<String, String> options = describe(algorithm.options());
                idsByOptions
                        .computeIfAbsent(options, first -> new ArrayList<>())
                        .add(algorithm.id());
                descriptions.put(algorithm.id(), describe(algorithm));
            } catch (OptionException broken) {
                descriptions.put(algorithm.id(), "Cannot be used. " + broken.getMessage());
            }
        }
        page.paragraph("Algorithms (--algorithm ID)");
        page.facts(descriptions);
        page.paragraph("Options of every algorithm, with their defaults (--set KEY=VALUE)");
        page.facts(describe(Options.COMMON));
        for (Map.Entry<Map<String, String>, List<String>> family : idsByOptions.entrySet()) {
            if (!family.getKey().isEmpty()) {
                page.paragraph("Options of " + String.join(", ", family.getValue()));
                page.facts(family.getKey());
            }
        }
        page.finish();
        return ExitCode.SUCCESS;
    }

    private static List<AlgorithmDescriptor> select(List<AlgorithmDescriptor> installed, List<String> wanted) {
        List<String> ids = installed.stream().map(AlgorithmDescriptor::id).toList();
        for (String id : wanted) {
            if (!ids.contains(id)) {
                throw UsageException.unknown("algorithm", id, ids);
            }
        }
        return installed.stream()
                .filter(algorithm -> wanted.isEmpty() || wanted.contains(algorithm.id()))
                .toList();
    }

    private static String describe(AlgorithmDescriptor algorithm) {
        String abilities = algorithm.abilities().stream()
                .sorted()
                .map(ability -> ability.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .collect(Collectors.joining(", "));
        return algorithm.label() + ". " + algorithm.description() + "\n"
                + (abilities.isEmpty() ? "" : "Abilities: " + abilities + ". ") + "From " + algorithm.contributor()
                + ".";
    }

    private static Map<String, String> describe(List<Option<?>> options) {
        Map<String, String> descriptions = new LinkedHashMap<>();
        for (Option<?> option : options) {
            descriptions.put(withDefault(option), option.help() + "\nValue: " + option.rule() + ".");
        }
        return descriptions;
    }

    private static <T> String withDefault(Option<T> option) {
        return option.name() + "=" + option.format(option.defaultValue());
    }
}
