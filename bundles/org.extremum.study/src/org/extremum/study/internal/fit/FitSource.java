package org.extremum.study.internal.fit;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.extremum.core.text.Spelling;

/** What is to be fitted: a curve with its data, or a model that holds both. */
public abstract class FitSource {
    public abstract List<String> parameters();

    /** The same with other names for its parameters. */
    public FitSource named(List<String> names) {
        throw new IllegalArgumentException("Only the parameters of a lambda can be given names.");
    }

    public int positionOf(String parameter) {
        int position = parameters().indexOf(parameter);
        if (position < 0) {
            throw new IllegalArgumentException("There is no parameter " + parameter + ". "
                    + Spelling.suggest(parameter, parameters())
                            .filter(near -> near.length() > 2)
                            .map(near -> "Did you mean " + near + "?")
                            .orElse("The parameters are " + String.join(", ", parameters()) + "."));
        }
        return position;
    }

    /** @param stopped ends a search for starts early */
    abstract Prepared prepare(FitSettings settings, BooleanSupplier stopped);
}
