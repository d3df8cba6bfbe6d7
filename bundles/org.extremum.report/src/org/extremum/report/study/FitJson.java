package org.extremum.report.study;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.extremum.run.RunWriter;
import org.extremum.study.Estimate;
import org.extremum.study.Fit;

/** The keys that a fit adds to its run's object. */
final class FitJson implements RunWriter.Additions {
    /** The matrix grows as the square of this. */
    private static final int MOST_CORRELATED = 200;

    private final Fit fit;
    private final List<Estimate> estimates;
    private final JsonWriter json;
    private final RunWriter numbers;

    FitJson(Fit fit, JsonWriter json, RunWriter numbers) {
        this.fit = fit;
        this.json = json;
        this.numbers = numbers;
        estimates = fit.estimates();
    }

    @Override
    public void toVariable(int position) throws IOException {
        Estimate estimate = estimates.get(position);
        numbers.number("standard_error", estimate.standardError());
        numbers.number("confidence_lower", estimate.lower());
        numbers.number("confidence_upper", estimate.upper());
        json.name("state").value(estimate.state().name().toLowerCase(Locale.ROOT));
    }

    @Override
    public void toRun() throws IOException {
        Fit.Goodness goodness = fit.goodness();
        json.name("fit").beginObject();
        json.name("observations").value(goodness.observations());
        json.name("degrees_of_freedom").value(goodness.degreesOfFreedom());
        numbers.number("sum_of_squares", goodness.sumOfSquares());
        numbers.number("residual_standard_deviation", goodness.residualStandardDeviation());
        numbers.number("r_squared", goodness.rSquared());
        numbers.number("adjusted_r_squared", goodness.adjustedRSquared());
        numbers.number("confidence", fit.confidence());
        json.name("loss").value(fit.loss().key());
        correlations();
        json.name("outliers").beginArray();
        for (Fit.Observation row : fit.observations()) {
            if (row.outlier()) {
                json.value(row.number());
            }
        }
        json.endArray().name("warnings").beginArray();
        for (String warning : fit.warnings()) {
            json.value(warning);
        }
        json.endArray().endObject();
    }

    private void correlations() throws IOException {
        json.name("correlations").beginObject();
        for (int j = 0; j < estimates.size() && estimates.size() <= MOST_CORRELATED; j++) {
            json.name(estimates.get(j).name()).beginObject();
            for (int k = 0; k < estimates.size(); k++) {
                numbers.number(estimates.get(k).name(), fit.correlation(j, k));
            }
            json.endObject();
        }
        json.endObject();
    }
}
