package org.extremum.cli.internal.protocol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extremum.cli.internal.protocol.IpoptOptions.Equivalent;
import org.extremum.core.Option;
import org.extremum.core.OptionException;
import org.extremum.core.Solver;
import org.extremum.core.text.Spelling;

/** Gives a solver the settings that are left over: its own options are set, and Ipopt's others are passed over. */
final class SolverChoice {
    /** Ipopt takes any option with this in front, for its restoration phase alone. */
    private static final String RESTORATION = "resto.";

    private final Set<String> passedOver = new LinkedHashSet<>();
    private final Map<String, Option<?>> declared = new LinkedHashMap<>();
    private Solver solver;

    /** @throws OptionException if the algorithm or an option is unknown, or a value breaks its option's rule */
    SolverChoice(Solver installed, AmplOptions given, Identity identity) {
        solver = installed.withAlgorithm(given.takeText("algorithm").orElse(installed.algorithm()));
        List<Setting> foreign = new ArrayList<>();
        for (Setting setting : given.remaining()) {
            Optional<Option<?>> own = declared(setting.name());
            if (own.isPresent()) {
                set(own.get(), setting);
            } else {
                foreign.add(setting);
            }
        }
        Set<String> ipoptNames = foreign.isEmpty() ? Set.of() : IpoptOptions.names();
        for (Setting setting : foreign) {
            String name = setting.name();
            if (!ipoptNames.contains(name.startsWith(RESTORATION) ? name.substring(RESTORATION.length()) : name)) {
                throw unknown(setting, ipoptNames, identity);
            }
            passedOver.add(name);
        }
        solver.validate();
    }

    /** Sets what Ipopt's options mean, where the algorithm has such an option and the caller has not set it. */
    void adopt(IpoptOptions ipopt, boolean fileHasDuals) {
        Set<String> honoured = new LinkedHashSet<>();
        passedOver.addAll(ipopt.passedOver());
        for (Map.Entry<String, Equivalent> entry :
                ipopt.equivalents(fileHasDuals).entrySet()) {
            Equivalent equivalent = entry.getValue();
            Optional<Option<?>> option = declared(entry.getKey());
            if (option.isPresent() && !solver.settings().isSet(option.get())) {
                solver = solver.with(entry.getKey(), equivalent.value());
                honoured.add(equivalent.source());
            } else {
                passedOver.add(equivalent.source());
            }
        }
        passedOver.removeAll(honoured);
        solver.validate();
    }

    Solver solver() {
        return solver;
    }

    /** The names of Ipopt's options that were given, and have no effect. */
    Set<String> passedOver() {
        return passedOver;
    }

    /** Listing the options loads the algorithms' classes, which a call without settings is spared. */
    private Optional<Option<?>> declared(String name) {
        if (declared.isEmpty()) {
            for (Option<?> option : solver.options()) {
                declared.putIfAbsent(option.name().toLowerCase(Locale.ROOT), option);
            }
        }
        return declared.containsKey(name) ? Optional.of(declared.get(name)) : Optional.empty();
    }

    private <T> void set(Option<T> option, Setting setting) {
        solver = solver.with(option, setting.as(option));
    }

    private OptionException unknown(Setting setting, Set<String> ipoptNames, Identity identity) {
        List<String> known = new ArrayList<>(declared.keySet());
        known.addAll(ipoptNames);
        Optional<String> near = Spelling.suggest(setting.name(), known);
        // Ipopt's own words come first, since scripts search for them.
        String lead =
                identity.standsInForIpopt() ? "Read Option: \"" + setting.key() + "\". It is not a valid option. " : "";
        if (near.isPresent() && !declared.containsKey(near.get())) {
            return setting.refusal(
                    lead + "There is no option '" + setting.key() + "'. Did you mean '" + near.get() + "'?");
        }
        try {
            solver.with(setting.name(), setting.value()).validate();
        } catch (OptionException explained) {
            return setting.refusal(lead + explained.getMessage());
        }
        throw new IllegalStateException("The solver accepts an option that it does not list: " + setting.key());
    }
}
