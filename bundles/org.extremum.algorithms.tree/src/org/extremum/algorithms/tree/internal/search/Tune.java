package org.extremum.algorithms.tree.internal.search;

/** Temporary. */
final class Tune {
    private Tune() {}

    static double d(String name, double value) {
        return Double.parseDouble(System.getProperty("t." + name, "" + value));
    }

    static final double REL = d("rel", 1),
            PC = d("pc", 0.002),
            PULL = d("pull", 0.25),
            GAIN = d("gain", 0.1),
            SCOUT = d("scout", 0.15),
            OBBT = d("obbt", 0.3);
    static final int AGE = (int) d("age", 2), ROUNDS = (int) d("rounds", 3), FROUNDS = (int) d("frounds", 2);
    static final boolean CALC = d("calc", 1) > 0;
    static final double SHARE = d("share", 0.3), PRICE = d("price", 1);
    static final double MIX = d("mix", 0), ALPHA = d("alpha", 1), UCB = d("ucb", 0);
    static final boolean LOG = d("log", 0) > 0;
}
