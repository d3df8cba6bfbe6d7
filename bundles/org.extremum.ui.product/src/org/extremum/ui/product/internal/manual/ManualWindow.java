package org.extremum.ui.product.internal.manual;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The manual in a window of its own, so that it can be read beside the workbench. */
@NonNullByDefault({})
final class ManualWindow extends Window {
    private static final Point SIZE = new Point(1100, 800);
    private static final int CONTENTS_WIDTH = 230;

    private final List<@NonNull Chapter> chapters = Chapter.all();
    private Text search;
    private TableViewer contents;
    private PageView page;
    private Chapter shown;

    private ManualWindow(Shell parent) {
        super(parent);
        setShellStyle(SWT.SHELL_TRIM);
    }

    /** Opens the manual or brings it forward. A modal dialog needs one of its own, since it blocks the others. */
    static ManualWindow openOver(Shell parent) {
        ManualWindow window = Stream.of(parent.getShells())
                .map(Shell::getData)
                .filter(ManualWindow.class::isInstance)
                .map(ManualWindow.class::cast)
                .findFirst()
                .orElseGet(() -> new ManualWindow(parent));
        window.open();
        window.getShell().setActive();
        return window;
    }

    /** Follows a link to another page, to a heading, or to the web. */
    void follow(String target) {
        if (target.startsWith("https://") || target.startsWith("http://")) {
            Program.launch(target);
            return;
        }
        String[] parts = target.split("#", 2);
        chapters.stream()
                .filter(chapter -> chapter.file().equals(parts[0]))
                .findFirst()
                .ifPresent(chapter -> {
                    search.setText("");
                    contents.setSelection(new StructuredSelection(chapter), true);
                });
        page.goTo(parts.length > 1 ? parts[1] : "");
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Extremum Manual");
    }

    @Override
    protected Point getInitialSize() {
        return SIZE;
    }

    @Override
    protected Layout getLayout() {
        return GridLayoutFactory.swtDefaults().numColumns(2).create();
    }

    @Override
    protected Control createContents(Composite parent) {
        search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search");
        search.setToolTipText("Lists the pages with these words. Enter goes to the next place on the page.");
        GridDataFactory.fillDefaults().applyTo(search);
        Composite frame = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).span(1, 2).applyTo(frame);
        frame.setLayout(new FillLayout());
        page = new PageView(frame, this::follow);
        contents = new TableViewer(parent, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(CONTENTS_WIDTH, SWT.DEFAULT)
                .applyTo(contents.getControl());
        contents.setContentProvider(ArrayContentProvider.getInstance());
        contents.setLabelProvider(LabelProvider.createTextProvider(chapter -> ((Chapter) chapter).title()));
        contents.addSelectionChangedListener(
                event -> show((Chapter) event.getStructuredSelection().getFirstElement()));
        search.addListener(SWT.Modify, event -> filter());
        search.addListener(
                SWT.DefaultSelection, event -> page.find(search.getText().strip(), true));
        filter();
        return parent;
    }

    private void filter() {
        String words = search.getText().strip();
        List<@NonNull Chapter> found =
                chapters.stream().filter(chapter -> chapter.mentions(words)).toList();
        contents.setInput(found);
        if (!found.isEmpty()) {
            contents.setSelection(
                    new StructuredSelection(found.stream()
                            .filter(chapter -> chapter == shown)
                            .findFirst()
                            .orElse(found.get(0))),
                    true);
        }
    }

    private void show(Chapter chapter) {
        if (chapter != null && chapter != shown) {
            shown = chapter;
            page.show(chapter.markdown());
        }
        page.find(search.getText().strip(), false);
    }
}
