package org.extremum.core.internal.registry;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Manifest;
import org.extremum.linalg.SparsePattern;

/** A declaration read straight from the plugin.xml of a jar, so that the library needs no Eclipse runtime. */
final class ClassPathDeclaration extends Declaration {
    private static final String FILE = "plugin.xml";

    private final URL file;
    private final ClassLoader loader;

    private ClassPathDeclaration(Map<String, String> attributes, URL file, ClassLoader loader) {
        super(attributes);
        this.file = file;
        this.loader = loader;
    }

    /** Reads every plugin.xml that the loader sees. One that cannot be read adds a sentence to {@code problems}. */
    static List<Declaration> readAll(ClassLoader loader, List<String> problems) {
        List<Declaration> declarations = new ArrayList<>();
        try {
            for (URL file : Collections.list(loader.getResources(FILE))) {
                try (InputStream stream = open(file)) {
                    declarations.addAll(read(stream.readAllBytes(), file, loader));
                } catch (IOException failure) {
                    String cause = String.valueOf(failure.getMessage()).replace('\n', ' ');
                    problems.add("The " + FILE + " of plug-in " + contributor(file) + " cannot be read: " + cause);
                }
            }
        } catch (IOException failure) {
            problems.add("The class path cannot be searched for plug-ins: " + failure.getMessage());
        }
        return declarations;
    }

    /** Whether the loader finds classes of two of our bundles in one place. */
    static boolean areJarsMerged(ClassLoader loader) {
        Optional<String> core = placeOf(Declaration.class, loader);
        return core.isPresent() && core.equals(placeOf(SparsePattern.class, loader));
    }

    private static Optional<String> placeOf(Class<?> type, ClassLoader loader) {
        String name = type.getName().replace('.', '/') + ".class";
        URL found = loader.getResource(name);
        return found == null ? Optional.empty() : Optional.of(found.toString().replace(name, ""));
    }

    private static List<Declaration> read(byte[] document, URL file, ClassLoader loader) throws IOException {
        Optional<List<StartTag>> plain = PlainXml.read(document);
        List<Declaration> declarations = new ArrayList<>();
        boolean inOurExtension = false;
        for (StartTag tag : plain.isPresent() ? plain.get() : StartTag.Parser.read(document)) {
            if ("extension".equals(tag.name())) {
                inOurExtension = EXTENSION_POINT.equals(tag.attributes().get("point"));
            } else if (inOurExtension && ELEMENT.equals(tag.name())) {
                declarations.add(new ClassPathDeclaration(tag.attributes(), file, loader));
            }
        }
        return declarations;
    }

    private static InputStream open(URL file) throws IOException {
        URLConnection connection = file.openConnection();
        // A cached connection would hold the jar open for good.
        connection.setUseCaches(false);
        return connection.getInputStream();
    }

    @Override
    Object instantiate() throws ReflectiveOperationException {
        return Class.forName(className(), true, loader).getConstructor().newInstance();
    }

    @Override
    public String contributor() {
        return contributor(file);
    }

    /** The bundle's name, or else that of the jar or folder. */
    private static String contributor(URL file) {
        String path = file.getPath();
        String root = path.substring(0, path.length() - FILE.length() - 1);
        String archive = root.substring(root.lastIndexOf('/') + 1).replace("!", "");
        try (InputStream stream = open(new URL(file, "META-INF/MANIFEST.MF"))) {
            String name = new Manifest(stream).getMainAttributes().getValue("Bundle-SymbolicName");
            return name == null ? archive : name.split(";")[0].strip();
        } catch (IOException noManifest) {
            return archive;
        }
    }
}
