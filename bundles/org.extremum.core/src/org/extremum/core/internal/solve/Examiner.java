package org.extremum.core.internal.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.extremum.core.Evaluations;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Sense;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.formula.Formula;
import org.extremum.core.internal.certificate.Certificate;
import org.extremum.core.internal.certificate.Feasibility;
import org.extremum.core.internal.certificate.Judgement;
import org.extremum.core.internal.certificate.Knowledge;
import org.extremum.core.internal.certificate.Reading;
import org.extremum.core.internal.certificate.Standard;
import org.extremum.core.internal.noise.Noise;
import org.extremum.core.internal.noise.NoiseGauge;
import org.extremum.core.internal.noise.NoisyCheck;
import org.extremum.core.internal.noise.NoisyProblem;
import org.extremum.core.internal.noise.NoisyVerdicts;
import org.extremum.core.internal.prepare.Channel;
import org.extremum.core.internal.prepare.Formulation;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.linalg.arrays.Vectors;

/** Brings proposals before the certificate, takes its findings back to the user's terms, and accounts for the cost. */
final class Examiner {
    private final Problem original;
    private final Formulation formulation;
    private final Channel checking;
    private final Certificate certificate;
    private final Optional<NoiseGauge> workingGauge;
    private final Optional<NoisyProblem> blackBox;
    private final double tolerance;
    private final double sign;
    private Evaluations beforeLastCheck = Evaluations.NONE;

    /**
     * @param noise that of a black box
     * @param solver for the models that are sampled from it
     */
    Examiner(
            Problem original,
            Formulation formulation,
            Channel working,
            Standard standard,
            Optional<Noise> noise,
            Function<Problem, Result> solver) {
        this.original = original;
        this.formulation = formulation;
        checking = working.forCertificate();
        tolerance = standard.tolerance();
        sign = original.sense() == Sense.MAXIMIZE ? -1 : 1;
        certificate = new Certificate(checking, working, original.sense(), formulation, standard, this::beginCheck);
        workingGauge = noise.map(shared -> new NoiseGauge(shared, working.sampler(), formulation));
        blackBox = noise.map(shared -> new NoisyProblem(
                formulation.reduce(checking.problem()),
                new NoiseGauge(shared, checking.sampler(), formulation),
                standard.magnitudes(),
                standard.tolerance(),
                solver));
    }

    /** Measures noise for the algorithms, if the problem may have any. */
    Optional<NoiseGauge> gauge() {
        return workingGauge;
    }

    /**
     * A black box is judged by its derivatives unless it is noisy at the point. Where it fails for no reason that has
     * a name, noise is sought once more, on a longer line.
     */
    Judgement judge(Proposal proposal, String author, double[] start, boolean finish) {
        double[] x = proposal.x();
        if (blackBox.isEmpty() || !finish || x.length == 0 || !Vectors.isFinite(x)) {
            return certificate.judge(proposal, author, start, finish);
        }
        NoiseGauge gauge = blackBox.get().gauge();
        if (gauge.measure(x)) {
            return judgeNoisy(proposal, author).orElseGet(() -> certificate.judge(proposal, author, start, true));
        }
        Judgement plain = certificate.judge(proposal, author, start, true);
        boolean unexplained = plain.status() == Status.FAILED
                && plain.diagnosis().variables().isEmpty()
                && plain.betterPoint().isEmpty();
        return unexplained && gauge.measureCoarsely(x)
                ? judgeNoisy(proposal, author).orElse(plain)
                : plain;
    }

    private Optional<Judgement> judgeNoisy(Proposal proposal, String author) {
        beginCheck();
        String stop = "Algorithm '" + author + "' stopped because " + proposal.reason() + ".";
        return NoisyCheck.judge(blackBox.get(), proposal, new NoisyVerdicts(blackBox.get(), original.sense(), stop));
    }

    private void beginCheck() {
        beforeLastCheck = checking.counts();
    }

    Certificate certificate() {
        return certificate;
    }

    Formulation formulation() {
        return formulation;
    }

    double tolerance() {
        return tolerance;
    }

    /** The objective as written, given the one that is minimised. */
    double userObjective(double objective) {
        return sign * objective + 0.0;
    }

    /** The whole problem's values and duals. Adding zero turns a negative zero into a plain one. */
    Point point(Reading reading, PointKind kind) {
        Linearization at = new Linearization(checking.problem(), formulation.expand(reading.x()));
        double[] duals = reading.feasible()
                ? formulation.restoreMultipliers(at, reading.multipliers(), reading.forces(), 1)
                : new double[at.rows.length];
        double[] slopes = at.slopes(duals);
        double[] boundDuals = new double[slopes.length];
        for (int j = 0; j < slopes.length; j++) {
            int left = formulation.variables().inPart(j);
            boolean held =
                    left < 0 ? at.variableBounds.isFixed(j) || at.room(j, slopes[j]) == 0 : reading.forces()[left] != 0;
            boundDuals[j] = held && Double.isFinite(at.room(j, slopes[j])) ? sign * slopes[j] + 0.0 : 0;
        }
        Arrays.setAll(duals, i -> -sign * duals[i] + 0.0);
        return new Point(
                asWritten(kind),
                userObjective(at.objective),
                Math.max(reading.residuals().violation(), removedViolation(at)),
                reading.residuals().stationarity(),
                new Quantities(original.variableNames(), original.variableBounds(), at.x, boundDuals),
                new Quantities(original.constraintNames(), original.constraintBounds(), at.rows, duals));
    }

    /** The constraints that were taken out hold by construction, unless one was wrongly declared linear. */
    private double removedViolation(Linearization at) {
        double[] terms = {};
        double largest = 0;
        for (int i = 0; i < at.rows.length; i++) {
            if (formulation.rows().inPart(i) < 0 && at.excess(i) != 0) {
                terms = terms.length > 0 ? terms : Knowledge.termSizes(original.part(Formula.class), at);
                largest = Math.max(largest, Feasibility.violation(at.rowBounds, i, at.rows[i], terms[i], tolerance));
            }
        }
        return largest;
    }

    private PointKind asWritten(PointKind kind) {
        if (sign > 0) {
            return kind;
        }
        return kind == PointKind.MINIMUM ? PointKind.MAXIMUM : kind == PointKind.MAXIMUM ? PointKind.MINIMUM : kind;
    }

    /** Every check but the last steered the solve, so it counts as the algorithm's work. */
    Evaluations evaluations(Evaluations work) {
        return new Evaluations(
                work.objective() + beforeLastCheck.objective(),
                work.gradient() + beforeLastCheck.gradient(),
                work.hessian() + beforeLastCheck.hessian(),
                total(checking.counts()) - total(beforeLastCheck));
    }

    private static long total(Evaluations counts) {
        return counts.objective() + counts.gradient() + counts.hessian();
    }
}
