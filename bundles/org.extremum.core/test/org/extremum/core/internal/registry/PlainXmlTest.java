package org.extremum.core.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainXmlTest {
    private static final String SAMPLE =
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <plugin><!-- c -->
              <extension point="p"><algorithm id="a"\r
                label="two\r
            lines > one"/></extension >
            </plugin>
            """;

    @ParameterizedTest
    @ValueSource(strings = {"core", "algorithms.auto", "algorithms.interior", "algorithms.naqvi", "algorithms.sqp"})
    void ourOwnDeclarationsNeedNoParser(String bundle) throws IOException {
        byte[] document = Files.readAllBytes(Path.of("../org.extremum." + bundle, "plugin.xml"));
        assertEquals(Optional.of(StartTag.Parser.read(document)), PlainXml.read(document));
    }

    @Test
    void whateverItAcceptsTheParserReadsAlike() throws IOException {
        String marks = "<>/\"'=&-!?: \t\r\naé\0";
        Random random = new Random(1);
        int accepted = 0;
        for (int trial = 0; trial < 5000; trial++) {
            StringBuilder text = new StringBuilder(SAMPLE);
            for (int change = random.nextInt(3); change >= 0; change--) {
                int at = random.nextInt(text.length());
                int mark = random.nextInt(marks.length());
                text.replace(at, at + random.nextInt(3), marks.substring(mark, mark + random.nextInt(2)));
            }
            byte[] document = text.toString().getBytes(UTF_8);
            Optional<List<StartTag>> plain = PlainXml.read(document);
            if (plain.isPresent()) {
                assertEquals(StartTag.Parser.read(document), plain.get(), text.toString());
                accepted++;
            }
        }
        assertTrue(accepted > 300 && accepted < 4000, "accepted " + accepted);
    }
}
