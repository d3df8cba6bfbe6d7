package org.extremum.ampl.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.extremum.ampl.data.OfferedMembers.Offer;
import org.extremum.ampl.data.ReadingOrder.Table;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.ampl.internal.syntax.DataRows;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Span;
import org.extremum.tables.CellNumber;
import org.extremum.tables.Field;
import org.extremum.tables.Notation;
import org.extremum.tables.Sheet;

/** Turns CSV files into data statements. Sets and sizes that nothing else gives are filled in from the rows. */
public final class CsvData {
    /** What is left to do for a table when all are read, with the members that it may count on. */
    private record Check(Predicate<Offer> counted, Runnable action) {}

    /** The files from one source: the user, or the model. */
    private record Batch(List<SourceFile> files, List<Table> tables, List<NamedCells> names, long end) {}

    private static final long POSITIONS_IN_FILE = 1L << 32;

    private final Headings headings;
    private final SourceSet sources;
    private final Findings findings;

    private final Set<Symbol> given = new HashSet<>();
    private final Map<Symbol, List<Statement.Contents>> listed = new HashMap<>();
    private final Map<List<Object>, Set<Object>> known = new HashMap<>();
    private final List<SheetArea> tables = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private final Map<Symbol, OfferedMembers> members = new LinkedHashMap<>();
    private final Map<Symbol, DataRows> sizes = new LinkedHashMap<>();
    private final List<Check> checks = new ArrayList<>();
    private final Set<SheetArea> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<SourceFile> failed = new HashSet<>();
    private Supplier<List<WideTable>> unread = List::of;
    private Predicate<Offer> counted = offer -> true;

    /** That of the table being read. */
    private long position;

    /** @param others the statements that come from anywhere else */
    public CsvData(List<Symbol> symbols, List<Statement> others, SourceSet sources, Findings findings) {
        this.sources = sources;
        this.headings = new Headings(symbols);
        this.findings = findings;
        for (Statement statement : others) {
            if (statement instanceof Statement.Data data) {
                given.add(data.symbol());
            }
            if (statement instanceof Statement.Contents contents) {
                listed.computeIfAbsent(contents.symbol(), set -> new ArrayList<>())
                        .add(contents);
            }
        }
    }

    /**
     * @param files the data files that the user gave
     * @param named the files that the model names; each gives way to any of the former with a parameter in common
     */
    public List<Statement> bind(List<SourceFile> files, List<SourceFile> named) {
        bindTables(files, named);
        runChecks();
        members.values().forEach(set -> statements.add(set.contents(this::warn)));
        for (Map.Entry<Symbol, DataRows> size : sizes.entrySet()) {
            if (!given.contains(size.getKey())) {
                addValues(size.getKey(), size.getValue(), size.getKey());
            }
        }
        warnOfNearMisses();
        return statements;
    }

    private void bindTables(List<SourceFile> files, List<SourceFile> named) {
        Batch first = open(files, 0);
        Batch second = open(named, first.end() + POSITIONS_IN_FILE);
        ReadingOrder early = new ReadingOrder(first.tables(), tables.size() == 1, headings, this);
        ReadingOrder late = new ReadingOrder(second.tables(), tables.size() == 1, headings, this);
        read(early, () -> early.nextPlain(Set.of()), Set.of());

        // The model's plain tables tell of the sets too, unless the user's may yet take their place.
        Set<Symbol> filled = filledFrom(0);
        Set<Symbol> contested = early.parameters();
        contested.addAll(headings.matrices());
        first.names().forEach(cells -> contested.add(cells.parameter()));
        read(late, () -> late.nextPlain(contested), filled);
        int own = statements.size();

        finish(first, early, Set.of());
        filled.addAll(filledFrom(own));
        finish(second, late, filled);
    }

    private Set<Symbol> filledFrom(int statement) {
        Set<Symbol> filled = new HashSet<>();
        statements.stream().skip(statement).forEach(values -> filled.add(((Statement.Data) values).symbol()));
        return filled;
    }

    private Batch open(List<SourceFile> files, long start) {
        Batch batch = new Batch(files, new ArrayList<>(), new ArrayList<>(), start + files.size() * POSITIONS_IN_FILE);
        for (int i = 0; i < files.size(); i++) {
            SourceFile file = files.get(i);
            long top = start + i * POSITIONS_IN_FILE;
            attempt(file, () -> {
                List<SheetArea> areas = new ArrayList<>();
                sources.sheets(file).forEach(sheet -> areas.addAll(SheetArea.of(sheet, headings, this)));
                tables.addAll(areas);
                areas.forEach(area -> batch.tables()
                        .add(new Table(file, area, top + batch.tables().size())));
                SourceSet.namesIn(file).keySet().forEach(name -> headings.parameter(name)
                        .ifPresent(
                                parameter -> batch.names().add(new NamedCells(parameter, sources.part(file, name)))));
            });
        }
        return batch;
    }

