package org.extremum.ampl.nl;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntFunction;

/** The names in a .col or .row file, one a line, or AMPL's generic names such as {@code _svar[1]} without it. */
final class NameFile implements IntFunction<String> {
    private final String generic;
    private final List<String> names;

    /**
     * A file whose names do not fit the model is left over from another. Wrong names would be worse than none.
     *
     * @param count the names wanted
     * @param spare how many more may follow, as objectives follow constraints
     */
    NameFile(byte[] bytes, int count, int spare, String generic) {
        this.generic = generic;
        List<String> lines = lines(bytes);
        boolean fits =
                lines.size() >= count && lines.size() <= count + spare && new HashSet<>(lines).size() == lines.size();
        names = fits ? lines : List.of();
    }

    @Override
    public String apply(int index) {
        return index < names.size() ? names.get(index) : generic + "[" + (index + 1) + "]";
    }

    private static List<String> lines(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') >= 0) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        List<String> lines = new ArrayList<>();
        for (String line : text.replace('\r', '\n').split("\n")) {
            if (!line.isBlank()) {
                lines.add(line.strip());
            }
        }
        return lines;
    }
}
