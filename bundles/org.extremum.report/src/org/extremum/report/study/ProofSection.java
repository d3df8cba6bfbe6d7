package org.extremum.report.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Prose;
import org.extremum.report.Cell;
import org.extremum.report.Table;
import org.extremum.report.Tone;
import org.extremum.study.Completeness;
import org.extremum.study.Solution;
import org.extremum.study.Solution.Standing;
import org.extremum.study.Survey;
import org.extremum.study.UndecidedRegion;
import org.extremum.study.UndecidedRegion.Reason;

/** What a multistart's report says of the search for all stationary points. */
final class ProofSection {
    private static final int REGION_DIGITS = 6;

    /** The columns of the solutions' table that come before the variables. */
    private static final int LEADING_COLUMNS = 5;

    private final List<Solution> solutions;
    private final Completeness proof;
    private final List<String> names;

    ProofSection(Survey survey, Completeness proof) {
        this.proof = proof;
        solutions = survey.solutions();
        names = proof.variableNames();
    }

    Tone tone() {
        return proof.isProved() ? Tone.GOOD : Tone.DOUBTFUL;
    }

    String verdict() {
        int borderline = having(Standing.BORDERLINE).size();
        int found = having(Standing.PROVED).size() + borderline;
        String points = Numbers.count(found, "stationary point");
        if (!proof.isProved()) {
            return "Not proved complete: the search isolated " + points + " and left "
                    + Numbers.count(proof.undecided().size(), "region") + " undecided.";
        }
        String count = found == 0 ? "no stationary point" : (borderline == 0 ? "exactly " : "") + points;
        return "Proved complete: the model has " + count + (proof.coversModel() ? "" : " with " + searched())
                + (borderline == 0
                        ? "."
                        : ", of which " + borderline + (borderline == 1 ? " is" : " are") + " borderline.");
    }