    /** Named cells come last, since the same cell often has a label too. */
    private void finish(Batch batch, ReadingOrder order, Set<Symbol> filled) {
        read(order, order::next, filled);
        for (SourceFile file : batch.files()) {
            if (!failed.contains(file)) {
                attempt(file, () -> checkUse(file, batch));
            }
        }
        position = batch.end();
        for (NamedCells cells : batch.names()) {
            position++;
            if (!filled.contains(cells.parameter())) {
                attempt(cells.file(), () -> cells.bind(this, headings));
            }
        }
    }

    private void read(ReadingOrder order, Supplier<Optional<Table>> source, Set<Symbol> filled) {
        unread = () -> order.wideTables().stream()
                .filter(table -> !filled.contains(table.parameter()))
                .toList();
        for (Optional<Table> next = source.get(); next.isPresent(); next = source.get()) {
            Table table = next.get();
            position = table.position;
            attempt(table.file, () -> {
                if (bindSheet(table.area, filled, true)) {
                    used.add(table.area);
                }
            });
            if (failed.contains(table.file)) {
                order.drop(table.file);
            }
            known.clear();
        }
    }

    List<WideTable> unreadWideTables() {
        return unread.get();
    }

    /** Runs a check when all tables are read, with only the members that others than the present one give. */
    void checkAgainstOthers(Runnable check) {
        long table = position;
        checks.add(new Check(offer -> offer.shared() || offer.table() != table, check));
    }

    /** A label without values may be a caption, unless a table above has it too. */
    void warnOfCaptions(Sheet sheet, MemberColumn labels, Symbol symbol, int subscript) {
        long table = position;
        checks.add(new Check(
                offer -> offer.table() < table,
                () -> sheet.warnOfCaptions(
                        label -> {
                            Predicate<Object> above = members(symbol, subscript);
                            return above.test(labels.member(label, above));
                        },
                        this::warn)));
    }

    private void runChecks() {
        for (Check check : checks) {
            known.clear();
            counted = check.counted();
            try {
                check.action().run();
            } catch (Fault fault) {
                findings.error(fault);
            }
        }
    }

    boolean hasKeys(Sheet sheet, Notation notation) {
        return new ColumnBinder(sheet, notation, headings, this, findings).hasKeys();
    }

    private void attempt(SourceFile file, Runnable reading) {
        try {
            reading.run();
        } catch (Fault fault) {
            failed.add(file);
            findings.error(fault);
        } catch (OutOfMemoryError e) {
            failed.add(file);
            findings.error(Fault.exhausted(new Span(file.base(), file.base()), e));
        }
    }

    private void checkUse(SourceFile file, Batch batch) {
        List<SheetArea> unused = new ArrayList<>();
        batch.tables().stream().filter(table -> table.file == file).forEach(table -> unused.add(table.area));
        int areas = unused.size();
        unused.removeIf(used::contains);
        Set<String> naming = new HashSet<>();
        SourceSet.namesIn(file)
                .forEach((name, sheet) -> headings.parameter(name).ifPresent(parameter -> naming.add(sheet)));
        if (unused.size() == areas && naming.isEmpty()) {
            // Says why no row will do as the header.
            List<SourceFile> sheets = sources.sheets(file);
            SourceFile first = sheets.isEmpty() ? file : sheets.get(0);
            boolean spaced = first.text().contains(" ") && first.text().chars().noneMatch(c -> ",;\t|".indexOf(c) >= 0);
            String advice = spaced ? " Separate the cells by commas or tabs, not by spaces." : "";
            Sheet.read(SheetFiles.text(first), headings::score, () -> headings.complaint() + advice);
        }
        for (SheetArea sheet : unused) {
            if (!sheet.lines().text().isBlank() && !naming.contains(sheet.name())) {
                int start = sheet.lines().base();
                warn(new Fault(new Span(start, start), "This sheet is not used."));
            }
        }
    }

