package org.extremum.ui.launch;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.eclipse.core.runtime.Platform;
import org.extremum.run.ModelFiles;

/** Tells our files from the many others that end in .mod, .run, .dat or .nl. */
final class FileKinds {
    private static final Set<String> CONTENT_TYPES =
            Set.of("org.extremum.ui.editor.model", "org.extremum.ui.editor.data");

    private FileKinds() {}

    /** Whether its name and its content are those of a model, a script or a data file. */
    static boolean isSolvable(Path file) {
        if (!hasOurName(file)) {
            return false;
        }
        String name = String.valueOf(file.getFileName());
        try (InputStream content = new BufferedInputStream(Files.newInputStream(file))) {
            if (name.toLowerCase(Locale.ROOT).endsWith(".nl")) {
                return new String(content.readNBytes(2), StandardCharsets.ISO_8859_1).matches("[gb][\\d\\s]");
            }
            return Arrays.stream(Platform.getContentTypeManager().findContentTypesFor(content, name))
                    .anyMatch(type -> CONTENT_TYPES.contains(type.getId()));
        } catch (IOException unreadable) {
            return false;
        }
    }

    static boolean hasOurName(Path file) {
        return ModelFiles.isModel(file) || ModelFiles.isData(file);
    }
}
