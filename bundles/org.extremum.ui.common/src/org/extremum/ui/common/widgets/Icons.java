package org.extremum.ui.common.widgets;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.extremum.report.Tone;

/** This bundle's icons. Those that stand beside an outcome differ in shape as well as in colour. */
public final class Icons {
    private Icons() {}

    /** {@link Tone#PLAIN} marks work under way, and {@link Tone#QUIET} a comparison. */
    public static ImageDescriptor of(Tone tone) {
        String name =
                switch (tone) {
                    case GOOD -> "optimal";
                    case DOUBTFUL -> "doubtful";
                    case BAD -> "failed";
                    case PLAIN -> "running";
                    case QUIET -> "compared";
                };
        return named(name);
    }

    /** One of this bundle's icons, by its file's name without the extension. */
    public static ImageDescriptor named(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }
}
