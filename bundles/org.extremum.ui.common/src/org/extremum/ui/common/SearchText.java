package org.extremum.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.extremum.core.Progress;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Searches;
import org.extremum.report.RunSummary;
import org.extremum.run.Run;

/** A tree search's figures in words. */
public final class SearchText {
    private SearchText() {}

    /** Whether the measures of a report are those of a search. */
    public static boolean isSearch(Map<String, Double> measures) {
        return measures.containsKey(Progress.NODES);
    }

    /** @param best NaN while there is no feasible point */
    public static String standing(double best, Map<String, Double> measures) {
        double bound = measures.getOrDefault(Progress.BOUND, Double.NaN);
        if (Double.isNaN(best)) {
            return "There is no feasible point yet"
                    + (Double.isFinite(bound)
                            ? ", and the bound is " + Numbers.general(bound) + "."
                            : ", and no bound.");
        }
        String lead = "The best value is " + Numbers.general(best);
        return Double.isFinite(bound)
                ? lead + ", the bound " + Numbers.general(bound) + " and the gap "
                        + Numbers.percent(measures.getOrDefault(Progress.GAP, Double.NaN)) + "."
                : lead + ", with no bound yet.";
    }

    public static String nodes(Map<String, Double> measures) {
        return Numbers.count(measures.getOrDefault(Progress.NODES, 0.0).longValue(), "node") + " done, "
                + Numbers.count(measures.getOrDefault(Progress.OPEN, 0.0).longValue()) + " open";
    }

    /** The best value, the bound, the gap and the discrete variables of a finished run, as far as it has them. */
    public static List<String> figures(Run run) {
        Result result = run.result();
        List<String> figures = new ArrayList<>();
        if (Searches.stoppedWithPoint(result, run.tolerance())) {
            figures.add("best " + Numbers.general(result.lastPoint().objective()));
        }
        if (Searches.gaveBound(result)) {
            figures.add("bound " + Numbers.general(result.bound()));
        }
        if (Searches.gaveBound(result) && Double.isFinite(result.gap())) {
            figures.add("gap " + Numbers.percent(result.gap()));
        }
        Quantities variables = result.lastPoint().variables();
        if (variables.hasDiscrete()) {
            long count = IntStream.range(0, variables.size())
                    .filter(variables::isDiscrete)
                    .count();
            figures.add(Numbers.count(count, "discrete variable") + ", duals " + RunSummary.INTEGERS_FIXED);
        }
        return figures;
    }
}
