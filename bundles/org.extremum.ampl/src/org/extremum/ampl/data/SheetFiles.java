package org.extremum.ampl.data;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.extremum.ampl.internal.parse.Keywords;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.source.SheetName;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.tables.Field;
import org.extremum.tables.SheetText;

/** Tells tables, as spreadsheets save them, from files of data statements. */
public final class SheetFiles {
    private static final Pattern TABLE = Pattern.compile("(?is).*\\.(csv|tsv)");

    /** Spreadsheets save tab-separated text under these, and people save data statements under them too. */
    private static final Pattern EITHER = Pattern.compile("(?is).*\\.(txt|tab)");

    private SheetFiles() {}

    /** Whether a file of this name can be a table. */
    public static boolean isSheet(String name) {
        return TABLE.matcher(name).matches()
                || SheetName.of(name).isPresent()
                || EITHER.matcher(name).matches();
    }

    public static boolean isSheet(SourceFile file) {
        return isSheet(file.name(), file.text());
    }

    public static boolean isSheet(String name, String text) {
        if (!EITHER.matcher(name).matches()) {
            return isSheet(name);
        }
        Lexer lexer = new Lexer(text);
        lexer.readFrom(0);
        boolean statement = Keywords.STATEMENTS.contains(lexer.text())
                && (text.contains(";") || lexer.text().equals("include"));
        return lexer.kind() != Lexer.Kind.END && !statement;
    }

    /** A file that may hold several tables. */
    static SheetText text(SourceFile file) {
        return SheetText.of(file.text(), file.base(), SheetName.of(file.name()).isPresent());
    }

    /** A file of one table, given how well a row would do as its header. */
    static SheetText text(SourceFile file, ToIntFunction<List<Field>> fit) {
        return SheetText.of(file.text(), file.base(), SheetName.of(file.name()).isPresent(), fit);
    }

    /** The name of a workbook's sheet, or that of a file without its folder and its extension. */
    static String title(SourceFile file) {
        Optional<SheetName> sheet = SheetName.of(file.name());
        if (sheet.isPresent()) {
            return sheet.get().title();
        }
        return file.name().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.\\w+$", "");
    }
}
