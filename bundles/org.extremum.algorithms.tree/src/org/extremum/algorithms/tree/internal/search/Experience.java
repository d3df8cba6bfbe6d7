package org.extremum.algorithms.tree.internal.search;

/** What the branches so far have taught. It is read during a round, and added to between rounds. */
record Experience(Pseudocosts integerGains, Pseudocosts inferences, Pseudocosts spatialGains) {
    Experience(int columnCount) {
        this(new Pseudocosts(columnCount), new Pseudocosts(columnCount), new Pseudocosts(columnCount));
    }

    void learn(Harvest harvest) {
        harvest.integerLessons.forEach(integerGains::learn);
        harvest.inferenceLessons.forEach(inferences::learn);
        harvest.spatialLessons.forEach(spatialGains::learn);
    }
}
