package org.extremum.core.internal.registry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.extremum.core.Option;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.text.Spelling;

/** The installed algorithms: Extremum's own by id, then the others by id. Immutable. */
public final class AlgorithmRegistry {
    private static final String OWN_PACKAGES = "org.extremum.algorithms.";

    private final Map<String, Declaration> byId = new LinkedHashMap<>();
    private final List<String> problems;

    private final ClassLoader loader;

    private AlgorithmRegistry(List<Declaration> declarations, List<String> problems, ClassLoader loader) {
        this.loader = loader;
        this.problems = problems;
        // Ours go first, so that no plug-in can take over one of their ids.
        register(declarations, true);
        register(declarations, false);
    }

    /** The algorithms beside the core, looked up once. */
    public static AlgorithmRegistry installed() {
        return Installed.REGISTRY;
    }

    /** The algorithms in the jars and folders that a class loader sees. */
    public static AlgorithmRegistry onClassPath(ClassLoader loader) {
        List<String> problems = new ArrayList<>();
        return new AlgorithmRegistry(ClassPathDeclaration.readAll(loader, problems), problems, loader);
    }

    private static final class Installed {
        static final AlgorithmRegistry REGISTRY = find();

        private static AlgorithmRegistry find() {
            ClassLoader loader = AlgorithmRegistry.class.getClassLoader();
            List<Declaration> declared = loader == ClassLoader.getSystemClassLoader() ? List.of() : fromEquinox();
            return declared.isEmpty()
                    ? onClassPath(loader)
                    : new AlgorithmRegistry(declared, new ArrayList<>(), loader);
        }

        private static List<Declaration> fromEquinox() {
            try {
                return EquinoxDeclaration.readAll();
            } catch (NoClassDefFoundError noEquinox) {
                return List.of();
            }
        }
    }

    private void register(List<Declaration> declarations, boolean own) {
        Map<String, Declaration> sorted = new TreeMap<>();
        for (Declaration declaration : declarations) {
            String id = declaration.id();
            if (declaration.className().startsWith(OWN_PACKAGES) != own) {
                continue;
            }
            if (id.isEmpty() || declaration.className().isEmpty()) {
                problems.add("Plug-in " + declaration.contributor()
                        + " declares an algorithm without an id or a class, which is ignored.");
            } else if (byId.containsKey(id) || sorted.containsKey(id)) {
                Declaration first = byId.containsKey(id) ? byId.get(id) : sorted.get(id);
                problems.add("Algorithm '" + id + "' of plug-in " + declaration.contributor()
                        + " is ignored, because plug-in " + first.contributor() + " already declares that id.");
            } else {
                sorted.put(id, declaration);
            }
        }
        byId.putAll(sorted);
    }

    public List<Declaration> declarations() {
        return List.copyOf(byId.values());
    }

    /** What was wrong with the declarations, a sentence each. */
    public List<String> problems() {
        return List.copyOf(problems);
    }

    /** @throws OptionException if no algorithm has that id */
    public Declaration find(String id) {
        if (byId.containsKey(id)) {
            return byId.get(id);
        }
        String hint = Spelling.nearest(id, byId.keySet())
                .map(near -> " Did you mean '" + near + "'? Installed: " + String.join(", ", byId.keySet()) + ".")
                .orElse(" None is installed.");
        if (ClassPathDeclaration.areJarsMerged(loader)) {
            hint += " Extremum's jars have been merged into one, which keeps only one of the plugin.xml files that"
                    + " declare the algorithms. Put the jars on the class path as they are.";
        }
        throw new OptionException("There is no algorithm '" + id + "'." + hint);
    }

    /** The common options, then the algorithm's own, then those of the algorithms that it runs. Each name is once. */
    public List<Option<?>> optionsOf(String id) {
        Declaration algorithm = find(id);
        Map<String, Option<?>> byName = ownOptions(algorithm);
        for (Option<?> option : passedOn(algorithm)) {
            byName.putIfAbsent(option.name(), option);
        }
        return List.copyOf(byName.values());
    }

    /** @throws OptionException unless the algorithm exists, knows every option set, and accepts its value */
    public void validate(String id, Options options) {
        Declaration algorithm = find(id);
        Map<String, Option<?>> own = ownOptions(algorithm);
        for (Map.Entry<String, String> setting : options.settings().entrySet()) {
            String name = setting.getKey();
            // The classes of the algorithms that it runs are loaded only for a name that is not its own.
            List<Option<?>> takers = own.containsKey(name) ? List.of(own.get(name)) : named(name, passedOn(algorithm));
            if (takers.isEmpty()) {
                List<String> known = optionsOf(id).stream().map(Option::name).toList();
                throw new OptionException("Algorithm '" + id + "' has no option '" + name + "'." + hint(name, known));
            }
            for (Option<?> option : takers) {
                option.parse(setting.getValue());
            }
        }
    }

    private static Map<String, Option<?>> ownOptions(Declaration algorithm) {
        List<Option<?>> options = new ArrayList<>(Options.COMMON);
        options.addAll(algorithm.options());
        Map<String, Option<?>> byName = new LinkedHashMap<>();
        for (Option<?> option : options) {
            byName.putIfAbsent(option.name(), option);
        }
        return byName;
    }

    private List<Option<?>> passedOn(Declaration director) {
        List<Option<?>> options = new ArrayList<>();
        for (Declaration other : byId.values()) {
            if (director.directs(other)) {
                options.addAll(optionsUnlessBroken(other));
            }
        }
        return options;
    }

    private static List<Option<?>> named(String name, List<Option<?>> options) {
        List<Option<?>> named = new ArrayList<>();
        for (Option<?> option : options) {
            if (option.name().equals(name)) {
                named.add(option);
            }
        }
        return named;
    }

    private String hint(String name, Iterable<String> known) {
        List<String> owners = new ArrayList<>();
        for (Declaration other : byId.values()) {
            if (!named(name, optionsUnlessBroken(other)).isEmpty()) {
                owners.add(other.id());
            }
        }
        return owners.isEmpty()
                ? " Did you mean '" + Spelling.nearest(name, known).orElseThrow() + "'?"
                : " Choose an algorithm that has it: " + String.join(", ", owners) + ".";
    }

    private static List<Option<?>> optionsUnlessBroken(Declaration declaration) {
        try {
            return declaration.options();
        } catch (OptionException brokenPlugin) {
            return List.of();
        }
    }
}
