package org.extremum.cli.internal.arguments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses, finds fault and lays out help with picocli. */
final class Picocli {
    private static final int HELP_WIDTH = 100;
    private static final int FLAG_COLUMN_WIDTH = 28;

    private Picocli() {}

    static Optional<Arguments> parse(Syntax syntax, List<String> words) {
        ParseResult parsed;
        try {
            parsed = commandLine(syntax).parseArgs(words.toArray(new String[0]));
        } catch (UnmatchedArgumentException unmatched) {
            throw unknownFlag(syntax, unmatched);
        } catch (ParameterException wrong) {
            throw usage(syntax, String.valueOf(wrong.getMessage()));
        }
        if (parsed.isUsageHelpRequested()) {
            return Optional.empty();
        }
        List<String> operands =
                parsed.commandSpec().positionalParameters().get(0).stringValues();
        if (operands.isEmpty() && syntax.operands().required()) {
            throw usage(syntax, "Name at least one " + syntax.operands().label());
        }
        Map<String, List<String>> values = new HashMap<>();
        for (Flag flag : syntax.flags()) {
            if (parsed.hasMatchedOption(flag.name())) {
                OptionSpec option = parsed.matchedOption(flag.name());
                if (flag.takesValue() || Boolean.TRUE.equals(option.getValue())) {
                    values.put(flag.name(), flag.takesValue() ? option.stringValues() : List.of());
                }
            }
        }
        return Optional.of(new Arguments(operands, values));
    }

    static String help(Syntax syntax) {
        return commandLine(syntax).getUsageMessage(Ansi.OFF).stripTrailing();
    }

    private static UsageException unknownFlag(Syntax syntax, UnmatchedArgumentException unmatched) {
        if (unmatched.getUnmatched().isEmpty()) {
            return usage(syntax, String.valueOf(unmatched.getMessage()));
        }
        List<String> names = new ArrayList<>();
        for (Flag flag : syntax.flags()) {
            names.add(flag.name());
        }
        names.add("--help");
        return UsageException.unknown("flag", unmatched.getUnmatched().get(0).split("=", 2)[0], names);
    }

    private static UsageException usage(Syntax syntax, String fault) {
        String sentence = Character.toUpperCase(fault.charAt(0)) + fault.substring(1);
        return new UsageException(sentence + ". See 'extremum " + syntax.command() + " --help'.");
    }

    private static CommandLine commandLine(Syntax syntax) {
        CommandSpec command = CommandSpec.create().name("extremum " + syntax.command());
        // A missing operand is looked for last, since a mistyped flag is the likelier fault.
        command.addPositional(PositionalParamSpec.builder()
                .paramLabel(syntax.operands().label() + "...")
                .hideParamSyntax(true)
                .hidden(syntax.operands() == Syntax.Operands.NONE)
                .arity("0..*")
                .type(String[].class)
                .description(syntax.operands().help())
                .build());
        for (Flag flag : syntax.flags()) {
            command.addOption(option(flag));
        }
        command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        String operands = syntax.operands().label() + "...";
        String shown = syntax.operands().required() ? " " + operands : " [" + operands + "]";
        command.usageMessage()
                .customSynopsis(
                        command.name() + (syntax.operands() == Syntax.Operands.NONE ? "" : shown) + " [FLAG]...")
                .description(syntax.summary(), "")
                .sortOptions(false)
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(FLAG_COLUMN_WIDTH)
                .footerHeading("%nExamples:%n")
                .footer(syntax.examples().stream()
                        .map(example -> "  " + example)
                        .toArray(String[]::new));
        return new CommandLine(command).setExpandAtFiles(false);
    }

    private static OptionSpec option(Flag flag) {
        OptionSpec.Builder option = OptionSpec.builder(flag.name());
        if (flag.takesValue()) {
            option.paramLabel(flag.label()).arity("1").type(flag.repeatable() ? String[].class : String.class);
        }
        return option.description(flag.help() + (flag.repeatable() ? " May be repeated." : ""))
                .build();
    }
}
