package org.extremum.ampl.nl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntFunction;

/** The names in a .col or .row file, one a line, or AMPL's generic names such as {@code _svar[1]} without it. */
final class NameFile implements IntFunction<String> {
    private final String generic;
    private final List<String> names;

    /**
     * A file that cannot be read, or whose names do not fit the model, is left over from another model. Wrong names
     * would be worse than none.
     *
     * @param count the names wanted
     * @param spare how many more may follow, as objectives follow constraints
     */
    NameFile(Path file, int count, int spare, String generic) {
        this.generic = generic;
        List<String> lines = Files.isRegularFile(file) ? lines(file) : List.of();
        boolean fits =
                lines.size() >= count && lines.size() <= count + spare && new HashSet<>(lines).size() == lines.size();
        names = fits ? lines : List.of();
    }

    @Override
    public String apply(int index) {
        return index < names.size() ? names.get(index) : generic + "[" + (index + 1) + "]";
    }

    private static List<String> lines(Path file) {
        List<String> lines = new ArrayList<>();
        try {
            byte[] bytes = FileBytes.read(file, FileBytes.MOST_BYTES);
            String text = new String(bytes, StandardCharsets.UTF_8);
            if (text.indexOf('\uFFFD') >= 0) {
                text = new String(bytes, "windows-1252");
            }
            for (String line : text.replace('\r', '\n').split("\n")) {
                if (!line.isBlank()) {
                    lines.add(line.strip());
                }
            }
        } catch (IOException e) {
            return List.of();
        }
        return lines;
    }
}
