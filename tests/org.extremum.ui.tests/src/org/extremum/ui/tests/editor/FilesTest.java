package org.extremum.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.tests.Ui;
import org.extremum.ui.tests.WorkbenchTest;
import org.extremum.ui.tests.results.Solving;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest extends WorkbenchTest {
    @Test
    void otherLanguagesKeepTheirFiles() throws CoreException, IOException {
        ByteArrayOutputStream fortran = new ByteArrayOutputStream();
        try (OutputStream packed = new GZIPOutputStream(fortran)) {
            packed.write("GFORTRAN module version '15' created from solver.f90\n".getBytes(StandardCharsets.UTF_8));
        }
        project.getFile("solver.mod").create(fortran.toByteArray(), IResource.FORCE, null);
        for (IFile foreign : List.of(
                project.getFile("solver.mod"),
                file("old.mod", "GFORTRAN module version '9' created from old.f90\n(() () ())\n"),
                file("go.mod", "module example.org/tool\n\ngo 1.22\n"),
                file("tables.mod", "<!ENTITY % set \"a\">\n%set;\n"),
                file("entities.mod", "%common; set x;"),
                file("plan.mod", "int n = 3;\ndvar float x;\nminimize x;\n"),
                file("transport.mod", "set i / a, b /;\nsolve m using lp minimizing z;\n"),
                file("install.run", "#!/bin/sh\nset -e; exit 0;\n"),
                file("readings.dat", "0.0 1.5\n0.1 1.7\n"))) {
            String editor = IDE.getEditorDescriptor(foreign, true, false).getId();
            assertFalse(editor.startsWith(Editing.PLUGIN_ID), foreign.getName());
        }
    }

    @Test
    void emptyAndBrokenFilesAreOurs() throws CoreException {
        assertEquals(Editing.EDITOR_ID, editorOf(file("empty.mod", "")));
        assertEquals(Editing.EDITOR_ID, editorOf(file("broken.mod", "vra x; minimize f: x")));
        assertEquals(Editing.DATA_EDITOR_ID, editorOf(file("broken.dat", "param n := ")));
    }

    @Test
    void everyEncodingThatTheReaderTakesIsShownAndKept(@TempDir Path outside) throws CoreException, IOException {
        String text = "var größe;\r\nminimize f: größe + z;";
        for (String form : List.of(
                "UTF-8",
                "UTF-8 marked",
                "windows-1252",
                "UTF-16LE",
                "UTF-16LE marked",
                "UTF-16BE marked",
                "UTF-32LE marked")) {
            Charset charset = Charset.forName(form.split(" ")[0]);
            String mark = form.endsWith("marked") ? "\uFEFF" : "";
            byte[] bytes = (mark + text).getBytes(charset);
            IFile inside = project.getFile(form + ".mod");
            inside.create(bytes, IResource.FORCE, null);
            for (Path file :
                    List.of(inside.getLocation().toPath(), Files.write(outside.resolve(form + ".mod"), bytes))) {
                Edited model = Edited.open(file);
                assertEquals(text, model.text(), file.toString());
                Ui.waitFor(List.of("z"), () -> model.marked(Edited.ERROR));
                model.append("#é");
                model.save();
                assertArrayEquals((mark + text + "#é").getBytes(charset), Files.readAllBytes(file), file.toString());
                Ui.page().closeAllEditors(false);
            }
        }
    }

    @Test
    void aFileOutsideTheWorkspaceIsCheckedSolvedAndForgotten(@TempDir Path folder) throws CoreException, IOException {
        Path file = Files.writeString(folder.resolve("bowl.mod"), Solving.BOWL);
        Edited bowl = Edited.open(file);
        Solving.solve(file);
        Ui.waitForText("Last solve: optimal", () -> bowl.hoverAt("x - 3"));
        bowl.append("s.t. c: z <= 1;");
        Ui.waitFor(List.of("z is not declared."), () -> Edited.problems(project.getParent()));
        Ui.page().closeAllEditors(false);
        Ui.waitFor(List.of(), () -> Edited.problems(project.getParent()));
    }

    @Test
    void problemsFollowAFileThatIsRenamedWhileOpen() throws CoreException {
        IFile file = file("before.mod", "var x;");
        Edited model = Edited.open(file);
        IFile moved = project.getFile("after.mod");
        file.move(moved.getFullPath(), true, null);
        Ui.waitFor("after.mod", () -> model.editor().getTitle());
        model.append("s.t. c: z <= 1;");
        Ui.waitFor(List.of("z is not declared."), () -> Edited.problems(moved));
    }

    private static String editorOf(IFile file) throws PartInitException {
        return Edited.open(file).editor().getSite().getId();
    }
}