    /** Returns whether the sheet holds anything for the model. */
    boolean bindSheet(SheetArea area, Set<Symbol> filled, boolean mayGuess) {
        known.clear();
        Optional<Sheet> headed = area.find(headings::score);
        Optional<Sheet> sideways = Sideways.turned(area, headed, headings);
        if (sideways.isPresent()) {
            bindColumns(sideways.get(), area.notation(), filled);
            return true;
        }
        Optional<RimmedTable> tableau = headed.isPresent() ? RimmedTable.in(area, headings) : Optional.empty();
        Optional<Symbol> middle = tableau.flatMap(found -> found.parameter(area, this));
        if (middle.isPresent()) {
            area.checkWideNumbers(this::warn);
            bindRimmed(tableau.get().withoutSummaries(this::warn), middle.get(), area.notation(), filled);
            return true;
        }
        Sheet sheet = headed.isPresent() ? headed.get() : null;
        Optional<WideTable> wide = WideTable.in(area, sheet, headings, this, mayGuess || sheet != null);
        if (wide.isPresent()) {
            area.checkWideNumbers(this::warn);
            bindWide(wide.get(), filled);
        } else if (sheet != null) {
            requireNoValueAbove(sheet, area);
            SideBySide.tables(sheet, headings).forEach(table -> bindColumns(table, area.notation(), filled));
        }
        return wide.isPresent() || sheet != null;
    }

    /** The rows above a header pass for titles, which must not swallow a parameter's value. */
    private void requireNoValueAbove(Sheet sheet, SheetArea area) {
        int header = sheet.header().get(0).start() - area.lines().base();
        for (List<Field> row : area.lines().part(0, header).rows()) {
            for (int column = 0; column + 1 < row.size(); column++) {
                Symbol symbol = headings.list(row.get(column));
                if (symbol != null
                        && symbol.arity() == 0
                        && CellNumber.of(row.get(column + 1)).isNumber()) {
                    throw new Fault(
                            row.get(column),
                            "This value of " + symbol.name() + " stands among the titles of a table. Put an empty row "
                                    + "between it and the table.");
                }
            }
        }
    }

    private void bindWide(WideTable table, Set<Symbol> filled) {
        known.clear();
        if (!filled.contains(table.parameter())) {
            table.bind(this);
        }
    }

    private void bindRimmed(RimmedTable table, Symbol middle, Notation notation, Set<Symbol> filled) {
        for (Sheet part : table.rim()) {
            known.clear();
            if (isWanted(part, filled)) {
                new ColumnBinder(part, notation, headings, this, findings).bindAll();
            }
        }
        known.clear();
        if (!filled.contains(middle)) {
            table.middle(middle).bindAll(this);
        }
    }

    void bindColumns(Sheet sheet, Notation notation, Set<Symbol> filled) {
        known.clear();
        if (isWanted(sheet, filled)) {
            new ColumnBinder(sheet, notation, headings, this, findings).bind();
        }
    }

    private boolean isWanted(Sheet sheet, Set<Symbol> filled) {
        return sheet.header().stream()
                .map(headings::symbol)
                .filter(Objects::nonNull)
                .noneMatch(filled::contains);
    }

    /** Points at labels such as "Total demand", where the parameter that they mention is left without data. */
    private void warnOfNearMisses() {
        List<Symbol> blank = new ArrayList<>(headings.required());
        blank.removeIf(symbol -> !lacksData(symbol));
        for (SheetArea area : tables) {
            Sheet grid = blank.isEmpty() ? null : area.grid();
            if (grid == null) {
                continue;
            }
            List<Field> labels = new ArrayList<>(grid.header());
            labels.addAll(grid.column(0));
            for (Symbol symbol : blank) {
                labels.stream()
                        .filter(label -> Headings.mentions(label, symbol) && headings.isUnknown(label))
                        .findFirst()
                        .ifPresent(label -> warn(new Fault(
                                label,
                                "This label fills no parameter, and " + symbol.name() + " has no data.",
                                symbol.name())));
            }
        }
    }

    void warn(Fault doubt) {
        findings.warn(doubt);
    }

    boolean lacksData(Symbol symbol) {
        return !given.contains(symbol);
    }

