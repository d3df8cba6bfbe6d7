package org.extremum.ampl.difference;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.extremum.ampl.Sources;
import org.extremum.ampl.data.SheetFiles;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.source.SheetName;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.ampl.internal.source.TextFiles;

/** Goes between one of a model's files and the text that {@link Sources} has for it. */
public final class SourceText {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private SourceText() {}

    /**
     * The text that a solve would read now. Empty if it could not.
     *
     * @param legacy the encoding of the files that are not in Unicode, if the user has named one
     */
    public static Optional<String> read(String name, Optional<Charset> legacy) {
        try {
            if (!Files.isRegularFile(file(name))) {
                return Optional.empty();
            }
            SourceSet files = legacy.isPresent() ? new SourceSet(Map.of(), legacy.get()) : new SourceSet(Map.of());
            return Optional.of(
                    isCompiled(name)
                            ? Files.readString(file(name), StandardCharsets.ISO_8859_1)
                            : files.include(name).text());
        } catch (IOException | InvalidPathException unreadable) {
            return Optional.empty();
        }
    }

    /** The bytes of a text, in the encoding of the file that it replaces if that can hold it, and else in UTF-8. */
    public static byte[] encode(String name, String text, byte[] replaced, Optional<Charset> legacy) {
        if (isCompiled(name)) {
            return text.getBytes(StandardCharsets.ISO_8859_1);
        }
        Charset detected = TextFiles.charset(replaced);
        Charset charset = detected.name().startsWith("UTF") ? detected : legacy.orElse(detected);
        String marked = (new String(replaced, charset).startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "") + text;
        return marked.getBytes(charset.newEncoder().canEncode(marked) ? charset : StandardCharsets.UTF_8);
    }

    /** The file on the disk: for a sheet, its workbook. */
    public static Path file(String name) {
        return Path.of(SheetName.of(name).map(SheetName::workbook).orElse(name));
    }

    /** Whether it is a workbook or one of its sheets, which cannot be made again from their text. */
    public static boolean isWorkbook(String name) {
        return SheetName.of(name).isPresent();
    }

    /** Without the folder. */
    public static String shortName(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** Stands in for a text that is too long to keep. Comments and spacing do not change it. */
    public static String digest(String name, String text) {
        StringBuilder essence = new StringBuilder();
        if (isLanguage(name, text)) {
            Lexer lexer = new Lexer(text);
            lexer.setData(isData(name));
            for (lexer.readFrom(0); lexer.kind() != Lexer.Kind.END; lexer.readFrom(lexer.end())) {
                essence.append(text, lexer.start(), lexer.end()).append(' ');
            }
        } else {
            essence.append(text.lines().filter(line -> !line.isBlank()).collect(Collectors.joining("\n")));
        }
        return new Sources(name, List.of(), Map.of(name, essence.toString())).fingerprint();
    }

    static boolean isLanguage(String name, String text) {
        return !isCompiled(name) && !SheetFiles.isSheet(name, text);
    }

    static boolean isData(String name) {
        return name.matches("(?is).*\\.(dat|txt|tab)");
    }

    private static boolean isCompiled(String name) {
        return name.matches("(?is).*\\.(nl|col|row)");
    }
}
