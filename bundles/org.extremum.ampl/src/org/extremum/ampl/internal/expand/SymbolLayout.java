package org.extremum.ampl.internal.expand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.value.Strings;
import org.extremum.ampl.internal.value.TupleSet;

/** Which member of which symbol each variable, or each constraint, of the problem is. */
public final class SymbolLayout implements IntFunction<String> {
    /**
     * The members of one symbol.
     *
     * @param positions the place of each in the domain, or empty if none is left out
     */
    private record Block(Symbol symbol, TupleSet domain, int[] positions) {}

    private final Strings strings;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Integer> firsts = new ArrayList<>();
    private int size;

    SymbolLayout(Strings strings) {
        this.strings = strings;
    }

    void add(Symbol symbol, TupleSet domain, int[] positions, int count) {
        if (count > 0) {
            blocks.add(new Block(symbol, domain, count == domain.size() ? new int[0] : positions));
            firsts.add(size);
            size += count;
        }
    }

    public int size() {
        return size;
    }

    public Symbol symbol(int index) {
        return blocks.get(blockOf(index)).symbol();
    }

    /** The name. */
    @Override
    public String apply(int index) {
        int number = blockOf(index);
        Block block = blocks.get(number);
        int offset = index - firsts.get(number);
        long[] key = block.domain().get(block.positions().length == 0 ? offset : block.positions()[offset]);
        return strings.label(block.symbol().name(), key);
    }

    private int blockOf(int index) {
        int found = Collections.binarySearch(firsts, Objects.checkIndex(index, size));
        return found >= 0 ? found : -found - 2;
    }
}
