package org.extremum.study.internal.fit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.study.Loss;

/** The choices of a regression, which changes only a fresh copy. Parameters go by their positions. */
public final class FitSettings {
    public final Map<Integer, Double> starts = new HashMap<>();
    public final Map<Integer, double[]> bounds = new HashMap<>();
    public Optional<Weighting> weighting = Optional.empty();
    public boolean absolute;
    public Loss loss = Loss.SQUARES;
    public double lossScale = Double.NaN;
    public double confidence = 0.95;
    public long seed = 1;

    public FitSettings() {}

    public FitSettings(FitSettings other) {
        starts.putAll(other.starts);
        bounds.putAll(other.bounds);
        weighting = other.weighting;
        absolute = other.absolute;
        loss = other.loss;
        lossScale = other.lossScale;
        confidence = other.confidence;
        seed = other.seed;
    }

    Bounds bounds(int count) {
        double[] lower = new double[count];
        double[] upper = new double[count];
        for (int j = 0; j < count; j++) {
            lower[j] = bounds.containsKey(j) ? bounds.get(j)[0] : Double.NEGATIVE_INFINITY;
            upper[j] = bounds.containsKey(j) ? bounds.get(j)[1] : Double.POSITIVE_INFINITY;
        }
        return new Bounds(lower, upper);
    }
}
