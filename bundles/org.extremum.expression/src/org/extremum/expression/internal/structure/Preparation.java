package org.extremum.expression.internal.structure;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** All that evaluation needs and that no point or parameter affects. Each part is made on first use, by any thread. */
public final class Preparation {
    private final ModelFunctions functions;
    private final long patience;
    private @Nullable Decomposition decomposition;
    private @Nullable JacobianPlan jacobian;
    private @Nullable Optional<HessianPlan> hessian;
    private @Nullable Preparation residuals;

    /** @param patience the work after which a kernel is compiled to bytecode */
    public Preparation(ModelFunctions functions, long patience) {
        this.functions = functions;
        this.patience = patience;
    }

    public ModelFunctions functions() {
        return functions;
    }

    public synchronized Decomposition decomposition() {
        Decomposition made = decomposition;
        if (made == null) {
            made = new Decomposer(functions).decompose(patience);
            decomposition = made;
        }
        return made;
    }

    public synchronized JacobianPlan jacobian() {
        JacobianPlan made = jacobian;
        if (made == null) {
            made = JacobianPlan.of(decomposition());
            jacobian = made;
        }
        return made;
    }

    /** Empty if the Hessian is too large to be worth holding. */
    public synchronized Optional<HessianPlan> hessian() {
        Optional<HessianPlan> made = hessian;
        if (made == null) {
            made = HessianPlan.of(decomposition());
            hessian = made;
        }
        return made;
    }

    /** Without intermediates the Hessian is no larger than the model, so its pattern need not be found to tell. */
    public boolean hasHessian() {
        return decomposition().intermediateCount() == 0 || hessian().isPresent();
    }

    /** The same for the objective's residuals, as constraints. Their nodes must be the same at every call. */
    public synchronized Preparation residuals(int[] nodes) {
        Preparation made = residuals;
        if (made == null) {
            // The objective is left as node 0, which is zero.
            int[] roots = Arrays.copyOf(nodes, nodes.length + 1);
            made = new Preparation(new ModelFunctions(functions.nodes(), functions.variables(), roots), patience);
            residuals = made;
        }
        return made;
    }
}
