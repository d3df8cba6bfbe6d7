package org.extremum.ampl.data;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.Sources;
import org.extremum.ampl.internal.model.NlModel;
import org.extremum.ampl.internal.parse.Observer;
import org.extremum.ampl.internal.parse.ProgramReader;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Spelling;
import org.extremum.tables.CellNumber;
import org.extremum.tables.Field;
import org.extremum.tables.Notation;
import org.extremum.tables.Sheet;
import org.extremum.tables.SheetText;
import org.extremum.tables.Totals;

/** A sheet with a column for each parameter and a row for each scenario. A column of text names the scenarios. */
public final class ScenarioSheet {
    private static final List<String> LABEL_HEADINGS = List.of("scenario", "name", "label", "case", "id");

    private final List<String> known;
    private final List<String> parameters = new ArrayList<>();
    private final List<double[]> columns = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();

    private final Findings findings;

    private ScenarioSheet(List<String> known, Findings findings) {
        this.findings = findings;
        this.known = known;
    }

    /**
     * @param known the parameters that may head a column, with or without their subscripts
     * @throws ModelException with the place of the fault
     */
    public static ScenarioSheet read(String name, List<String> known, @Nullable Charset legacy) {
        SourceSet sources = new SourceSet(Map.of(), legacy);
        Findings findings = new Findings(sources);
        try {
            ScenarioSheet scenarios = new ScenarioSheet(known, findings);
            String hint = known.isEmpty() ? "" : " The model has " + String.join(", ", known) + ".";
            SourceFile opened = sources.open(name);
            List<SourceFile> sheets = sources.sheets(opened);
            List<SourceFile> fitting = sheets.size() == 1
                    ? sheets
                    : sheets.stream()
                            .filter(sheet -> Sheet.find(SheetFiles.text(sheet), scenarios::score)
                                    .isPresent())
                            .toList();
            if (fitting.size() != 1) {
                throw new IOException(
                        fitting.isEmpty()
                                ? "No sheet has a column headed by a parameter's name." + hint
                                : "Several sheets could hold the scenarios. Name one, as in "
                                        + fitting.get(0).name() + ".");
            }
            sources.doubts().forEach(findings::warn);
            SheetText text = SheetFiles.text(fitting.get(0), scenarios::score);
            scenarios.take(
                    text,
                    Sheet.read(text, scenarios::score, () -> "No column is headed by a parameter's name." + hint));
            return scenarios;
        } catch (IOException unreadable) {
            throw new ModelException(Diagnostic.error(name, String.valueOf(unreadable.getMessage())));
        } catch (Fault fault) {
            throw findings.failure(fault);
        }
    }

    /** The numeric parameters that a model declares, whether or not it gives them values. */
    public static List<String> parametersOf(Sources model) {
        if (NlModel.takes(model.model())) {
            return List.of();
        }
        ProgramReader reader = new ProgramReader(model.texts(), Observer.NONE);
        reader.readModel(model.model());
        return reader.scope().symbols().stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.PARAMETER && !symbol.is(Symbol.Trait.SYMBOLIC))
                .map(Symbol::name)
                .toList();
    }

    public List<Diagnostic> warnings() {
        return findings.warnings();
    }

    public List<String> parameters() {
        return parameters;
    }

    /** For each parameter, its value in each scenario. */
    public List<double[]> columns() {
        return columns;
    }

    /** Empty if no column names the scenarios. */
    public List<String> labels() {
        return labels;
    }

    /** Among rows with as many parameters, one of several cells beats a title or an unsplit line. */
    private int score(List<Field> row) {
        long matches = row.stream().filter(cell -> parameter(cell).isPresent()).count();
        long filled = row.stream().filter(cell -> !cell.isEmpty()).count();
        return (int) (matches == 0 ? 0 : 2 * matches + Math.min(1, filled - 1));
    }

    /** The parameter that a heading names, in any case and perhaps with a unit in round brackets after it. */
    private Optional<String> parameter(Field heading) {
        String text = heading.text();
        int open = text.indexOf('[');
        int close = text.lastIndexOf(']');
        boolean subscripted = open > 0 && close > open && text.charAt(open - 1) != ' ';
        String subscripts = subscripted ? text.substring(open, close + 1) : "";
        String name = Headings.name(heading);
        if (known.contains(name + subscripts) || known.contains(name)) {
            return Optional.of(name + subscripts);
        }
        if (known.contains(text)) {
            return Optional.of(text);
        }
        List<String> alike = known.stream().filter(name::equalsIgnoreCase).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0) + subscripts) : Optional.empty();
    }

    private void take(SheetText text, Sheet whole) {
        whole.requireRectangular();
        Notation notation = new Notation(
                text,
                () -> whole.columns(
                        column -> parameter(whole.header().get(column)).isPresent()),
                findings::warn);
        Sheet sheet = Totals.removed(whole, notation, findings::warn);
        if (sheet.rows().isEmpty()) {
            throw new Fault(sheet.header().get(0), "No scenarios follow this header.");
        }

        for (int column = 0; column < sheet.header().size(); column++) {
            Field heading = sheet.header().get(column);
            Optional<String> parameter = parameter(heading);
            if (parameter.isEmpty()) {
                takeOther(heading, sheet.column(column));
            } else if (parameters.contains(parameter.get())) {
                throw new Fault(heading, parameter.get() + " heads two columns.");
            } else {
                parameters.add(parameter.get());
                columns.add(sheet.column(column).stream()
                        .mapToDouble(cell -> number(cell, parameter.get(), notation))
                        .toArray());
            }
        }
    }

    /** Numbers under an unknown heading are refused, since a misspelt parameter must not go unvaried. */
    private void takeOther(Field heading, List<Field> cells) {
        List<Field> filled = cells.stream().filter(cell -> !cell.isMissing()).toList();
        String name = Headings.name(heading);
        boolean naming = name.isEmpty() || LABEL_HEADINGS.contains(name.toLowerCase(Locale.ROOT));
        if (!naming
                && !filled.isEmpty()
                && filled.stream().allMatch(cell -> CellNumber.of(cell).isNumber())) {
            throw new Fault(
                    heading,
                    "There is no parameter " + name + ". A column that only numbers the rows is headed 'scenario'.",
                    Spelling.suggest(name, known).orElse(""));
        }
        if (!filled.isEmpty() && (labels.isEmpty() || (naming && !name.isEmpty()))) {
            labels.clear();
            cells.forEach(cell -> labels.add(cell.text()));
        }
    }

    private static double number(Field cell, String parameter, Notation notation) {
        if (cell.isMissing()) {
            throw new Fault(cell, "This scenario has no value for " + parameter + ".");
        }
        double value = notation.amount(cell, parameter);
        if (Double.isNaN(value)) {
            throw new Fault(cell, parameter + " takes a number, not '" + cell.text() + "'.");
        }
        return value;
    }
}
