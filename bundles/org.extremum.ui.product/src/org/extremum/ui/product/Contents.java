package org.extremum.ui.product;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The files that this bundle carries: icons, starting points, examples and the manual. */
public final class Contents {
    private Contents() {}

    /** The names of the files in one of its folders, in alphabetical order. */
    public static List<String> names(String folder, String pattern) {
        Enumeration<URL> entries = bundle().findEntries(folder, pattern, false);
        if (entries == null) {
            return List.of();
        }
        return Collections.list(entries).stream()
                .map(entry -> entry.getPath().substring(entry.getPath().lastIndexOf('/') + 1))
                .filter(name -> !name.isEmpty())
                .sorted()
                .toList();
    }

    public static String text(String path) {
        try (InputStream stream = FileLocator.openStream(bundle(), IPath.forPosix(path), false)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("The installation lacks " + path + ".", e);
        }
    }

    public static ImageDescriptor image(String path) {
        return ImageDescriptor.createFromURL(bundle().getEntry(path));
    }

    private static Bundle bundle() {
        return Objects.requireNonNull(FrameworkUtil.getBundle(Contents.class));
    }
}
