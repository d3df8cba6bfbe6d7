package org.extremum.cli.internal.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A command line as the AMPL Solver Library reads it: flags, the stub, and settings. */
final class CallLine {
    private static final String MARKER = "-AMPL";

    /** The stub and then the settings. */
    private final List<String> operands = new ArrayList<>();

    private boolean fromTool;
    private boolean asksForSol;
    private boolean echoes = true;
    private Optional<String> solFile = Optional.empty();

    CallLine(List<String> words) {
        boolean flagsEnded = false;
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            if (word.startsWith(MARKER)) {
                // After the marker, ls defers the solver's name until there is something to echo, and ln bans echoes.
                fromTool = true;
                echoes &= !word.startsWith(MARKER + "ln");
            } else if (flagsEnded) {
                operands.add(word);
            } else if ("--".equals(word)) {
                flagsEnded = true;
            } else if ("-s".equals(word)) {
                asksForSol = true;
            } else if ("-e".equals(word)) {
                echoes = false;
            } else if ("-o".equals(word) && at + 1 < words.size()) {
                solFile = Optional.of(words.get(++at));
            } else if (word.startsWith("-o") && word.length() > 2) {
                solFile = Optional.of(word.substring(2));
            } else {
                operands.add(word);
            }
        }
    }

    /** Whether the words can only be meant for the protocol. */
    boolean isUnmistakable() {
        for (String setting : settings()) {
            if (setting.toLowerCase(Locale.ROOT).contains("wantsol")) {
                return true;
            }
        }
        return needsSol();
    }

    /** Whether a modelling tool is calling, which prints the answer itself. */
    boolean isFromTool() {
        return fromTool;
    }

    /** Whether a .sol file is to be written, whatever {@code wantsol} says. */
    boolean needsSol() {
        return fromTool || asksForSol || solFile.isPresent();
    }

    /** Whether settings are repeated in the log. */
    boolean echoes() {
        return echoes;
    }

    /** Another name for the .sol file than the stub's. */
    Optional<String> solFile() {
        return solFile;
    }

    Optional<String> stub() {
        return operands.isEmpty() ? Optional.empty() : Optional.of(operands.get(0));
    }

    List<String> settings() {
        return operands.subList(Math.min(1, operands.size()), operands.size());
    }
}
