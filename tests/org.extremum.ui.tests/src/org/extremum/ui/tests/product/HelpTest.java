package org.extremum.ui.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Constructor;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.ide.IDE;
import org.extremum.ui.common.Results;
import org.extremum.ui.product.Contents;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.Widgets;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.results.Solving;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;

/** F1 opens the manual at the right place. */
class HelpTest extends WorkbenchTest {
    private static final Path BUNDLES = Path.of("../../bundles");
    private static final Pattern HELPED = Pattern.compile("(?m)^(?:public )?final class \\w+ extends "
            + "\\w*(?:Dialog|Wizard|PreferencePage|ViewPart|TextEditor|ConfigurationTab)\\b");

    @Test
    void everyTopicIsAHeadingAndEveryPartAndDialogHasOne() throws IOException {
        Properties topics = new Properties();
        topics.load(new StringReader(Contents.text("topics.properties")));
        Map<String, String> sources = sources();
        List<String> faults = new ArrayList<>();
        for (String key : topics.stringPropertyNames()) {
            String[] place = topics.getProperty(key).split("#");
            if (place.length > 1 && !anchorsOf(place[0]).contains(place[1])
                    || anchorsOf(place[0]).isEmpty()) {
                faults.add("no heading for " + key);
            }
            String[] owner = key.split("/");
            if (key.startsWith("org.extremum") && sources.keySet().stream().noneMatch(name -> isIn(name, owner[0]))) {
                faults.add("no class for " + key);
            }
            if (owner.length > 1 && sources.values().stream().noneMatch(text -> text.contains('"' + owner[1] + '"'))) {
                faults.add("no tab for " + key);
            }
        }
        List<String> helped = sources.keySet().stream()
                .filter(name -> HELPED.matcher(sources.get(name)).find())
                .toList();
        assertTrue(helped.size() > 10, helped.toString());
        helped.stream()
                .filter(name -> topics.stringPropertyNames().stream().noneMatch(key -> isIn(name, key)))
                .forEach(name -> faults.add("no topic for " + name));
        assertEquals(List.of(), faults);
    }

    @Test
    void theEditorAndEachTabHaveTheirOwnPlace() throws Exception {
        IFile model = file("bowl.mod", Solving.BOWL);
        IDE.openEditor(Ui.page(), model);
        pressF1For("The model editor");

        Solving.solve(model);
        Ui.page().showView(Results.VIEW_ID);
        RealInput.focus(Solving.table("Variables"));
        pressF1For("Tables");
    }

    @Test
    void aModalDialogOrWizardGetsTheManualOverIt() throws Exception {
        IDE.openEditor(Ui.page(), file("bowl.mod", Solving.BOWL));
        Ui.inDialog(
                "Multistart",
                () -> Ui.execute("org.extremum.ui.study.multistart"),
                dialog -> assertEquals(dialog, pressF1For("Multistart")));
        Ui.inDialog("Configuration", () -> Ui.execute("org.extremum.ui.launch.configure"), dialog -> {
            RealInput.focus(Widgets.find(Widgets.tab(dialog, "Algorithm"), Combo.class));
            pressF1For("Options");
        });
        Ui.inDialog(
                "New Model",
                () -> Ui.execute(
                        IWorkbenchCommandConstants.FILE_NEW, Map.of("newWizardId", "org.extremum.ui.product.newModel")),
                dialog -> pressF1For("Examples and new models"));
    }

    @Test
    void inAnotherEclipseTheHostsPartsKeepTheKey() throws Exception {
        Class<?> type =
                FrameworkUtil.getBundle(Contents.class).loadClass("org.extremum.ui.product.internal.manual.HelpKey");
        Constructor<?> constructor = type.getDeclaredConstructor(boolean.class);
        constructor.setAccessible(true);
        Listener guest = (Listener) constructor.newInstance(false);

        assertEquals(
                SWT.Help,
                typeAfter(guest, IDE.openEditor(Ui.page(), file("Main.java", ""), "org.eclipse.ui.DefaultTextEditor")));
        assertEquals(SWT.Help, typeAfter(guest, Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER)));
        assertEquals(SWT.None, typeAfter(guest, IDE.openEditor(Ui.page(), file("bowl.mod", Solving.BOWL))));
        manual().close();
    }

    private static int typeAfter(Listener key, IWorkbenchPart part) {
        Event event = new Event();
        event.type = SWT.Help;
        event.widget = (Control) part.getSite().getService(MPart.class).getWidget();
        key.handleEvent(event);
        return event.type;
    }

    /** Returns the window over which the manual opened. */
    private static Control pressF1For(String heading) {
        RealInput.press("F1");
        Shell manual = manual();
        try {
            StyledText page = Widgets.find(manual, StyledText.class);
            // A heading near the end of its page cannot be scrolled to the top.
            Ui.waitUntil(heading + " is in sight", () -> IntStream.rangeClosed(
                            page.getTopIndex(), page.getLineIndex(page.getClientArea().height))
                    .anyMatch(line -> page.getLine(line).equals(heading)));
            return manual.getParent();
        } finally {
            manual.close();
        }
    }

    private static Shell manual() {
        Supplier<Optional<Shell>> open = () -> Stream.of(Ui.display().getShells())
                .filter(shell -> shell.getText().equals("Extremum Manual"))
                .findFirst();
        Ui.waitUntil("the manual is open", () -> open.get().isPresent());
        return open.get().orElseThrow();
    }

    private static boolean isIn(String className, String key) {
        return (className + ".").startsWith(key + ".");
    }

    private static List<String> anchorsOf(String page) {
        return Contents.text("docs/" + page)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line ->
                        line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The workbench's sources, by the names of their classes. */
    private static Map<String, String> sources() throws IOException {
        Map<String, String> sources = new HashMap<>();
        try (DirectoryStream<Path> bundles = Files.newDirectoryStream(BUNDLES, "org.extremum.ui.*")) {
            for (Path bundle : bundles) {
                try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
                    for (Path file : files.filter(path -> path.toString().endsWith(".java"))
                            .toList()) {
                        String name = bundle.resolve("src").relativize(file).toString();
                        sources.put(name.replace(".java", "").replaceAll("[/\\\\]", "."), Files.readString(file));
                    }
                }
            }
        }
        return sources;
    }
}
