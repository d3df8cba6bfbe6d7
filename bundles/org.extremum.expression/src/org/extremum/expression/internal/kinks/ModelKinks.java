package org.extremum.expression.internal.kinks;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.formula.Junction;
import org.extremum.core.formula.Kinks;
import org.extremum.core.formula.Piece;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.internal.deduction.Outline;

/** The kinks of a model at given parameter values. */
public final class ModelKinks implements Kinks {
    private final KinkedModel model;
    private final ModelPiece whole;

    private ModelKinks(KinkedModel model) {
        this.model = model;
        whole = ModelPiece.of(model, new byte[0]);
    }

    /** Empty if the problem can be solved and checked as it is. */
    public static Optional<Kinks> of(Outline outline, double[] parameters, Problem problem) {
        Nodes nodes = outline.functions().nodes();
        boolean rough = false;
        for (int node = 0; node < nodes.size() && !rough; node++) {
            rough = Switches.isRough(nodes.operator(node));
        }
        if (!rough || Arrays.stream(outline.used()).noneMatch(node -> Switches.isRough(nodes.operator(node)))) {
            return Optional.empty();
        }
        KinkedModel model = Simplifier.simplify(outline, parameters, problem);
        return model.kinks.length > 0 || model.rewritten ? Optional.of(new ModelKinks(model)) : Optional.empty();
    }

    @Override
    public Piece whole() {
        return whole;
    }

    @Override
    public boolean areAllLifted() {
        return !whole.keepsKinks();
    }

    @Override
    public boolean[] sides(double[] x) {
        double[] values = model.values(x);
        boolean[] sides = new boolean[model.kinks.length];
        for (int k = 0; k < sides.length; k++) {
            int kink = model.kinks[k];
            boolean sharp = whole.roles.of(kink) == Roles.Role.KEPT && !model.isGentle(kink);
            sides[k] = sharp && model.difference(kink, values) > 0;
        }
        return sides;
    }

    @Override
    public Junction junction(double[] x, double[] reach, double nearness) {
        double[] radii = new double[x.length];
        double[] sizes = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double size = Math.abs(x[j]);
            boolean vanished = size <= nearness * reach[j];
            radii[j] = vanished ? 2 * size : nearness * size;
            sizes[j] = vanished ? reach[j] : size;
        }
        Bounds box = ModelJunction.box(model.problem.variableBounds(), x, radii);
        return new ModelJunction(model, new Surroundings(model, box, nearness), x.clone(), sizes);
    }

    @Override
    public Junction everywhere(double[] x) {
        Surroundings all = new Surroundings(model, model.problem.variableBounds(), 1);
        return new ModelJunction(
                model, all, x.clone(), Arrays.stream(x).map(Math::abs).toArray());
    }
}
