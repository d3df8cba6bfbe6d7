package org.extremum.ui.editor.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.extremum.ui.editor.Editing;

/** Writes findings as markers. Those of a file outside the workspace hang on the workspace's root. */
final class Markers {
    /** Whether a quick fix is on offer. */
    static final String FIXABLE = "fixable";

    private static final String FILE = "file";

    private Markers() {}

    static void replace(Path file, List<Finding> findings) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        replace(EditedFiles.inWorkspace(file).map(IResource.class::cast).orElse(workspace.getRoot()), file, findings);
    }

    /** For a closed file, whose markers must not stray to the root if it is deleted while it is being checked. */
    static void replace(IResource resource, Path file, List<Finding> findings) throws CoreException {
        IWorkspace workspace = resource.getWorkspace();
        List<Map<String, Object>> wanted = findings.stream()
                .map(finding -> attributes(file, resource, finding))
                .collect(Collectors.toList());
        List<IMarker> obsolete = new ArrayList<>();
        for (IMarker marker : resource.findMarkers(Editing.MARKER_TYPE, false, IResource.DEPTH_ZERO)) {
            boolean ours = resource instanceof IFile || file.toString().equals(marker.getAttribute(FILE));
            // A marker that still holds is kept, and with it the selection in the Problems view.
            if (ours && !wanted.remove(new HashMap<>(marker.getAttributes()))) {
                obsolete.add(marker);
            }
        }
        if (obsolete.isEmpty() && wanted.isEmpty()) {
            return;
        }
        ICoreRunnable exchange = monitor -> {
            workspace.deleteMarkers(obsolete.toArray(IMarker[]::new));
            for (Map<String, Object> attributes : wanted) {
                resource.createMarker(Editing.MARKER_TYPE, attributes);
            }
        };
        workspace.run(exchange, null, IWorkspace.AVOID_UPDATE, null);
    }

    private static Map<String, Object> attributes(Path file, IResource resource, Finding finding) {
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(IMarker.MESSAGE, finding.message());
        attributes.put(
                IMarker.SEVERITY,
                finding.type() == Finding.Type.ERROR ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
        attributes.put(IMarker.LINE_NUMBER, finding.line());
        attributes.put(IMarker.CHAR_START, finding.region().start());
        attributes.put(IMarker.CHAR_END, finding.region().end());
        if (resource instanceof IFile) {
            attributes.put(FIXABLE, !finding.fixes().isEmpty());
        } else {
            attributes.put(FILE, file.toString());
            attributes.put(MarkerViewUtil.NAME_ATTRIBUTE, String.valueOf(file.getFileName()));
            attributes.put(MarkerViewUtil.PATH_ATTRIBUTE, String.valueOf(file.getParent()));
        }
        return attributes;
    }
}
