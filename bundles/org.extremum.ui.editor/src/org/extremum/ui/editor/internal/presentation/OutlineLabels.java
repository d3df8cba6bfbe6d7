package org.extremum.ui.editor.internal.presentation;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.extremum.ampl.editing.OutlineEntry;
import org.extremum.ui.editor.internal.KindIcons;

/** Labels a declaration with its kind, its name and its index set. */
@NonNullByDefault({})
final class OutlineLabels extends LabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
        OutlineEntry entry = (OutlineEntry) element;
        String detail = entry.data() ? "data" : entry.detail();
        return new StyledString(entry.name())
                .append(detail.isEmpty() ? "" : " " + detail, StyledString.DECORATIONS_STYLER);
    }

    @Override
    public String getText(Object element) {
        return element instanceof OutlineEntry ? getStyledText(element).getString() : "";
    }

    @Override
    public Image getImage(Object element) {
        return element instanceof OutlineEntry entry
                ? JFaceResources.getResources().createImageWithDefault(KindIcons.of(entry.kind()))
                : null;
    }
}
