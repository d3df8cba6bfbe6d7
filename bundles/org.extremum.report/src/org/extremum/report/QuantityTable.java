package org.extremum.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.extremum.core.Quantities;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Activity;
import org.extremum.run.IndexedVariable;
import org.extremum.run.Run;

/** The variables or the constraints as a table. A huge one keeps the rows at fault and the ends of each declaration. */
final class QuantityTable {
    private static final int DUAL_DIGITS = 6;

    private final String title;
    private final Quantities quantities;
    private final Activity[] activities;
    private final List<Integer> blamed;
    private final BitSet isBlamed = new BitSet();
    private final String blame;
    private final List<String> headings;

    private QuantityTable(String title, Quantities quantities, List<Integer> blamed, Run run) {
        this.title = title;
        this.quantities = quantities;
        this.blamed = blamed;
        for (int position : blamed) {
            isBlamed.set(position);
        }
        blame = run.blame();
        String dual = run.result().lastPoint().variables().hasDiscrete() ? "Dual (integers fixed)" : "Dual";
        headings = List.of("Name", "Value", "Lower", "Upper", dual, "State");
        double tolerance = run.tolerance();
        activities = new Activity[quantities.size()];
        for (int i = 0; i < activities.length; i++) {
            activities[i] = Activity.of(quantities, i, tolerance);
        }
    }

    static QuantityTable variables(Run run) {
        return new QuantityTable(
                "Variables",
                run.result().lastPoint().variables(),
                run.result().diagnosis().variables(),
                run);
    }

    static QuantityTable constraints(Run run) {
        return new QuantityTable(
                "Constraints",
                run.result().lastPoint().constraints(),
                run.result().diagnosis().constraints(),
                run);
    }

    Table table(int rowLimit) {
        BitSet shown = choose(rowLimit);
        List<List<Cell>> rows = new ArrayList<>();
        int next = 0;
        while (next < activities.length) {
            int following = shown.nextSetBit(next);
            int skipped = (following < 0 ? activities.length : following) - next;
            if (skipped > 1) {
                rows.add(List.of(Cell.of("... " + Numbers.count(skipped) + " more", Tone.QUIET)));
                next += skipped;
            } else {
                rows.add(row(next++));
            }
        }
        return new Table(title + ": " + census(), headings, rows).withoutEmptyColumns();
    }

    private String census() {
        int active = 0;
        int faults = 0;
        int discrete = 0;
        for (int i = 0; i < activities.length; i++) {
            discrete += quantities.isDiscrete(i) ? 1 : 0;
            active += activities[i].isActive() && !quantities.isDiscrete(i) ? 1 : 0;
            faults += activities[i].isFault() ? 1 : 0;
        }
        StringJoiner detail = new StringJoiner(", ", " (", ")").setEmptyValue("");
        if (discrete > 0) {
            detail.add(Numbers.count(discrete) + " discrete");
        }
        if (active > 0) {
            detail.add(Numbers.count(active) + " active");
        }
        if (faults > 0) {
            detail.add(Numbers.count(faults) + " violated");
        }
        return Numbers.count(activities.length) + detail;
    }

    private BitSet choose(int rowLimit) {
        BitSet shown = new BitSet();
        if (activities.length <= rowLimit) {
            shown.set(0, activities.length);
            return shown;
        }
        int room = rowLimit / 2;
        for (int position : blamed.subList(0, Math.min(blamed.size(), room))) {
            shown.set(position);
            room--;
        }
        for (int i = 0; i < activities.length && room > 0; i++) {
            if (activities[i].isFault() && !shown.get(i)) {
                shown.set(i);
                room--;
            }
        }
        showEndsOfDeclarations(shown, rowLimit / 2);
        return shown;
    }

    private void showEndsOfDeclarations(BitSet shown, int room) {
        List<Integer> starts = declarationStarts(room / 2);
        int share = Math.max(2, room / starts.size());
        for (int k = 0; k < starts.size(); k++) {
            int start = starts.get(k);
            int end = k + 1 < starts.size() ? starts.get(k + 1) : activities.length;
            int tail = Math.max(1, share / 3);
            shown.set(start, Math.min(end, start + share - tail));
            shown.set(Math.max(start, end - tail), end);
        }
    }

    /** Where each declaration begins; just the first row if there are more declarations than the limit. */
    private List<Integer> declarationStarts(int limit) {
        List<Integer> starts = new ArrayList<>();
        String previous = "";
        for (int i = 0; i < activities.length; i++) {
            String declaration = IndexedVariable.declaredName(quantities.name(i));
            if (i == 0 || !declaration.equals(previous)) {
                starts.add(i);
            }
            if (starts.size() > limit) {
                return List.of(0);
            }
            previous = declaration;
        }
        return starts;
    }

    private List<Cell> row(int index) {
        double value = quantities.value(index);
        double dual = quantities.dual(index);
        boolean discrete = quantities.isDiscrete(index);
        String text = discrete && value == Math.rint(value) ? Numbers.exact(value) : Numbers.general(value);
        return List.of(
                Cell.of(quantities.name(index)),
                Double.isFinite(value) ? Cell.of(value, text) : Cell.of(text),
                Cell.of(quantities.bounds().lower(index)),
                Cell.of(quantities.bounds().upper(index)),
                activities[index] == Activity.FREE && !discrete
                        ? Cell.EMPTY
                        : Cell.of(dual, Numbers.significant(dual, DUAL_DIGITS)),
                state(index));
    }

    private Cell state(int index) {
        Activity activity = activities[index];
        String label = quantities.isDiscrete(index) && !activity.isFault() ? "discrete" : activity.label();
        if (activity == Activity.VIOLATED) {
            label += " by " + Numbers.brief(-quantities.slack(index));
        }
        if (isBlamed.get(index)) {
            return Cell.of(label.isEmpty() ? blame : label + ", " + blame, Tone.BAD);
        }
        return Cell.of(label, activity.isFault() ? Tone.BAD : Tone.PLAIN);
    }
}
