package org.extremum.ui.product.internal.manual;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.extremum.ui.product.Contents;

/** The place in the manual for each view, editor, dialog and page, as topics.properties lists them. */
final class Topics {
    private Topics() {}

    static boolean isOurs(String className) {
        return className.startsWith("org.extremum.");
    }

    /** The entry for one of the class's tabs, or for the class, or else for the nearest package around it. */
    static Optional<String> of(String className, List<String> tabs) {
        Properties table = new Properties();
        try {
            table.load(new StringReader(Contents.text("topics.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Stream.iterate(className, name -> !name.isEmpty(), name -> name.replaceFirst("[.$]?[^.$]*$", ""))
                .flatMap(name -> Stream.concat(tabs.stream().map(tab -> name + "/" + tab), Stream.of(name)))
                .flatMap(key -> Stream.ofNullable(table.getProperty(key)))
                .findFirst();
    }
}
