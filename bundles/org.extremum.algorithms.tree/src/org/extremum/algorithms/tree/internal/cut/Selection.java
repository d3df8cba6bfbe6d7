package org.extremum.algorithms.tree.internal.cut;

import java.util.ArrayList;
import java.util.List;
import org.extremum.algorithms.kit.simplex.LinearRow;

/** Gathers cuts, and picks those that cut deepest and are not nearly parallel. Each has an upper limit only. */
final class Selection {
    private static final double LEAST_EFFICACY = 1e-5;
    private static final int MOST_EXAMINED = 1500;
    private static final double PARALLEL = 0.9;

    /** A cut must be at least this share as deep as the deepest. */
    private static final double SHALLOW = 0.01;

    /** A cut may have so many entries, and one more for this share of the columns. */
    private static final int LONGEST = 50;

    private static final double DENSITY = 0.15;

    private final Gauge gauge;
    private final List<Candidate> candidates = new ArrayList<>();
    private final double[] scattered;
    private final int longest;

    private record Candidate(LinearRow row, double norm, double score) {}

    Selection(Gauge gauge) {
        this.gauge = gauge;
        scattered = new double[gauge.point().length];
        longest = (int) (LONGEST + DENSITY * scattered.length);
    }

    /** Whether it is violated enough, and short enough, to be considered. */
    boolean offer(LinearRow cut) {
        if (cut.columns().length > longest || !Double.isFinite(cut.upper())) {
            return false;
        }
        double norm = gauge.norm(cut);
        double efficacy = (gauge.activity(cut) - cut.upper()) / norm;
        return efficacy > LEAST_EFFICACY
                && Double.isFinite(efficacy)
                && candidates.add(new Candidate(cut, norm, efficacy));
    }

    /** Takes the best, up to a number of entries in all, and forgets the rest. */
    List<LinearRow> take(int mostEntries) {
        candidates.sort((one, other) -> Double.compare(other.score(), one.score()));
        List<Candidate> chosen = new ArrayList<>();
        List<LinearRow> rows = new ArrayList<>();
        int entries = 0;
        for (Candidate candidate : candidates.subList(0, Math.min(candidates.size(), MOST_EXAMINED))) {
            if (entries > mostEntries
                    || candidate.score() < SHALLOW * candidates.get(0).score()) {
                break;
            }
            if (isNew(candidate, chosen)) {
                chosen.add(candidate);
                rows.add(candidate.row());
                entries += candidate.row().columns().length;
            }
            gauge.spend(entries);
        }
        candidates.clear();
        return rows;
    }

    private boolean isNew(Candidate candidate, List<Candidate> chosen) {
        int[] columns = candidate.row().columns();
        for (int k = 0; k < columns.length; k++) {
            double unit = gauge.unit(columns[k]);
            scattered[columns[k]] = candidate.row().values()[k] * unit * unit / candidate.norm();
        }
        boolean different = true;
        for (int i = 0; i < chosen.size() && different; i++) {
            LinearRow other = chosen.get(i).row();
            double product = 0;
            for (int k = 0; k < other.columns().length; k++) {
                product += other.values()[k] * scattered[other.columns()[k]];
            }
            different = product <= PARALLEL * chosen.get(i).norm();
        }
        for (int column : columns) {
            scattered[column] = 0;
        }
        return different;
    }
}
