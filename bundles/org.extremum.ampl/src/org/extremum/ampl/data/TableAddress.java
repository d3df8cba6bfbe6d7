package org.extremum.ampl.data;

import java.util.List;
import java.util.Optional;
import org.extremum.ampl.internal.source.SheetName;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.core.text.Fault;

/** Finds the file that the strings of a table declaration stand for. */
public final class TableAddress {
    private TableAddress() {}

    /** The name of a CSV file or of a workbook's sheet; empty for any other kind of table. */
    public static Optional<String> of(String table, List<String> strings) {
        for (int i = 0; i < strings.size(); i++) {
            String string = strings.get(i);
            Optional<SheetName> workbook = SheetName.of(string);
            if (workbook.isPresent() && workbook.get().sheet().isEmpty()) {
                boolean named = i + 1 < strings.size() && !strings.get(i + 1).matches("verbose|2D|.*=.*");
                return Optional.of(new SheetName(string, named ? strings.get(i + 1) : table).toString());
            }
            if (SheetFiles.isSheet(string) && !string.endsWith(".tab")) {
                return Optional.of(string);
            }
        }
        if (strings.size() > 1 && strings.get(0).equals("CSV")) {
            return Optional.of(strings.get(1));
        }
        if (strings.contains("amplxl")) {
            return Optional.of(new SheetName(table + ".xlsx", table).toString());
        }
        return strings.contains("amplcsv") ? Optional.of(table + ".csv") : Optional.empty();
    }

    /** @throws Fault for a kind of table that is not supported */
    public static String require(Statement.Transfer transfer, List<String> strings) {
        String name = transfer.table().name();

        return of(name, strings)
                .orElseThrow(() -> new Fault(
                        transfer,
                        "The table " + name + " is not in a CSV file or an .xlsx workbook. Databases and other forms"
                                + (strings.isEmpty() ? "" : " (" + strings.get(0) + ")") + " are not supported."));
    }
}
