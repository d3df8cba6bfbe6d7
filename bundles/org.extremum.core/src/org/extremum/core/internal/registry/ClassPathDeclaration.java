package org.extremum.core.internal.registry;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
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
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            for (URL file : Collections.list(loader.getResources(FILE))) {
                try (InputStream stream = open(file)) {
                    declarations.addAll(read(factory.createXMLStreamReader(stream), file, loader));
                } catch (IOException | XMLStreamException failure) {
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

    private static List<Declaration> read(XMLStreamReader xml, URL file, ClassLoader loader) throws XMLStreamException {
        List<Declaration> declarations = new ArrayList<>();
        boolean inOurExtension = false;
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            Map<String, String> attributes = new HashMap<>();
            for (int k = 0; k < xml.getAttributeCount(); k++) {
                attributes.put(xml.getAttributeLocalName(k), xml.getAttributeValue(k));
            }
            if ("extension".equals(xml.getLocalName())) {
                inOurExtension = EXTENSION_POINT.equals(attributes.get("point"));
            } else if (inOurExtension && ELEMENT.equals(xml.getLocalName())) {
                declarations.add(new ClassPathDeclaration(attributes, file, loader));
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