    /** What the sheets so far give to a parameter without subscripts. */
    Optional<Object> singleValue(Symbol parameter) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Values values
                    && values.symbol() == parameter
                    && values.rows().size() > 0) {
                return Optional.of(values.rows().cell(0, 0));
            }
        }
        return Optional.empty();
    }

    /** Whether a cell has a value. A mark such as n/a may be an oversight, so it gets a warning. */
    boolean holdsValue(Field cell, Symbol symbol) {
        if (cell.isMissing() && cell.text().length() > 1) {
            warn(new Fault(
                    cell,
                    cell.text() + " is taken for a missing value of " + symbol.name()
                            + (symbol.initial() == null ? "." : ", so its default applies.")));
        }
        return !cell.isMissing();
    }

    static Double number(Field cell, Symbol symbol, Notation notation) {
        double number = notation.amount(cell, symbol.name());
        if (Double.isNaN(number)) {
            String advice = cell.text().startsWith("=")
                    ? " The formula was saved without its value. Open the file in a spreadsheet and save it again."
                    : cell.text().matches("-?\\d+:\\d\\d(:[\\d.]+)?")
                            ? " Write a time as a plain number in the model's unit, such as 1.5 for 1:30 in hours."
                            : "";
            throw new Fault(
                    cell, "Expected a number for " + symbol.name() + ", but found '" + cell.text() + "'." + advice);
        }
        return Double.valueOf(number);
    }

    /** Tells what one of a symbol's subscripts is known to range over, from data statements and tables so far. */
    Predicate<Object> members(Symbol symbol, int subscript) {
        int offset = subscript;
        for (Indexing.Term term :
                symbol.indexing().isProduct() ? symbol.indexing().terms() : new Indexing.Term[0]) {
            if (offset < term.components().length) {
                Tree set = written(term.set());
                return set instanceof Tree.Reference reference
                        ? components(reference.symbol(), offset)::contains
                        : member -> set instanceof Tree.Range && member instanceof Double;
            }
            offset -= term.components().length;
        }
        return member -> false;
    }

    boolean isSubscriptOfMatrix(String label) {
        return headings.matrices().stream()
                .anyMatch(matrix -> members(matrix, 0).or(members(matrix, 1)).test(label));
    }

    private Set<Object> components(Symbol set, int component) {
        return known.computeIfAbsent(List.of(set, component), key -> {
            Set<Object> found = new HashSet<>();
            OfferedMembers offered = members.get(set);
            if (offered != null) {
                offered.matching(counted).forEach(member -> found.add(member.get(component)));
            }
            for (Statement.Contents contents : listed.getOrDefault(set, List.of())) {
                for (int row = 0; row < contents.rows().size(); row++) {
                    found.add(contents.rows().cell(row, component));
                }
            }
            return found;
        });
    }

    /** Offers the subscripts of a row to their sets. */
    void offerSubscripts(Symbol symbol, Object[] subscripts, Located place) {
        int offset = 0;
        for (Indexing.Term term :
                symbol.indexing().isProduct() ? symbol.indexing().terms() : new Indexing.Term[0]) {
            Tree set = written(term.set());
            List<Object> member = List.of(Arrays.copyOfRange(subscripts, offset, offset + term.components().length));
            if (set instanceof Tree.Reference reference) {
                offerMember(reference.symbol(), member, place);
            } else if (set instanceof Tree.Range range
                    && range.to() instanceof Tree.Reference size
                    && member.get(0) instanceof Double number) {
                offerSize(size.symbol(), number, place);
            }
            offset += member.size();
        }
    }

    /** Looks through a name that merely stands for a range. */
    static Tree written(Tree set) {
        Tree definition =
                set instanceof Tree.Reference reference ? reference.symbol().definition() : null;
        Tree inner = definition instanceof Indexing braces && braces.isProduct() && braces.terms().length == 1
                ? braces.terms()[0].set()
                : definition;
        return inner instanceof Tree.Range range ? range : set;
    }

    void addValues(Symbol symbol, DataRows rows, Located place) {
        given.add(symbol);
        statements.add(new Statement.Values(symbol, rows, place.start(), place.end()));
    }

    /** Adds a member to a set, unless the set gets its members elsewhere. */
    void offerMember(Symbol set, List<Object> member, Located place) {
        if (isOpen(set)) {
            members.computeIfAbsent(set, OfferedMembers::new).add(member, place, position);
        }
    }

    /** Gives a value to the n of 1..n, unless it gets one elsewhere. */
    private void offerSize(Symbol size, double value, Located place) {
        if (isOpen(size)
                && (!sizes.containsKey(size) || (Double) sizes.get(size).cell(0, 0) < value)) {
            DataRows rows = new DataRows(1);
            rows.add(new Object[] {value}, place);
            sizes.put(size, rows);
        }
    }

    private boolean isOpen(Symbol symbol) {
        return symbol.arity() == 0 && symbol.definition() == null && !given.contains(symbol);
    }
}
