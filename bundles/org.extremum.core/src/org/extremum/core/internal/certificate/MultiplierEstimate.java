package org.extremum.core.internal.certificate;

import org.extremum.core.internal.prepare.Linearization;

/** Least-squares multipliers, for a point that came with poor ones or none. */
final class MultiplierEstimate {
    private static final int MOST_ROUNDS = 5;

    private MultiplierEstimate() {}

    /**
     * Fits the inequalities that the point lies on, and fits again without those that come out with the wrong sign.
     *
     * @param toBounds how near a variable's bound must be, relative to its size
     */
    static FirstOrder fit(Neighbourhood near, double toBounds) {
        Linearization at = near.at;
        ActiveSet active = ActiveSet.within(near, toBounds, 10 * near.standard.tolerance());
        for (int round = 1; ; round++) {
            TangentSystem system = new TangentSystem(near, active);
            system.factor(1, 1);
            double[] multipliers = system.multipliers(at.gradient);
            double[] slopes = at.slopes(multipliers);
            if (round == MOST_ROUNDS || !releaseWrongSigns(at, active, multipliers, slopes)) {
                return new FirstOrder(near, multipliers);
            }
        }
    }

    private static boolean releaseWrongSigns(
            Linearization at, ActiveSet active, double[] multipliers, double[] slopes) {
        boolean released = false;
        for (int i = 0; i < multipliers.length; i++) {
            double toOwnSide = Math.abs(at.rows[i] - at.side(i, multipliers[i]));
            if (multipliers[i] != 0 && toOwnSide > Math.abs(at.rows[i] - at.side(i, -multipliers[i]))) {
                active.release(i);
                released = true;
            }
        }
        for (int j = 0; j < slopes.length; j++) {
            if (active.isPinned(j) && slopes[j] != 0 && at.room(j, slopes[j]) > at.room(j, -slopes[j])) {
                active.setPinned(j, false);
                released = true;
            }
        }
        return released;
    }
}
