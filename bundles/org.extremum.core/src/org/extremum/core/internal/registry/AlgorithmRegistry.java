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

    /** The common options, then the algorithm's own. */
    public List<Option<?>> optionsOf(String id) {
        List<Option<?>> options = new ArrayList<>(Options.COMMON);
        options.addAll(find(id).options());
        return List.copyOf(options);
    }

    /** @throws OptionException unless the algorithm exists, knows every option set, and accepts its value */
    public void validate(String id, Options options) {
        Map<String, Option<?>> declared = new LinkedHashMap<>();
        for (Option<?> option : optionsOf(id)) {
            declared.putIfAbsent(option.name(), option);
        }
        for (Map.Entry<String, String> setting : options.settings().entrySet()) {
            String name = setting.getKey();
            if (!declared.containsKey(name)) {
                throw new OptionException(
                        "Algorithm '" + id + "' has no option '" + name + "'." + hint(name, declared.keySet()));
            }
            declared.get(name).parse(setting.getValue());
        }
    }

    private String hint(String name, Iterable<String> known) {
        List<String> owners = new ArrayList<>();
        for (Declaration other : byId.values()) {
            if (hasOption(other, name)) {
                owners.add(other.id());
            }
        }
        return owners.isEmpty()
                ? " Did you mean '" + Spelling.nearest(name, known).orElseThrow() + "'?"
                : " Choose an algorithm that has it: " + String.join(", ", owners) + ".";
    }

    private static boolean hasOption(Declaration declaration, String name) {
        try {
            return declaration.options().stream().anyMatch(option -> name.equals(option.name()));
        } catch (OptionException brokenPlugin) {
            return false;
        }
    }
}
