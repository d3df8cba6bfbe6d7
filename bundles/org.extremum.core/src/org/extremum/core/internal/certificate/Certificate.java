package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.internal.prepare.Channel;
import org.extremum.core.internal.prepare.Formulation;
import org.extremum.core.toolkit.ProblemWithPart;

/** Sets the status of a point from the problem alone. What the algorithm believes about it is only quoted. */
public final class Certificate {
    private final Problem problem;
    private final Standard standard;
    private final Wording wording;
    private final Infeasibility infeasibility;
    private final Optional<SecondDifferences> differences;
    private final Runnable beforeCheck;

    /**
     * @param own the certificate's way to the problem
     * @param working the algorithms', which is only asked what they have spent
     * @param beforeCheck told whenever the check turns to a new point
     */
    public Certificate(
            Channel own,
            Channel working,
            Sense sense,
            Formulation formulation,
            Standard standard,
            Runnable beforeCheck) {
        this.standard = standard;
        this.beforeCheck = beforeCheck;
        Problem whole = own.problem();
        Problem reduced = formulation.reduce(whole);
        differences = standard.differenced()
                ? Optional.of(new SecondDifferences(
                        reduced, own.sampler().reduced(formulation), standard.magnitudes(), working.sampler()::spent))
                : Optional.empty();
        problem = differences.isPresent() ? new ProblemWithPart(reduced, differences.get()) : reduced;
        wording = new Wording(whole, formulation, sense, standard.source() == Standard.Source.HANDWRITTEN);
        infeasibility = new Infeasibility(whole, formulation, standard, wording);
    }

    /**
     * @param start where the algorithm began
     * @param finish whether the point may first be taken further, as that of a method that seeks a minimum may
     */
    public Judgement judge(Proposal proposal, String author, double[] start, boolean finish) {
        beforeCheck.run();
        differences.ifPresent(SecondDifferences::begin);
        Candidate candidate = new Candidate(problem, proposal.x(), proposal.multipliers(), finish, standard);
        Finisher finisher = new Finisher(start, beforeCheck);
        if (finish && isWorthFinishing(proposal, candidate, start)) {
            candidate = finisher.finish(candidate);
        }
        String stop = "Algorithm '" + author + "' stopped because " + proposal.reason() + ".";
        if (!candidate.at.hasValues()) {
            return new Judgement(wording.undefined(stop, candidate.at), candidate);
        }
        if (!candidate.feasibility.holds()) {
            return infeasibility.judge(candidate, proposal.multipliers(), stop);
        }
        boolean excused = !candidate.feasibility.holdsOutright() && candidate.near.isSmall();
        Optional<Judgement> refuted = excused ? infeasibility.refuteByIntervals(candidate) : Optional.empty();
        return refuted.isPresent() ? refuted.get() : new Optimality(candidate, finisher, wording, start, stop).judge();
    }

    private static boolean isWorthFinishing(Proposal proposal, Candidate candidate, double[] start) {
        return switch (proposal.stop()) {
            case STALLED -> candidate.passes() || !Arrays.equals(proposal.x(), start);
            case UNBOUNDED -> !candidate.feasibility.holds();
            default -> true;
        };
    }

    /** Only measures a point. */
    public Reading read(double[] x, double[] multipliers) {
        beforeCheck.run();
        return Reading.of(new Candidate(problem, x, multipliers, false, standard));
    }
}
