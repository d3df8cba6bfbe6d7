package org.extremum.acceptance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Algorithm;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;

/** Makes a jar that declares one algorithm. Its class comes from the tests' own class path. */
public final class PluginJar {
    private PluginJar() {}

    /** Prints, reports its start, and then runs until it is stopped. */
    public static final class Endless implements Algorithm {
        @Override
        public Proposal solve(Problem problem, SolveContext context) {
            double[] x = problem.start();
            context.report(new Iterate(x, problem.startMultipliers(), problem.objective(x), 1, 1, Map.of()));
            System.out.println("Endless is running");
            while (true) {
                context.checkpoint();
                Thread.onSpinWait();
            }
        }
    }

    static void write(Path jar, String id, String className) throws IOException {
        write(jar, id, className, "equalities");
    }

    static void write(Path jar, String id, String className, String abilities) throws IOException {
        String declaration =
                """
                <plugin><extension point="org.extremum.core.algorithms">
                  <algorithm id="%s" label="A guest" description="For tests." class="%s" abilities="%s"/>
                </extension></plugin>""";
        try (JarOutputStream stream = new JarOutputStream(Files.newOutputStream(jar))) {
            stream.putNextEntry(new JarEntry("plugin.xml"));
            stream.write(declaration.formatted(id, className, abilities).getBytes(UTF_8));
        }
    }
}
