package org.extremum.ui.editor.internal;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.extremum.ampl.editing.Kind;

/** The icons that stand for the kinds of name. */
public final class KindIcons {
    private KindIcons() {}

    public static ImageDescriptor of(Kind kind) {
        return named(
                switch (kind) {
                    case DEFINED_VARIABLE -> "defined";
                    case SUFFIX -> "keyword";
                    case FILE -> "model";
                    case PROBLEM -> "objective";
                    default -> kind.name().toLowerCase(Locale.ROOT);
                });
    }

    /** One of this bundle's icons, by its file's name without the extension. */
    public static ImageDescriptor named(String name) {
        return ResourceLocator.imageDescriptorFromBundle(KindIcons.class, "icons/" + name + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }
}
