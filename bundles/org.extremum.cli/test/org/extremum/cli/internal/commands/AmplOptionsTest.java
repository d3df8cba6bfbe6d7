package org.extremum.cli.internal.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;

class AmplOptionsTest {
    private final AmplOptions options = new AmplOptions();

    @Test
    void aVariableMayUseEqualsSignsSpacesAndQuotes() {
        options.addVariable(" a=1  b 2\tc = 3 d=\"two words\" e='x=y' f g=4 h");
        assertEquals(
                Map.of("a", "1", "b", "2", "c", "3", "d", "two words", "e", "x=y", "f", "true", "g", "4", "h", "true"),
                options.options().settings());
    }

    @Test
    void anArgumentKeepsItsSpacesAndLosesItsQuotes() {
        options.addArgument("pyomo=two words");
        options.addArgument("jump=\"one-cycle\"");
        options.addArgument("bare");
        assertEquals(
                Map.of("pyomo", "two words", "jump", "one-cycle", "bare", "true"),
                options.options().settings());
    }

    @Test
    void argumentsOverrideTheVariable() {
        options.addVariable("tolerance=1e-3 algorithm=sqp");
        options.addArgument("tolerance=1e-9");
        assertEquals(Map.of("tolerance", "1e-9"), options.options().settings());
        assertEquals("sqp", options.algorithm());
    }

    @Test
    void theProtocolsOwnKeysDoNotReachTheAlgorithm() {
        assertFalse(options.wantsLog());
        options.addVariable("wantsol=1 outlev=1");
        assertTrue(options.wantsLog());
        assertEquals(Map.of(), options.options().settings());
    }

    @Test
    void aMalformedVariableIsKeptForTheErrorMessage() {
        options.addVariable("a= b=\"open");
        assertEquals(Map.of("a", "", "b", "open"), options.options().settings());
    }
}
