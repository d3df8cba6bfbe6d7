package org.extremum.core.internal.registry;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Option;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.algorithm.Algorithm;
import org.extremum.core.text.Prose;

/** One {@code algorithm} element of a plugin.xml. Subclasses know where it came from and how to load its class. */
public abstract class Declaration implements AlgorithmDescriptor {
    static final String EXTENSION_POINT = "org.extremum.core.algorithms";
    static final String ELEMENT = "algorithm";

    private final Map<String, String> attributes;
    private final Set<Ability> abilities;

    Declaration(Map<String, String> attributes) {
        this.attributes = attributes;
        abilities = abilitiesIn(attribute("abilities"));
    }

    /** Unknown words are skipped, so that a plug-in written for a later release still loads. */
    private static Set<Ability> abilitiesIn(String text) {
        String words = text.toUpperCase(Locale.ROOT).replace('-', '_');
        List<String> declared = List.of(words.replace(',', ' ').split(" "));
        Set<Ability> known = EnumSet.noneOf(Ability.class);
        for (Ability ability : Ability.values()) {
            if (declared.contains(ability.name())) {
                known.add(ability);
            }
        }
        return Collections.unmodifiableSet(known);
    }

    /** Whether this algorithm may run the other, and so takes its options. */
    public final boolean directs(Declaration other) {
        for (String alternative : attribute("directs").split(" or ")) {
            Set<Ability> wanted = abilitiesIn(alternative);
            if (other != this && !wanted.isEmpty() && other.abilities.containsAll(wanted)) {
                return true;
            }
        }
        return false;
    }

    abstract Object instantiate() throws Exception;

    private String attribute(String name) {
        return attributes.getOrDefault(name, "").strip();
    }

    final String className() {
        return attribute("class");
    }

    /**
     * A new instance of the algorithm.
     *
     * @throws OptionException if its class is missing or broken
     */
    public final Algorithm create() {
        Object instance;
        try {
            instance = instantiate();
        } catch (Exception | LinkageError failure) {
            Throwable cause = failure.getCause();
            throw unusable("its class " + className() + " failed to load with "
                    + Prose.cause(cause == null ? failure : cause));
        }
        if (instance instanceof Algorithm algorithm) {
            return algorithm;
        }
        throw unusable("its class " + className() + " does not implement " + Algorithm.class.getName());
    }

    private OptionException unusable(String reason) {
        return new OptionException(
                "Algorithm '" + id() + "' of plug-in " + contributor() + " cannot be used: " + reason + ".");
    }

    @Override
    public final List<Option<?>> options() {
        Algorithm algorithm = create();
        try {
            return List.copyOf(algorithm.options());
        } catch (RuntimeException | LinkageError failure) {
            throw unusable("listing its options threw " + Prose.cause(failure));
        }
    }

    @Override
    public final List<Options> alternatives() {
        Algorithm algorithm = create();
        try {
            return List.copyOf(algorithm.alternatives());
        } catch (RuntimeException | LinkageError failure) {
            throw unusable("listing its other settings threw " + Prose.cause(failure));
        }
    }

    @Override
    public final String id() {
        return attribute("id");
    }

    @Override
    public final String label() {
        return attribute("label").isEmpty() ? id() : attribute("label");
    }

    @Override
    public final String description() {
        return attribute("description");
    }

    @Override
    public final Set<Ability> abilities() {
        return abilities;
    }

    @Override
    public final String toString() {
        return id();
    }
}
