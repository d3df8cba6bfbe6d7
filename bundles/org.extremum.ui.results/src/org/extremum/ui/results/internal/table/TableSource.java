package org.extremum.ui.results.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.run.history.Entry;
import org.extremum.run.inspect.Figure;

/** What a {@link TablePage} shows. Whatever takes {@code cancelled} is called off the display's thread. */
public interface TableSource {
    /** The rows in one of the scopes, and what should be said of them. */
    record Listed(NamedRows rows, IntPredicate admits, String note) {}

    /** One declaration, and what should be said of it. */
    record Chosen(Tabulation values, String note) {}

    /** What a row is, in the singular. */
    String noun();

    /** The choices of rows for a list. */
    List<String> scopes();

    /** The figures that a grid can show. */
    List<Figure> figures();

    boolean hasTerms();

    boolean suits(Entry entry);

    /** The list, if it takes no time to make. */
    Optional<Listed> listAtOnce(Entry entry, int scope);

    Listed list(Entry entry, int scope, BooleanSupplier cancelled);

    /** The declarations that are worth a grid of their own. */
    List<String> grids(Entry entry, BooleanSupplier cancelled);

    Optional<Chosen> grid(Entry entry, String name, Figure figure, BooleanSupplier cancelled);
}
