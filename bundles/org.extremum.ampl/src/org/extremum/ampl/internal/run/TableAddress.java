package org.extremum.ampl.internal.run;

import java.util.List;
import org.extremum.ampl.data.SheetFiles;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.TableLayout;
import org.extremum.core.text.Fault;

/** The file that a table declaration stands for. */
record TableAddress(String file) {
    static TableAddress of(Statement.Transfer transfer, ScalarEvaluator evaluator) {
        TableLayout table = transfer.table();
        List<String> strings = table.strings().stream().map(evaluator::text).toList();
        for (String string : strings) {
            if (SheetFiles.isSheet(string) && !string.endsWith(".tab")) {
                return new TableAddress(string);
            }
        }
        if (strings.size() > 1 && strings.get(0).equals("CSV")) {
            return new TableAddress(strings.get(1));
        }
        if (strings.contains("amplcsv")) {
            return new TableAddress(table.name() + ".csv");
        }
        throw new Fault(
                transfer,
                "The table " + table.name() + " is not in a CSV file. Databases and other forms"
                        + (strings.isEmpty() ? "" : " (" + strings.get(0) + ")") + " are not supported.");
    }
}
