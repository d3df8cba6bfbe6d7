package org.extremum.run;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extremum.ampl.editing.Recognition;

/**
 * The files that a model names, itself or through those that it includes. They are found in the text, so that a model
 * with errors has them too, and a script need not be run.
 */
public final class NamedFiles {
    private static final Pattern WORD =
            Pattern.compile("#[^\\n]*|/\\*(?s:.*?)\\*/|\"([^\"\\n]*)\"|'([^'\\n]*)'|([^\\s;,\"'#<>(){}]+|[<(])");
    private static final Pattern FILE_NAME = Pattern.compile(".+\\.\\p{Alpha}\\w*");
    private static final Set<String> INCLUDING = Set.of("include", "model", "commands", "data");

    private final Path model;
    private final Optional<Charset> encoding;
    private final Set<Path> scanned = new HashSet<>();
    private final Set<String> named = new HashSet<>();
    private boolean computesNames;

    public NamedFiles(Request request) {
        model = Path.of(request.model()).toAbsolutePath();
        encoding = request.encoding();
        add(model, true);
        for (Path data : request.data()) {
            add(Path.of(withoutSheet(data.toString())), true);
        }
    }

    /** Whether the file is the model, its data, or named in one of them. */
    public boolean contains(Path file) {
        return named.contains(key(file));
    }

    /** Also true of any model or data file if some name is computed, or is left to a table's default. */
    public boolean mayRead(Path file) {
        return contains(file)
                || computesNames && (ModelFiles.isModel(file) || ModelFiles.isDataOrTable(file.toString()));
    }

    private void add(Path file, boolean included) {
        named.add(key(file));
        boolean hasCommands = !file.toString().matches("(?is).*\\.(nl|csv|tsv|ods|xls.?)");
        if (included && hasCommands && Files.isRegularFile(file) && scanned.add(real(file))) {
            scan(file);
        }
    }

    private void scan(Path file) {
        String previous = "";
        boolean reading = false;
        for (Matcher words = WORD.matcher(text(file)); words.find(); ) {
            String word =
                    words.group(1) != null ? words.group(1) : words.group(2) != null ? words.group(2) : words.group(3);
            if (word == null) {
                continue;
            }
            boolean included = INCLUDING.contains(previous);
            computesNames |=
                    "table".equals(word) || (included || reading && "<".equals(previous)) && word.matches("\\(|\\$.*");
            reading |= "read".equals(word);
            if (included || FILE_NAME.matcher(withoutSheet(word)).matches()) {
                addName(withoutSheet(word).replace('\\', '/'), file, included);
            }
            previous = word;
        }
    }

    /** Wherever the reader would look for it. */
    private void addName(String name, Path namedIn, boolean included) {
        try {
            add(namedIn.resolveSibling(name), included);
            add(model.resolveSibling(name), included);
            if (!Files.exists(namedIn.resolveSibling(name)) && !Files.exists(model.resolveSibling(name))) {
                add(Path.of(name), included);
                add(namedIn.resolveSibling(name.substring(name.lastIndexOf('/') + 1)), included);
            }
        } catch (InvalidPathException noFileName) {
            // A text such as a format for printf.
        }
    }

    private String text(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            Charset detected = Recognition.charset(bytes).orElse(StandardCharsets.UTF_8);
            Charset charset = detected.name().startsWith("UTF") ? detected : encoding.orElse(detected);
            return new String(bytes, charset).replace("\uFEFF", "");
        } catch (IOException unreadable) {
            // The run will say what is wrong with it.
            return "";
        }
    }

    private static String withoutSheet(String name) {
        return name.indexOf('#') < 0 ? name : name.replaceFirst("(?is)(\\.xls[xm])#.*", "$1");
    }

    /** The reader forgives the wrong case. */
    private static String key(Path file) {
        return real(file).toString().toLowerCase(Locale.ROOT);
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize();
        }
    }
}
