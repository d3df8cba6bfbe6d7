package org.extremum.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
    private static final Pattern COORDINATE = Pattern.compile(" (?:c?[xy][12]?|width|height)=\"([^\"]*)\"");

    @Test
    void standsAloneWithItsCharts() {
        String html = new Runs()
                .variable("x[1]", 1)
                .variable("x[2]", 4)
                .iteration(3, 1, Map.of("R", 10.0))
                .iteration(2, 1e-9, Map.of("R", 1e-12))
                .as(Format.HTML);
        for (String part : List.of(">Convergence<", ">Objective<", "<figcaption>x<", ">R</li>", ">1e-12<", "</html>")) {
            assertTrue(html.contains(part), part);
        }
        for (String reference : List.of("src=", "href=", "url(", "@import")) {
            assertFalse(html.contains(reference), reference);
        }
    }

    @Test
    void aLongCurveStaysSmallAndKeepsItsSpike() {
        Runs run = new Runs();
        for (int i = 0; i < 50_000; i++) {
            run.variable("u[" + i + "]", i == 31_416 ? 10 : Math.sin(i) / 10);
        }
        String html = run.as(Format.HTML);
        String curve = html.substring(html.indexOf("<path"), html.indexOf("</svg>"));
        assertTrue(curve.length() < 30_000, "length " + curve.length());
        assertTrue(curve.contains(" 14L"), "the curve reaches the top of the plot");
    }

    @Property(tries = 300, seed = "2")
    void anyValuesAreDrawnInsideThePicture(@ForAll("awkward") List<Double> values) {
        Runs run = new Runs();
        for (int i = 0; i < values.size(); i++) {
            run.variable("x[" + i + "]", values.get(i))
                    .variable("y['k" + i + "']", values.get(i))
                    .iteration(values.get(i), values.get(i), Map.of());
        }
        Matcher coordinates = COORDINATE.matcher(run.as(Format.HTML));
        while (coordinates.find()) {
            double coordinate = Double.parseDouble(coordinates.group(1));
            assertTrue(coordinate >= 0 && coordinate <= 500, coordinates.group());
        }
    }

    @Provide
    Arbitrary<List<Double>> awkward() {
        return Arbitraries.of(
                        0.0,
                        1.0,
                        Math.nextUp(1.0),
                        1 + 1e-8,
                        -3.0,
                        1e-310,
                        1e-200,
                        1e20,
                        Double.MAX_VALUE,
                        -Double.MAX_VALUE,
                        Double.NaN,
                        Double.POSITIVE_INFINITY)
                .list()
                .ofMinSize(2)
                .ofMaxSize(4);
    }
}
