package org.extremum.run.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.extremum.core.Quantities;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Activity;
import org.extremum.run.IndexedVariable;

/**
 * Finds the rows and the columns whose derivatives are badly scaled, and blames each fault once: first on whole rows,
 * then on whole columns, and only then on the spread within them. Fixed variables are not judged.
 */
public final class ScalingAdvice {
    /** Derivatives are too large from here on, and too small from its reciprocal down. */
    public static final double EXTREME = 1e4;

    /** The largest derivative of a row or a column may be less than this many times its least. */
    public static final double SPREAD = 1e6;

    /** What can be wrong with a row or a column, the gravest first. */
    public enum Flaw {
        UNDEFINED,
        LARGE,
        SMALL,
        WIDE,
        FLAT
    }

    /**
     * The members of one declaration that have one flaw.
     *
     * @param name of the worst of them
     * @param sentence follows the name
     */
    public record Warning(String name, boolean ofRows, Flaw flaw, int count, String sentence) {}

    /** The least and the largest magnitude in each row, or in each column. */
    private record Extremes(double[] least, double[] most) {
        boolean has(int line, Flaw flaw) {
            return most[line] > 0
                    && switch (flaw) {
                        case LARGE -> least[line] >= EXTREME;
                        case SMALL -> most[line] <= 1 / EXTREME;
                        default -> most[line] >= SPREAD * least[line];
                    };
        }

        double badness(int line, Flaw flaw) {
            return flaw == Flaw.LARGE ? most[line] : flaw == Flaw.SMALL ? 1 / least[line] : most[line] / least[line];
        }
    }

    private final Sparsity matrix;
    private final BitSet blamedRows = new BitSet();
    private final BitSet blamedColumns = new BitSet();
    private final List<Warning> warnings = new ArrayList<>();

    private ScalingAdvice(Sparsity matrix) {
        this.matrix = matrix;
    }

    /** @param tolerance tells which constraints are active */
    public static List<Warning> on(Sparsity matrix, double tolerance) {
        ScalingAdvice advice = new ScalingAdvice(matrix);
        advice.findDegenerateRows(tolerance);
        advice.judge(true, Flaw.LARGE, Flaw.SMALL);
        advice.judge(false, Flaw.LARGE, Flaw.SMALL);
        advice.judge(true, Flaw.WIDE);
        advice.judge(false, Flaw.WIDE);
        advice.warnings.sort(Comparator.comparing(Warning::flaw));
        return List.copyOf(advice.warnings);
    }

    private boolean isFixed(int column) {
        return matrix.columns().bounds().isFixed(column);
    }

    private void findDegenerateRows(double tolerance) {
        BitSet undefined = new BitSet();
        BitSet moving = new BitSet();
        BitSet sloped = new BitSet();
        matrix.visit(0, matrix.rows().size(), (row, column, entry) -> {
            if (!isFixed(column)) {
                moving.set(row);
                undefined.set(row, undefined.get(row) || !Double.isFinite(matrix.value(entry)));
                sloped.set(row, sloped.get(row) || !matrix.vanishes(entry));
            }
        });
        for (List<Integer> rows : byDeclaration(matrix.rows(), undefined::get)) {
            warn(true, Flaw.UNDEFINED, rows.get(0), rows.size(), "has a derivative that is not finite here.");
        }
        IntPredicate flat = row -> moving.get(row)
                && !sloped.get(row)
                && Activity.of(matrix.rows(), row, tolerance).isActive();
        for (List<Integer> rows : byDeclaration(matrix.rows(), flat)) {
            warn(
                    true,
                    Flaw.FLAT,
                    rows.get(0),
                    rows.size(),
                    "is active, but all its derivatives vanish here, so its dual says little.");
        }
        blamedRows.or(undefined);
    }

    private void judge(boolean ofRows, Flaw... flaws) {
        Extremes extremes = extremes(ofRows);
        for (Flaw flaw : flaws) {
            for (List<Integer> lines : byDeclaration(lines(ofRows), line -> extremes.has(line, flaw))) {
                int worst = lines.stream()
                        .max(Comparator.comparingDouble(line -> extremes.badness(line, flaw)))
                        .orElseThrow();
                warn(
                        ofRows,
                        flaw,
                        worst,
                        lines.size(),
                        sentence(ofRows, flaw, extremes.least[worst], extremes.most[worst]));
                lines.forEach((ofRows ? blamedRows : blamedColumns)::set);
            }
        }
    }

    /** Of the derivatives that nothing has been blamed for yet. */
    private Extremes extremes(boolean ofRows) {
        double[] least = new double[lines(ofRows).size()];
        double[] most = new double[least.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        matrix.visit(0, matrix.rows().size(), (row, column, entry) -> {
            if (!blamedRows.get(row) && !blamedColumns.get(column) && !isFixed(column) && !matrix.vanishes(entry)) {
                int line = ofRows ? row : column;
                least[line] = Math.min(least[line], Math.abs(matrix.value(entry)));
                most[line] = Math.max(most[line], Math.abs(matrix.value(entry)));
            }
        });
        return new Extremes(least, most);
    }

    private static String sentence(boolean ofRows, Flaw flaw, double least, double most) {
        String range = Numbers.brief(least).equals(Numbers.brief(most))
                ? Numbers.brief(most)
                : Numbers.brief(least) + " to " + Numbers.brief(most);
        if (flaw == Flaw.WIDE) {
            return "has derivatives from " + range + ". Look at the units of its "
                    + (ofRows ? "variables." : "constraints.");
        }
        boolean large = flaw == Flaw.LARGE;
        String factor = "1e" + Math.abs(Math.round((Math.log10(least) + Math.log10(most)) / 2));
        String cure = ofRows
                ? (large ? "Divide" : "Multiply") + " it by about " + factor
                : "Measure it in a unit about " + factor + " times " + (large ? "smaller" : "larger");
        return "has only " + (large ? "large" : "small") + " derivatives (" + range + "). " + cure + ".";
    }

    private void warn(boolean ofRows, Flaw flaw, int line, int count, String sentence) {
        String name = lines(ofRows).name(line);
        String others = count == 1
                ? ""
                : " The same goes for " + Numbers.count(count - 1) + " more of " + IndexedVariable.declaredName(name)
                        + ".";
        warnings.add(new Warning(name, ofRows, flaw, count, sentence + others));
    }

    private Quantities lines(boolean ofRows) {
        return ofRows ? matrix.rows() : matrix.columns();
    }

    private static Iterable<List<Integer>> byDeclaration(Quantities lines, IntPredicate chosen) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            if (chosen.test(line)) {
                groups.computeIfAbsent(IndexedVariable.declaredName(lines.name(line)), name -> new ArrayList<>())
                        .add(line);
            }
        }
        return groups.values();
    }
}
