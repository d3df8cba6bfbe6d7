package org.extremum.ampl.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.syntax.DeclaredSuffix;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.value.ListedSet;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.ampl.internal.value.TupleTable;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numbers;

/** What one run knows about one symbol. */
public final class Entity {
    /** The tables, each of which is made on first use. For a set, a value is a number from {@link Store}. */
    public enum Layer {
        /** Values that a study puts in place of all others. */
        CHOSEN,
        /** Values from data, from {@code let} and from the solution. */
        GIVEN,
        /** Values worked out from the declaration. */
        COMPUTED,

        /** The duals of a variable's bounds. */
        REDUCED_COST
    }

    private static final int LAYERS = Layer.values().length;

    private final Symbol symbol;
    private final @Nullable TupleTable[] tables = new @Nullable TupleTable[LAYERS];
    private final List<Statement.Data> data = new ArrayList<>();
    private final Set<Entity> readers = new LinkedHashSet<>();
    private @Nullable TupleSet domain;
    private long dataDefault = TupleTable.ABSENT;
    private boolean listening;
    private boolean updatable;
    private int resets;
    private @Nullable Columns columns;
    private final Map<DeclaredSuffix, TupleTable> suffixes = new HashMap<>();

    Entity(Symbol symbol) {
        this.symbol = symbol;
    }

    public long get(Layer layer, long[] key) {
        TupleTable table = tables[layer.ordinal()];
        return table == null ? TupleTable.ABSENT : table.get(key);
    }

    public void put(Layer layer, long[] key, long value) {
        TupleTable table = table(layer);
        table.put(key, value);
        if (table.keys().size() > Limits.MEMBERS) {
            throw Fault.limit(symbol, symbol.name() + " has more than " + Numbers.count(Limits.MEMBERS) + " values.");
        }
    }

    public boolean has(Layer layer) {
        return tables[layer.ordinal()] != null;
    }

    TupleSet keys(Layer layer) {
        return has(layer) ? table(layer).keys() : new ListedSet(symbol.arity());
    }

    /** The value from data or from a command, if there is one. */
    public long given(long[] key) {
        long value = get(Layer.GIVEN, key);
        return value == TupleTable.ABSENT ? dataDefault : value;
    }

    /** Forgets its values, so that it takes data again and draws other random numbers. */
    void reset() {
        for (Layer layer : List.of(Layer.GIVEN, Layer.COMPUTED, Layer.REDUCED_COST)) {
            tables[layer.ordinal()] = null;
        }
        data.clear();
        suffixes.clear();
        dataDefault = TupleTable.ABSENT;
        resets++;
        changed();
    }

    int resets() {
        return resets;
    }

    /** Whether data may replace the values that it has. */
    boolean isUpdatable() {
        return updatable;
    }

    void setUpdatable(boolean updatable) {
        this.updatable = updatable;
    }

    TupleTable suffix(DeclaredSuffix suffix) {
        return suffixes.computeIfAbsent(suffix, key -> new TupleTable(symbol.arity()));
    }

    @Nullable
    Columns columns() {
        return columns;
    }

    void setColumns(Columns columns) {
        this.columns = columns;
    }

    /** Whether nothing at all gives it a value. */
    boolean isBlank() {
        return symbol.definition() == null
                && symbol.initial() == null
                && dataDefault == TupleTable.ABSENT
                && !has(Layer.GIVEN)
                && !has(Layer.CHOSEN);
    }

    /** The data statements that have run, which are checked once the index sets are known. */
    List<Statement.Data> data() {
        return data;
    }

    long dataDefault() {
        return dataDefault;
    }

    void setDataDefault(long value) {
        dataDefault = value;
    }

    @Nullable
    TupleSet domain() {
        return domain;
    }

    void setDomain(TupleSet domain) {
        this.domain = domain;
    }

    /** Asks to be told when something that the declaration mentions changes. */
    void listen(Store store) {
        if (!listening) {
            listening = true;
            for (Symbol dependency : symbol.dependencies()) {
                store.entity(dependency).readers.add(this);
            }
        }
    }

    /** Forgets all that was computed from this entity, however indirectly. */
    void changed() {
        if (readers.isEmpty()) {
            return;
        }
        Deque<Entity> stale = new ArrayDeque<>(readers);
        readers.clear();
        while (!stale.isEmpty()) {
            Entity entity = stale.pop();
            entity.tables[Layer.COMPUTED.ordinal()] = null;
            entity.domain = null;
            entity.columns = null;
            entity.listening = false;
            stale.addAll(entity.readers);
            entity.readers.clear();
        }
    }

    private TupleTable table(Layer layer) {
        TupleTable table = tables[layer.ordinal()];
        if (table == null) {
            table = new TupleTable(symbol.arity());
            tables[layer.ordinal()] = table;
        }
        return table;
    }
}
