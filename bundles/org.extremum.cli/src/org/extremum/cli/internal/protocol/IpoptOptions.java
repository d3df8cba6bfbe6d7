package org.extremum.cli.internal.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.extremum.ampl.nl.NlFile.Scaling;
import org.extremum.core.Option;
import org.extremum.core.OptionException;
import org.extremum.run.ForeignOptions;

/** Takes those of Ipopt's options that steer a solve out of a call's settings, and checks them as it would. */
final class IpoptOptions {
    /** The values of {@code mu_strategy}. */
    enum MuStrategy {
        MONOTONE,
        ADAPTIVE
    }

    /** The values of {@code hessian_approximation}. */
    enum HessianApproximation {
        EXACT,
        LIMITED_MEMORY
    }

    /** The values of {@code nlp_scaling_method}. */
    enum ScalingMethod {
        NONE,
        USER_SCALING,
        GRADIENT_BASED,
        EQUILIBRATION_BASED
    }

    /** The values of {@code linear_solver}. Clients try them to learn which are accepted. */
    enum LinearSolver {
        MA27,
        MA57,
        MA77,
        MA86,
        MA97,
        PARDISO,
        PARDISOMKL,
        SPRAL,
        WSMP,
        MUMPS,
        CUSTOM
    }

    private static final String BOUND_PUSH = "bound_push";

    /** Extremum's options by name, each with the name of Ipopt's that it comes from. */
    private final Map<String, Equivalent> equivalents = new LinkedHashMap<>();

    private final List<String> passedOver = new ArrayList<>();
    private final Optional<Double> warmPush;
    private final Scaling scaling;
    private final boolean mayStartWarm;

    /** A value for one of Extremum's options, and the option of Ipopt's that asks for it. */
    record Equivalent(String value, String source) {}

    /** @throws OptionException for a value that Ipopt would refuse, or that asks for what is not done */
    IpoptOptions(AmplOptions given) {
        takeLimits(given);
        takeMethod(given);
        takeWithoutEquivalent(given);
        warmPush = given.take(positive("warm_start_bound_push"));
        mayStartWarm =
                given.take(Option.flag("warm_start_init_point", true, "")).orElse(true);
        scaling =
                switch (given.take(Option.choice("nlp_scaling_method", ScalingMethod.NONE, ""))
                        .orElse(ScalingMethod.USER_SCALING)) {
                    case USER_SCALING -> Scaling.GIVEN;
                    case NONE -> Scaling.NONE;
                    case GRADIENT_BASED, EQUILIBRATION_BASED -> Scaling.ESTIMATED;
                };
    }

    /** The names of all of Ipopt's options, in lower case. */
    static Set<String> names() {
        try (InputStream list = IpoptOptions.class.getResourceAsStream("ipopt-options.txt")) {
            String text = new String(list.readAllBytes(), StandardCharsets.US_ASCII).replace("\r", "");
            String afterHeading = text.substring(text.indexOf('\n') + 1);
            return new TreeSet<>(List.of(afterHeading.replace('\n', ' ').split(" ")));
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }

    static Option<Double> positive(String name) {
        return Option.real(name, 1, 0, Double.POSITIVE_INFINITY, "");
    }

    static Option<Integer> count(String name) {
        return Option.integer(name, 0, 0, Integer.MAX_VALUE, "");
    }

    /** By the names of Extremum's options. The chosen algorithm may lack some. */
    Map<String, Equivalent> equivalents(boolean fileHasDuals) {
        Map<String, Equivalent> all = new LinkedHashMap<>(equivalents);
        if (fileHasDuals && mayStartWarm && warmPush.isPresent()) {
            translate(BOUND_PUSH, warmPush.get().toString(), "warm_start_bound_push", all);
        }
        return all;
    }

    /** Those that were checked, and have no effect. */
    List<String> passedOver() {
        return passedOver;
    }

    Scaling scaling() {
        return scaling;
    }

    boolean mayStartWarm() {
        return mayStartWarm;
    }

    private void takeLimits(AmplOptions given) {
        given.keepLater("max_iter", "maxit");
        take(given, count("maxit"));
        take(given, count("max_iter"));
        double least = Double.POSITIVE_INFINITY;
        for (String name : List.of("max_cpu_time", "max_wall_time")) {
            double seconds = given.take(positive(name)).orElse(Double.POSITIVE_INFINITY);
            if (seconds < least) {
                least = seconds;
                translate(name, Double.toString(seconds), name, equivalents);
            }
        }
    }

    private void takeMethod(AmplOptions given) {
        take(given, Option.choice("mu_strategy", MuStrategy.MONOTONE, ""));
        take(given, Option.choice("hessian_approximation", HessianApproximation.EXACT, ""));
        take(given, count("limited_memory_max_history"));
        take(given, positive(BOUND_PUSH));
    }

    private <T> void take(AmplOptions given, Option<T> option) {
        Optional<T> value = given.take(option);
        if (value.isPresent()) {
            translate(option.name(), option.format(value.get()), option.name(), equivalents);
        }
    }

    private void takeWithoutEquivalent(AmplOptions given) {
        Option<LinearSolver> solver = Option.choice("linear_solver", LinearSolver.MUMPS, "");
        if (given.take(solver).isPresent()) {
            passedOver.add(solver.name());
        }
        Optional<Setting> factor = given.take("obj_scaling_factor");
        if (factor.isPresent()) {
            Setting setting = factor.get();
            if (setting.as(Option.real(setting.name(), 1, -Double.MAX_VALUE, Double.MAX_VALUE, "")) <= 0) {
                // Passing this over would solve another problem than Ipopt does.
                throw setting.refusal(
                        "Option 'obj_scaling_factor' must be positive. To maximise, say so in the model.");
            }
            passedOver.add(setting.name());
        }
    }

    private static void translate(String key, String value, String source, Map<String, Equivalent> into) {
        ForeignOptions.equivalents(key, value).forEach((name, ours) -> into.put(name, new Equivalent(ours, source)));
    }
}
