package org.extremum.ampl.editing;

import java.util.List;
import java.util.Map;
import org.extremum.ampl.Sources;

/** Analyses of texts that are not on the disk. */
public final class Analyses {
    private Analyses() {}

    public static ModelAnalysis ofModel(String text) {
        return ModelAnalysis.within("m.mod", new Sources("m.mod", List.of(), Map.of("m.mod", text)));
    }

    public static ModelAnalysis ofData(String text, String model) {
        return ModelAnalysis.within("d.dat", new Sources("m.mod", List.of(), Map.of("m.mod", model, "d.dat", text)));
    }

    public static ModelAnalysis ofData(String text) {
        return ModelAnalysis.within("d.dat", new Sources("d.dat", List.of(), Map.of("d.dat", text)));
    }
}
