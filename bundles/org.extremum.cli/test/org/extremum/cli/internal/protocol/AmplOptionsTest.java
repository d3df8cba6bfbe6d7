package org.extremum.cli.internal.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.stream.Collectors;
import org.extremum.core.OptionException;
import org.junit.jupiter.api.Test;

class AmplOptionsTest {
    private final AmplOptions options = new AmplOptions();

    @Test
    void aVariableMayUseEqualsSignsSpacesAndQuotes() {
        options.addVariable(" a=1  b 2\tc = 3 d=\"two words\" e='x=y' f g=4 h");
        assertEquals(
                Map.of("a", "1", "b", "2", "c", "3", "d", "two words", "e", "x=y", "f", "true", "g", "4", "h", "true"),
                values());
    }

    @Test
    void anArgumentLosesItsQuotesAndAPathKeepsItsSpaces() {
        options.addArgument("output_file=/my runs/a=1.log");
        options.addArgument("jump=\"one-cycle\"");
        options.addArgument("bare");
        assertEquals(Map.of("output_file", "/my runs/a=1.log", "jump", "one-cycle", "bare", "true"), values());
    }

    @Test
    void anArgumentMayHoldSeveralSettings() {
        options.addArgument("a=1 version b 2");
        options.addArgument("output_file=n=3.log c=3");
        assertEquals(Map.of("a", "1", "version", "true", "b", "2", "output_file", "n=3.log", "c", "3"), values());
    }

    @Test
    void theLastValueWinsInAnyCase() {
        options.addVariable("TOL=1e-3");
        options.addArgument("Tol=1d-9");
        assertEquals(1e-9, options.take(IpoptOptions.positive("tol")).orElseThrow());
        assertEquals(Map.of(), values());
    }

    @Test
    void aMalformedVariableIsKeptForTheErrorMessage() {
        options.addVariable("a= b=\"open");
        assertEquals(Map.of("a", "", "b", "open"), values());
    }

    @Test
    void aFileHasCommentsAndItsFaultsHavePlaces() {
        options.addFile("f.opt", "\uFEFF# one\r\na 1 # two\r\n\r\n  tol x  b \"c # d\"");
        assertEquals(Map.of("a", "1", "tol", "x", "b", "c # d"), values());
        assertEquals(
                "f.opt:4:3: Option 'tol' must be a number of at least 0, not 'x'.",
                assertThrows(OptionException.class, () -> options.take(IpoptOptions.positive("tol")))
                        .getMessage());
        assertEquals(
                "g.opt:2:1: Option 'b' has no value.",
                assertThrows(OptionException.class, () -> options.addFile("g.opt", "a 1\nb # 2"))
                        .getMessage());
    }

    private Map<String, String> values() {
        return options.remaining().stream().collect(Collectors.toMap(Setting::name, Setting::value));
    }
}
