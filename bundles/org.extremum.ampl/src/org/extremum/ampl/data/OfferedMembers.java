package org.extremum.ampl.data;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;

/** The members that tables give to one set. They keep the order in which they stand, whichever is read first. */
final class OfferedMembers {
    /**
     * Where a member first stands, by its table's position and then in the order of reading.
     *
     * @param shared whether several tables have it
     */
    record Offer(Located place, long table, long turn, boolean shared) {}

    private final Symbol set;
    private final Map<List<Object>, Offer> offers = new LinkedHashMap<>();
    private long turns;

    OfferedMembers(Symbol set) {
        this.set = set;
    }

    void add(List<Object> member, Located place, long table) {
        Offer other = offers.get(member);
        if (other == null || table < other.table()) {
            offers.put(member, new Offer(place, table, turns++, other != null));
        } else if (table > other.table() && !other.shared()) {
            offers.put(member, new Offer(other.place(), other.table(), other.turn(), true));
        }
    }

    Stream<List<Object>> matching(Predicate<Offer> counted) {
        return offers.entrySet().stream()
                .filter(member -> counted.test(member.getValue()))
                .map(Map.Entry::getKey);
    }

    Statement contents(Consumer<Fault> warnings) {
        DataRows rows = new DataRows(set.dimension());
        offers.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparingLong(Offer::table).thenComparingLong(Offer::turn)))
                .forEach(member ->
                        rows.add(member.getKey().toArray(), member.getValue().place()));
        warnOfLookAlikes(rows, warnings);
        return new Statement.Contents(set, List.of(), rows, set.start(), set.end());
    }

    /** A spreadsheet's lookups ignore case, so its user seldom notices a name that is spelt in two ways. */
    private void warnOfLookAlikes(DataRows rows, Consumer<Fault> warnings) {
        Map<String, String> spellings = new HashMap<>();
        for (int row = 0; row < rows.size() && rows.width() == 1; row++) {
            if (rows.cell(row, 0) instanceof String name && name.length() > 2) {
                String earlier = spellings.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
                if (earlier != null) {
                    warnings.accept(new Fault(
                            rows.place(row),
                            earlier + " and " + name + " are taken for two members of " + set.name() + "."));
                }
            }
        }
    }
}
