package org.extremum.cli.internal.server;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.extremum.cli.internal.console.ProcessSettings;

/**
 * What the start script sends: everything that it would have given a process of its own.
 *
 * @param words the arguments
 * @param settings the caller's environment, and the server's properties with the caller's on top
 */
record Call(List<String> words, ProcessSettings settings) {
    /** The properties that open the message, in its order. */
    private static final List<String> PROPERTIES =
            List.of(ProcessSettings.FOLDER, "extremum.name", "extremum.terminal", Server.UMASK);

    /**
     * Reads fields that each end in a zero byte: the properties, the number of arguments, the arguments, the variables
     * as {@code NAME=VALUE}, and an empty one.
     */
    static Call read(InputStream request, Properties servers) throws IOException {
        // The encoding in which Java takes its own arguments and file names.
        Charset charset = Charset.forName(servers.getProperty("sun.jnu.encoding", "UTF-8"));
        Properties properties = new Properties(servers);
        for (String name : PROPERTIES) {
            properties.setProperty(name, field(request, charset).replaceFirst("\n$", ""));
        }
        List<String> words = new ArrayList<>();
        for (int count = Integer.parseInt(field(request, charset)); count > 0; count--) {
            words.add(field(request, charset));
        }
        Map<String, String> environment = new HashMap<>();
        for (String entry = field(request, charset); !entry.isEmpty(); entry = field(request, charset)) {
            int equals = Math.max(0, entry.indexOf('='));
            environment.put(entry.substring(0, equals), entry.substring(equals + 1));
        }
        return new Call(words, new ProcessSettings(environment, properties));
    }

    private static String field(InputStream request, Charset charset) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = request.read(); next != 0; next = request.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            bytes.write(next);
        }
        return bytes.toString(charset);
    }
}
