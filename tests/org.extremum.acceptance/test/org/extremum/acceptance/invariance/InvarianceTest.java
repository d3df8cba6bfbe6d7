package org.extremum.acceptance.invariance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.extremum.acceptance.invariance.KnownModel.Family;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Solver;
import org.extremum.core.Status;

/** A model gets its known verdict and solution as it is, under each disguise alone, and under all at once. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class InvarianceTest {
    private static final Solver SOLVER = Solver.standard();
    private static final double ACCURACY = 1e-4;

    @Property(tries = 12, seed = "1")
    void optimaStayWhereTheyAre(@ForAll long seed) {
        check(Status.OPTIMAL, seed);
    }

    @Property(tries = 5, seed = "2")
    void infeasibleModelsStayInfeasible(@ForAll long seed) {
        check(Status.INFEASIBLE, seed);
    }

    @Property(tries = 5, seed = "3")
    void unboundedModelsStayUnbounded(@ForAll long seed) {
        check(Status.UNBOUNDED, seed);
    }

    private static void check(Status answer, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<String> faults = new ArrayList<>();
        for (Family family : Family.values()) {
            KnownModel known = new KnownModel(family, answer, random);
            for (Set<Disguise> disguises : wardrobes()) {
                Writing writing = new Writing(known, disguises, random);
                Result result = SOLVER.solve(writing.model.problem());
                String name = family + " " + disguises + ": ";
                if (result.status() != answer) {
                    faults.add(name + result.status() + ", " + result.message());
                } else if (family != Family.NONCONVEX && result.scope() != Scope.GLOBAL) {
                    faults.add(name + "not global");
                } else if (answer == Status.OPTIMAL && !(writing.distance(result) <= ACCURACY)) {
                    faults.add(name + "off by " + writing.distance(result));
                }
            }
        }
        assertEquals(List.of(), faults);
    }

    private static List<Set<Disguise>> wardrobes() {
        List<Set<Disguise>> sets = new ArrayList<>(List.of(Set.of(), EnumSet.allOf(Disguise.class)));
        for (Disguise disguise : Disguise.values()) {
            sets.add(Set.of(disguise));
        }
        return sets;
    }
}
