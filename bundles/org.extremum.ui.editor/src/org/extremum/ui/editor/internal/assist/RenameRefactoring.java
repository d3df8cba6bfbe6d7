package org.extremum.ui.editor.internal.assist;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.extremum.ampl.editing.References;
import org.extremum.ampl.editing.Region;
import org.extremum.ampl.editing.Renaming;
import org.extremum.ui.editor.internal.analysis.EditedFiles;
import org.extremum.ui.editor.internal.analysis.Snapshot;

/** Renames a name in the edited file, and wherever else a search for its references finds it. */
@NonNullByDefault({})
public final class RenameRefactoring extends Refactoring {
    private final Snapshot snapshot;
    private final int offset;
    private final String oldName;
    private final List<Change> changes = new ArrayList<>();
    private String newName;

    /** @param offset touches a declared name or a dummy index */
    public RenameRefactoring(Snapshot snapshot, int offset) {
        this.snapshot = snapshot;
        this.offset = offset;
        oldName = snapshot.analysis().declarationAt(offset).orElseThrow().name();
        newName = oldName;
    }

    String oldName() {
        return oldName;
    }

    /** Sets the name, and tells what is wrong with it as far as the edited file shows. */
    Optional<String> setNewName(String name) {
        newName = name;
        return snapshot.analysis().renameObjection(offset, name);
    }

    @Override
    public String getName() {
        return "Rename " + oldName;
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
        References references = EditedFiles.references(snapshot.analysis(), offset, monitor::isCanceled)
                .orElseThrow();
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        Renaming renaming = Renaming.plan(references, newName);
        RefactoringStatus status = new RefactoringStatus();
        renaming.objections().forEach(status::addFatalError);
        renaming.warnings().forEach(status::addWarning);
        changes.clear();
        for (Map.Entry<String, List<Region>> places : renaming.places().entrySet()) {
            Path file = Path.of(places.getKey());
            TextChange change = changeFor(file, places.getValue());
            if (Files.exists(file) && !Files.isWritable(file)) {
                status.addFatalError(file.getFileName() + " is read-only.");
            } else if (!holdsOldName(change.getCurrentContent(null), places.getValue())) {
                status.addFatalError(file.getFileName() + " has changed, or is set to another encoding than it has.");
            }
            changes.add(change);
        }
        return status;
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return new CompositeChange(getName(), changes.toArray(Change[]::new));
    }

    private TextChange changeFor(Path file, List<Region> regions) {
        MultiTextEdit edits = new MultiTextEdit();
        regions.forEach(region -> edits.addChild(new ReplaceEdit(region.start(), region.length(), newName)));
        return new BufferChange(file, edits);
    }

    private boolean holdsOldName(String text, List<Region> regions) {
        return regions.stream().allMatch(region -> text.startsWith(oldName, region.start()));
    }
}
