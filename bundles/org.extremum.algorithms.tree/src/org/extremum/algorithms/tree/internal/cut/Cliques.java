package org.extremum.algorithms.tree.internal.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.algorithms.tree.internal.relax.Implication;
import org.extremum.core.formula.Interval;
import org.extremum.linalg.arrays.CompressedRows;

/** Sets of binaries and their negations, of which at most one can hold. A literal is twice a column, plus its value. */
final class Cliques {
    private static final int MOST_STARTS = 200;
    private static final double LEAST_EXCESS = 0.02;

    private final Gauge gauge;

    /** For each literal, those that it excludes. */
    private final int[][] conflicts;

    /** For each literal, how many members of the growing clique exclude it. */
    private final int[] votes;

    Cliques(Gauge gauge, List<Implication> implications) {
        this.gauge = gauge;
        votes = new int[2 * gauge.point().length];
        IntStream.Builder ends = IntStream.builder();
        for (Implication implication : implications) {
            for (int value = 0; value <= 1 && gauge.box().isBinary(implication.column()); value++) {
                Interval range = implication.range(value == 1);
                if (range.isPoint()) {
                    ends.add(2 * implication.binary() + value).add(2 * implication.column() + (range.isZero() ? 1 : 0));
                }
            }
        }
        int[] pairs = ends.build().toArray();
        CompressedRows byLiteral = CompressedRows.group(pairs.length, votes.length, k -> pairs[k]);
        conflicts = new int[votes.length][];
        for (int literal = 0; literal < votes.length; literal++) {
            int[] others = new int[byLiteral.length(literal)];
            int count = 0;
            for (int k = 0; k < others.length; k++) {
                int other = pairs[byLiteral.get(literal, k) ^ 1];
                others[count] = other;
                count += votes[other] == literal + 1 ? 0 : 1;
                votes[other] = literal + 1;
            }
            conflicts[literal] = Arrays.copyOf(others, count);
        }
        Arrays.fill(votes, 0);
        gauge.spend(4L * pairs.length);
    }

    private double weight(int literal) {
        return literal % 2 == 1 ? gauge.point()[literal / 2] : 1 - gauge.point()[literal / 2];
    }

    void run(Combination cut, Selection selection, long allowance) {
        long end = gauge.work() + allowance;
        BitSet covered = new BitSet();
        for (int literal = 0, starts = 0; literal < votes.length && starts < MOST_STARTS; literal++) {
            boolean fit = conflicts[literal].length > 1 && gauge.isFractionalBinary(literal / 2);
            if (fit && !covered.get(literal) && gauge.work() < end) {
                starts++;
                List<Integer> clique = grow(literal);
                if (clique.stream().mapToDouble(this::weight).sum() > 1 + LEAST_EXCESS) {
                    clique.forEach(covered::set);
                    offer(clique, cut, selection);
                }
            }
        }
    }

    /** Greedily, by weight. Those of no weight are taken only once the clique is violated. */
    private List<Integer> grow(int first) {
        List<Integer> clique = new ArrayList<>();
        double total = 0;
        for (int next = first; next >= 0; ) {
            clique.add(next);
            total += weight(next);
            vote(next, 1);
            next = -1;
            double heaviest = total > 1 + LEAST_EXCESS ? -1 : Gauge.NEAR;
            for (int other : conflicts[first]) {
                if (votes[other] == clique.size() && weight(other) > heaviest) {
                    heaviest = weight(other);
                    next = other;
                }
            }
            gauge.spend(conflicts[first].length);
        }
        clique.forEach(member -> vote(member, -1));
        return clique;
    }

    private void vote(int literal, int change) {
        for (int other : conflicts[literal]) {
            votes[other] += change;
        }
        gauge.spend(conflicts[literal].length);
    }

    private static void offer(List<Integer> clique, Combination cut, Selection selection) {
        cut.clear();
        cut.addConstant(-1);
        for (int literal : clique) {
            cut.add(literal / 2, literal % 2 == 1 ? 1 : -1);
            cut.addConstant(literal % 2 == 1 ? 0 : 1);
        }
        selection.offer(cut.toRow());
    }
}
