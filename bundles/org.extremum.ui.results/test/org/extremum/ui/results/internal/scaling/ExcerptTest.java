package org.extremum.ui.results.internal.scaling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.Set;
import org.extremum.ampl.Model;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.run.inspect.Sparsity;
import org.extremum.ui.results.internal.Runs;
import org.junit.jupiter.api.Test;

class ExcerptTest {
    private final Sparsity matrix =
            matrix("var x{1..1000}; var y; s.t. c{i in 1..1000}: (if i = 700 then 1e6 else 1) * x[i] >= 0;"
                    + " s.t. d: y / 1e3 >= 0;");

    @Test
    void aLoneOutlierShowsAmongThoseThatShareItsPixel() {
        Excerpt block = Excerpt.of(matrix, "c", "x");

        assertArrayEquals(
                new byte[] {(byte) Band.ORDINARY.ordinal(), Excerpt.EMPTY, Excerpt.EMPTY, (byte) Band.HUGE.ordinal()},
                block.raster(2, 2));
        assertEquals(Set.of(Band.SMALL), Excerpt.of(matrix, "d", "").bands());
    }

    @Test
    void thePointerFindsTheMostNotableDerivativeNearIt() {
        SparsityDrawing drawing = new SparsityDrawing(Excerpt.of(matrix, "", ""));

        assertEquals(Optional.of("∂ c[700] / ∂ x[700] = 1e6"), drawing.describe(square(690, 20)));
        assertEquals(Optional.of("∂ c[699] / ∂ x[699] = 1"), drawing.describe(square(698.8, 0.3)));
        assertEquals(Optional.empty(), drawing.describe(new Rectangle2D.Double(10, 500, 20, 20)));
    }

    private static Rectangle2D square(double corner, double side) {
        return new Rectangle2D.Double(corner, corner, side, side);
    }

    private static Sparsity matrix(String model) {
        Problem problem = Model.parse("m.mod", model).problem();
        return new Sparsity(
                problem,
                new Point(
                        PointKind.UNCHECKED,
                        0,
                        0,
                        0,
                        Runs.free(problem.variableNames(), problem.start()),
                        Runs.free(problem.constraintNames(), new double[problem.constraintCount()])));
    }
}
