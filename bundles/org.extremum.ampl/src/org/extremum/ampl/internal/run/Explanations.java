package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.ProductSet;
import org.extremum.ampl.internal.value.RangeSet;
import org.extremum.ampl.internal.value.Strings;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;

/** Words for bad subscripts and missing data. */
final class Explanations {
    static final String MOD = " As in AMPL, -1 mod 7 is -1, where MathProg has 6. Add the divisor before taking mod.";

    private static final int LONGEST_QUOTED = 60;
    private static final int MOST_LISTED = 6;

    private final SourceSet sources;
    private final Strings strings;

    Explanations(SourceSet sources, Strings strings) {
        this.sources = sources;
        this.strings = strings;
    }

    static Fault noData(Symbol symbol) {
        return new Fault(symbol, "The " + symbol.kind().noun() + " " + symbol.name() + " has no data.");
    }

    Fault noValue(Symbol symbol, long[] key, Located place) {
        return new Fault(
                place, strings.label(symbol.name(), key) + " has no data, and " + symbol.name() + " has no default.");
    }

    Fault badSubscript(Symbol symbol, long[] key, TupleSet domain, Located place) {
        Indexing indexing = symbol.indexing();
        String lead = strings.label(symbol.name(), key) + " does not exist: ";
        if (indexing.isProduct()) {
            boolean single = indexing.terms().length == 1;
            List<TupleSet> factors = single ? List.of(domain) : ((ProductSet) domain).factors();
            int offset = 0;
            for (int i = 0; i < factors.size(); i++) {
                long[] part =
                        Arrays.copyOfRange(key, offset, offset + factors.get(i).dimension());
                if (!factors.get(i).contains(part)) {
                    return new Fault(
                            place, lead + notIn(part, indexing.terms()[i].set(), factors.get(i)) + aboutMod(place));
                }
                offset += part.length;
            }
        }
        return new Fault(place, lead + notIn(key, indexing, domain));
    }

    /** A cyclic subscript that works in MathProg falls below its range in AMPL. */
    private String aboutMod(Located place) {
        return quote(place).matches("(?s).*-.*\\)\\s*mod\\b.*") ? MOD : "";
    }

    /** Says that a tuple is not in a set, both as the set is written and as it turns out. */
    String notIn(long[] tuple, Tree written, TupleSet set) {
        String text = quote(written);
        String contents = set.size() == TupleSet.ENDLESS ? text : contents(set);
        return strings.quote(tuple) + " is not in " + text
                + (contents.equals(text) ? "." : ", which is " + contents + ".");
    }

    String quote(Located place) {
        return sources.quote(place, LONGEST_QUOTED);
    }

    private String contents(TupleSet set) {
        if (set.size() == 0) {
            return "empty";
        }
        if (set instanceof RangeSet range) {
            String step = range.step() == 1 ? "" : " by " + Members.text(range.step());
            return strings.quote(set.get(0)) + ".." + strings.quote(set.get(set.size() - 1)) + step;
        }
        List<String> members = new ArrayList<>();
        for (int i = 0; i < Math.min(set.size(), MOST_LISTED); i++) {
            members.add(strings.quote(set.get(i)));
        }
        return "{" + String.join(", ", members) + (set.size() > MOST_LISTED ? ", ...}" : "}");
    }
}
