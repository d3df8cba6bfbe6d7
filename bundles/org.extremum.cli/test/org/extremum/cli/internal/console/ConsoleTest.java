package org.extremum.cli.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    @Test
    void aTerminalHasItsStatusLineErasedBeforeAMessage() {
        assertEquals("\rworking\u001b[K\r\u001b[Kdone\n", statusThenMessage("true", "xterm"));
    }

    @Test
    void otherStreamsGetNoStatusLine() {
        assertEquals("done\n", statusThenMessage("", "xterm"));
        assertEquals("done\n", statusThenMessage("true", "dumb"));
    }

    private static String statusThenMessage(String terminal, String type) {
        Properties properties = new Properties();
        properties.setProperty("extremum.terminal", terminal);
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ProcessSettings settings = new ProcessSettings(Map.of("TERM", type), properties);
        Console console = new Console(OutputStream.nullOutputStream(), err, settings, () -> false);
        console.showStatus("working");
        console.tell("done");
        return err.toString(UTF_8);
    }
}
