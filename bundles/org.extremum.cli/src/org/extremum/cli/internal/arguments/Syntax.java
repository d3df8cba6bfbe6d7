package org.extremum.cli.internal.arguments;

import java.util.List;
import java.util.Optional;

/**
 * What a command accepts. Parsing and help both come from this one declaration.
 *
 * @param command its name
 * @param summary a line on what it does
 * @param operands what follows the name, apart from flags
 * @param flags in the order of the help
 * @param examples whole command lines
 */
public record Syntax(String command, String summary, Operands operands, List<Flag> flags, List<String> examples) {
    /**
     * The words that are not flags. There may be any number.
     *
     * @param label stands for one in the help
     * @param required whether there must be at least one
     * @param help a sentence or two
     */
    public record Operands(String label, boolean required, String help) {
        /** For a command that takes none. */
        public static final Operands NONE = new Operands("", false, "");
    }

    /**
     * Reads the words after the command's name.
     *
     * @return nothing if they ask for help
     * @throws UsageException if they break this syntax
     */
    public Optional<Arguments> parse(List<String> words) {
        // A plainly correct command line is read without picocli, whose cost docs/performance.md gives.
        Optional<Arguments> plain = PlainReader.read(this, words);
        return plain.isPresent() ? plain : Picocli.parse(this, words);
    }

    public String help() {
        return Picocli.help(this);
    }
}
