package org.extremum.acceptance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The server behind the real start script, in an installation whose one jar points to the tests' class path. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServerTest {
    private static final Map<String, String> GUEST = Map.of("EXTREMUM_PLUGINS", "guest.jar");

    @TempDir
    Path root;

    private final List<Process> started = new ArrayList<>();
    private Path home;
    private Path work;
    private Path servers;

    @BeforeEach
    void install() throws IOException {
        home = Files.createDirectories(root.resolve("an installation/lib")).getParent();
        work = Files.createDirectory(root.resolve("my work"));
        servers = root.resolve(".extremum/servers");
        Files.copy(Path.of("../../releng/cli/extremum"), home.resolve("extremum"));
        // In the way of the class archive, which would take long to make.
        Files.createFile(home.resolve("lib/shared"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).toURI().toString())
                .collect(Collectors.joining(" "));
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
        new JarOutputStream(Files.newOutputStream(home.resolve("lib/all.jar")), manifest).close();
        // With an equality and no bounds, which the guest algorithm can take.
        Models.write(work, "m.nl", Models.NL.replace("r\n2 2\nb\n1 0.5", "r\n4 2\nb\n3"));
        PluginJar.write(work.resolve("guest.jar"), "endless", PluginJar.Endless.class.getName());
    }

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void aCallKeepsItsFolderEnvironmentOutputAndExitCode() throws Exception {
        Process server = serve();
        Invocation limited = finish(start(work, Map.of("extremum_options", "max_iterations\n0"), "m", "-AMPL"));
        assertEquals(new Invocation(0, limited.out(), ""), limited);
        assertTrue(limited.out().startsWith("max_iterations=0\nExtremum"), limited.out());
        assertTrue(sol("m").contains("objno 0 400"));

        String odd = "θ' \\n %s $x";
        assertEquals(new Invocation(2, "", "extremum: There is no file " + odd + ".nl."), call(work, odd, "-AMPL"));

        Models.write(root, "circle.mod", Models.CIRCLE);
        assertEquals(List.of("circle.mod"), solved(root, "circle.mod"));
        assertEquals(3, callsOf(server));
    }

    @Test
    void whatNeedsAProcessOfItsOwnGetsOne() throws Exception {
        Process server = serve();
        assertEquals(List.of("m.nl"), solved(work, "m.nl"));
        assertEquals(
                0,
                finish(start(work, Map.of("JAVA_OPTS", "-Xmx64m"), "m", "-AMPL"))
                        .exitCode());
        assertEquals(0, callsOf(server));
    }

    @Test
    void callsRunSideBySideAndASignalStopsOnlyItsOwn() throws Exception {
        Process server = serve();
        Files.copy(work.resolve("m.nl"), work.resolve("other.nl"));
        Process endless = startEndless();
        // More than the slots that the server starts with.
        for (int k = 0; k < 20; k++) {
            assertEquals(0, call(work, "other", "-AMPL").exitCode());
        }
        assertTrue(sol("other").contains("objno 0 0"));
        endless.toHandle().destroy();
        assertEquals(0, finish(endless).exitCode());
        assertTrue(sol("m").contains("objno 0 403"), sol("m"));
        assertEquals(21, callsOf(server));
    }

    @Test
    void aKilledCallerLeavesNoSolveRunningAndNoFile() throws Exception {
        Process server = serve();
        startEndless().destroyForcibly().waitFor();
        assertEquals(1, callsOf(server));
        assertFalse(Files.exists(work.resolve("m.sol")));
    }

    @Test
    void aKilledServerFailsTheCallInHandAndIsThenPassedOver() throws Exception {
        Process server = serve();
        Process endless = startEndless();
        server.destroyForcibly();
        assertEquals(new Invocation(2, "", "extremum: the server ended in the middle of this call"), finish(endless));
        assertFalse(Files.exists(work.resolve("m.sol")));
        assertEquals(0, call(work, "m", "-AMPL").exitCode());
        assertTrue(sol("m").contains("objno 0 0"));

        assertEquals(0, call(root, "serve", "--idle", "0").exitCode());
        assertEquals(List.of(), List.of(servers.toFile().list()));
    }

    @Test
    void aServerOfAnotherBuildIsPassedOverAndEnds() throws Exception {
        Process server = serve();
        Files.copy(work.resolve("guest.jar"), home.resolve("lib/newer.jar"));
        assertTrue(call(work, "algorithms").out().contains("endless"));
        assertEquals("The server ends after 0 calls.", finish(server).err());
    }

    @Test
    void onlyItsOwnerCanEnterItsFolder() throws Exception {
        serve();
        Path folder = servers.toFile().listFiles()[0].toPath();
        assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)));
        Files.setPosixFilePermissions(servers, PosixFilePermissions.fromString("rwxrwxrwx"));
        Invocation refused = call(root, "serve");
        assertEquals(2, refused.exitCode());
        assertTrue(refused.err().contains("other users can change that folder"), refused.err());
    }

    private Process serve() throws IOException {
        Process server = start(root, Map.of(), "serve");
        awaitLine(server, "Serving as process " + server.pid());
        return server;
    }

    private Process startEndless() throws IOException {
        Process endless = start(work, GUEST, "-e", "m", "-AMPL", "algorithm=endless");
        awaitLine(endless, "Endless is running");
        return endless;
    }

    /** Stops the server, which waits for its calls. */
    private int callsOf(Process server) throws Exception {
        assertEquals("Stopping 1 server.", call(root, "serve", "--stop").err());
        return Integer.parseInt(finish(server).err().replaceAll("\\D", ""));
    }

    private List<String> solved(Path folder, String model) throws Exception {
        Invocation run = call(folder, "solve", model, "--format", "json");
        assertEquals(List.of("optimal"), run.each("status"));
        return run.each("model");
    }

    private Invocation call(Path folder, String... words) throws Exception {
        return finish(start(folder, Map.of(), words));
    }

    /** The words pass through a file, since this JVM's locale may not be able to encode them. */
    private Process start(Path folder, Map<String, String> variables, String... words) throws IOException {
        String quoted = Stream.of(words)
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Path script = Models.write(root, "call" + started.size(), "exec sh \"$1\" " + quoted);
        ProcessBuilder builder =
                new ProcessBuilder("sh", script.toString(), home + "/extremum").directory(folder.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(List.of("PATH"));
        environment.put("HOME", root.toString());
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        environment.putAll(variables);
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private static void awaitLine(Process process, String beginning) throws IOException {
        BufferedReader err = process.errorReader(UTF_8);
        for (String line = ""; !line.startsWith(beginning); ) {
            String before = line;
            line = err.readLine();
            assertNotNull(line, "the process ended with: " + before);
        }
    }

    private static Invocation finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = process.errorReader(UTF_8).lines().collect(Collectors.joining("\n"));
        return new Invocation(process.waitFor(), out, err);
    }

    private String sol(String stub) throws IOException {
        return Files.readString(work.resolve(stub + ".sol"));
    }
}