    Map<String, String> facts() {
        long missed = solutions.stream().filter(found -> found.count() == 0).count();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Searched", searched() + (proof.coversModel() ? ", which holds every feasible point" : ""));
        facts.put("Boxes examined", Numbers.count(proof.boxesExamined()));
        facts.put("Missed by the starts", Numbers.count(missed, "point"));
        return facts;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!proof.unbounded().isEmpty()) {
            warnings.add("Nothing bounds " + Prose.names(names, proof.unbounded())
                    + ", so the search kept to where the starts were spread, and says nothing of points beyond."
                    + " Give bounds or ranges to search elsewhere.");
        }
        if (proof.undecided().stream().anyMatch(region -> region.reasons().contains(Reason.LIMIT))) {
            warnings.add("The search reached its limit on boxes or on time. A higher limit or narrower ranges may"
                    + " finish it, unless the stationary points form a curve or a surface.");
        }
        note(warnings, Standing.BORDERLINE, "Within rounding error of a limit whose dual may be zero, so counted once");
        note(warnings, Standing.APPROXIMATE, "Within the solver's tolerance, but proved not exactly stationary");
        note(warnings, Standing.OUTSIDE, "Outside the box that was searched");
        return warnings;
    }

    /** The solutions with their standing, ahead of the variables so that a terminal shows it. */
    Table annotate(Table plain) {
        List<String> headings = new ArrayList<>(plain.headings());
        headings.add(LEADING_COLUMNS, "proof");
        List<List<Cell>> rows = new ArrayList<>();
        for (int k = 0; k < solutions.size(); k++) {
            List<Cell> row = new ArrayList<>(plain.rows().get(k));
            row.add(LEADING_COLUMNS, Cell.of(key(solutions.get(k).standing())));
            rows.add(row);
        }
        return new Table(plain.title(), headings, rows);
    }

    Table regions() {
        List<List<Cell>> rows = new ArrayList<>();
        for (UndecidedRegion region : proof.undecided()) {
            String reasons = region.reasons().stream().map(ProofSection::phrase).collect(Collectors.joining("; "));
            String where = sides(region.box(), RoundingMode.FLOOR, RoundingMode.CEILING);
            rows.add(List.of(Cell.count(rows.size() + 1), Cell.of(where), Cell.of(reasons)));
        }
        return new Table("Undecided regions", List.of("region", "where", "why"), rows);
    }

    /**
     * For formats with one table: the solutions and then the regions, with the proof's outcome in every row. If there
     * are neither, one row has only that.
     */
    Table everything(Table plain) {
        List<String> headings = new ArrayList<>(plain.headings().subList(0, LEADING_COLUMNS));
        headings.addAll(names);
        List<Cell> blank = Collections.nCopies(headings.size(), Cell.EMPTY);
        headings.addAll(List.of("proof", "reasons", "complete", "scope", "searched"));
        names.forEach(name -> headings.addAll(List.of(name + ".from", name + ".to")));
        List<List<Cell>> rows = new ArrayList<>();
        for (int k = 0; k < solutions.size(); k++) {
            rows.add(row(
                    plain.rows().get(k),
                    key(solutions.get(k).standing()),
                    "",
                    solutions.get(k).enclosure()));
        }
        for (UndecidedRegion region : proof.undecided()) {
            String reasons = region.reasons().stream().map(ProofSection::key).collect(Collectors.joining(" "));
            rows.add(row(blank, "region", reasons, Optional.of(region.box())));
        }
        if (rows.isEmpty()) {
            rows.add(row(blank, "", "", Optional.empty()));
        }
        return new Table("Solutions and regions", headings, rows);
    }

    private List<Cell> row(List<Cell> leading, String standing, String reasons, Optional<Bounds> box) {
        List<Cell> row = new ArrayList<>(leading);
        row.add(Cell.of(standing));
        row.add(Cell.of(reasons));
        row.add(Cell.of(proof.isProved() ? "yes" : "no"));
        row.add(Cell.of(proof.coversModel() ? "model" : "box"));
        row.add(Cell.of(searched()));
        for (int j = 0; j < names.size(); j++) {
            row.add(box.isPresent() ? Cell.of(box.get().lower(j)) : Cell.EMPTY);
            row.add(box.isPresent() ? Cell.of(box.get().upper(j)) : Cell.EMPTY);
        }
        return row;
    }

    private void note(List<String> warnings, Standing standing, String meaning) {
        List<Integer> positions = having(standing);
        List<String> numbers = IntStream.rangeClosed(1, solutions.size())
                .mapToObj(Integer::toString)
                .toList();
        if (!positions.isEmpty()) {
            warnings.add(meaning + (positions.size() == 1 ? ": solution " : ": solutions ")
                    + Prose.names(numbers, positions) + ".");
        }
    }

    private List<Integer> having(Standing standing) {
        return IntStream.range(0, solutions.size())
                .filter(k -> solutions.get(k).standing() == standing)
                .boxed()
                .toList();
    }

    /** A box that holds the model may be stated wider than it is, and any other only as it is. */
    private String searched() {
        return proof.coversModel()
                ? sides(proof.box(), RoundingMode.FLOOR, RoundingMode.CEILING)
                : sides(proof.box(), RoundingMode.UNNECESSARY, RoundingMode.UNNECESSARY);
    }

    private String sides(Bounds box, RoundingMode down, RoundingMode up) {
        return IntStream.range(0, box.size())
                .mapToObj(j -> names.get(j) + " in " + end(box.lower(j), down) + ".." + end(box.upper(j), up))
                .collect(Collectors.joining(", "));
    }

    private static String end(double value, RoundingMode mode) {
        boolean exact = mode == RoundingMode.UNNECESSARY || !Double.isFinite(value);
        return Numbers.exact(
                exact
                        ? value
                        : BigDecimal.valueOf(value)
                                .round(new MathContext(REGION_DIGITS, mode))
                                .doubleValue());
    }

    private static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String phrase(Reason reason) {
        return switch (reason) {
            case SINGULAR -> "points that look singular or not isolated";
            case DEPENDENT -> "the constraints' gradients are dependent";
            case KINK -> "a kink, a jump or the edge of a function's domain";
            case LIMIT -> "the limit was reached";
            case CANCELLED -> "the search was cancelled";
        };
    }
}
