package org.extremum.acceptance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.extremum.cli.internal.commands.Dispatcher;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ProcessSettings;

/** What one command line did. */
public record Invocation(int exitCode, String out, String err) {
    /** Runs a command line in this process. Each word is the {@code toString} of an argument. */
    public static Invocation of(Object... words) {
        return in(Map.of(), words);
    }

    static Invocation in(Map<String, String> environment, Object... words) {
        return in(environment, new Properties(), words);
    }

    static Invocation in(Map<String, String> environment, Properties properties, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(out, err, new ProcessSettings(environment, properties), () -> false);
        List<String> line = Arrays.stream(words).map(String::valueOf).toList();
        return new Invocation(Dispatcher.run(line, console).number(), out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Standard output, which must hold nothing but an object on each line. */
    public List<JsonObject> json() {
        return out.lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    /** One key of every object. */
    public List<String> each(String key) {
        return json().stream().map(object -> object.get(key).getAsString()).toList();
    }
}
