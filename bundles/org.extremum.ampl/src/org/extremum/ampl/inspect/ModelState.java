package org.extremum.ampl.inspect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.Instance;
import org.extremum.ampl.Model;
import org.extremum.ampl.internal.model.Replay;
import org.extremum.ampl.script.Script;

/**
 * A model in the AMPL language, held at one moment of its commands. Getting there writes no output and no file. Safe
 * to share between threads. Whatever takes {@code cancelled} throws a
 * {@link java.util.concurrent.CancellationException} once that is true.
 */
public interface ModelState {
    /** The sets and parameters at the first solve, with nothing expanded. Empty for a .nl file or a failed command. */
    static Optional<ModelState> beforeSolving(Model model, BooleanSupplier cancelled) {
        return Replay.beforeSolving(model, cancelled);
    }

    /**
     * The state just as a solve has returned. Empty for a .nl file, or if the commands do not get that far.
     *
     * @param solves how many to make; with none, the model is solved where its commands first solve, or at their end
     * @param solving gives each solve its result
     */
    static Optional<ModelState> afterSolving(
            Instance instance, int solves, Script.Solving solving, BooleanSupplier cancelled) {
        return Replay.afterSolving(instance, solves, solving, cancelled);
    }

    /** What has been declared by now, in order. Without a point, defined variables and objectives are left out. */
    List<ModelItem> items();

    /**
     * The values of an item that {@linkplain ModelItem#isData is data}. Each set stands in short. Members of a
     * parameter that have no value are left out.
     */
    Tabulation values(ModelItem item, int mostRows, BooleanSupplier cancelled);

    /** The value of one member, such as {@code cost['oslo',2]}, if there is such a member. */
    Optional<Tabulation> value(String label, BooleanSupplier cancelled);

    /** A set in full: a row for each tuple, after the subscripts if it is one of a collection. */
    Tabulation members(ModelItem set, int mostRows, BooleanSupplier cancelled);

    /** A constraint, an objective or a defined variable such as {@code limit[2]}. Empty if it has no formula. */
    Optional<ExpandedRow> expand(String label, BooleanSupplier cancelled);

    /** The name of the objective that is optimised, with its subscripts. */
    Optional<String> objective();

    /** The text of each file that has been read, by commands too. */
    Map<String, String> texts();
}
