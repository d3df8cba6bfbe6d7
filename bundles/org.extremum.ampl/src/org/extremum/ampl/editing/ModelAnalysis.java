package org.extremum.ampl.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.Sources;
import org.extremum.ampl.editing.Mentions.Mention;
import org.extremum.ampl.internal.parse.ProgramReader;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.syntax.Dummy;
import org.extremum.ampl.internal.syntax.Named;
import org.extremum.ampl.internal.syntax.ParsedModel;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Located;

/**
 * One version of an edited text, parsed. It accepts any text, takes time in proportion to its length, and expands no
 * index set. Immutable. Offsets count the characters of the text as given, without any byte-order mark.
 */
public final class ModelAnalysis {
    private final ParsedModel program;
    private final SourceFile file;
    private final boolean dataFile;
    private final Mentions mentions;
    private final List<Mention> local;
    private final Declarations declarations;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    private ModelAnalysis(
            ProgramReader reader, Mentions mentions, String name, boolean dataFile, List<Diagnostic> errors) {
        this.program = reader.program();
        this.file = program.sources().last(name);
        this.dataFile = dataFile;
        this.mentions = mentions;
        this.local = mentions.in(file);
        this.declarations = new Declarations(program);
        diagnostics.addAll(errors);
        for (Diagnostic warning : reader.findings().warnings()) {
            if (warning.range().file().equals(name)) {
                diagnostics.add(warning);
            }
        }
    }

    /**
     * Analyses a model, a file that it includes, or data for it. Only the model is told of errors in other files.
     *
     * @param name the file's path, beside which included files are looked for
     * @param sources gives the model, which is the file itself if no other is known, and texts to use in place of files
     */
    public static ModelAnalysis within(String name, Sources sources) {
        Mentions mentions = new Mentions();
        ProgramReader reader = new ProgramReader(sources.texts(), mentions);
        boolean dataFile =
                Recognition.hasExtension(name, ".dat") || sources.data().contains(name);
        boolean alone = name.equals(sources.model());
        if (!alone) {
            reader.readModel(sources.model());
        }
        if (!reader.files().contains(name)) {
            reader.findings().forgetErrors();
            if (dataFile && reader.scope().symbols().isEmpty()) {
                reader.scope().tolerateUnknownNames();
            }
            if (dataFile) {
                reader.readData(name);
            } else {
                reader.readModel(name);
            }
        }
        List<Diagnostic> errors = reader.findings().errors().stream()
                .filter(error -> alone || error.range().file().equals(name))
                .toList();
        return new ModelAnalysis(reader, mentions, name, dataFile, errors);
    }

    /** The file's path. */
    public String name() {
        return file.name();
    }

    public String text() {
        return file.text();
    }

    /** Whether the text is read as data from its start, because of its name or of the command that reads it. */
    public boolean isData() {
        return dataFile
                || outline().stream()
                        .filter(entry -> entry.kind() != Kind.FILE)
                        .limit(1)
                        .anyMatch(OutlineEntry::data);
    }

    /** The names of all the files that were read. */
    public List<String> files() {
        return List.copyOf(program.sources().texts().keySet());
    }

    /** The edits that would probably cure an error in this text, the likeliest first. */
    public List<Fix> fixesFor(Diagnostic diagnostic) {
        return Fixes.of(diagnostic, file.text(), !dataFile);
    }

    /** What could begin at an offset. */
    public Place placeAt(int offset) {
        return completer(offset).place();
    }

    /** The errors and then the warnings. An error may lie in an included file, which its range then names. */
    public List<Diagnostic> diagnostics() {
        return Collections.unmodifiableList(diagnostics);
    }

    /** The declarations, the data statements, the files that are read and the chief commands, in order. */
    public List<OutlineEntry> outline() {
        List<OutlineEntry> entries = new ArrayList<>();
        for (Statement statement : program.statements()) {
            if (!file.contains(statement.start()) || statement instanceof Statement.Default) {
                continue;
            }
            if (statement instanceof Statement.Declaration declaration) {
                entries.add(entry(declaration.symbol(), false, declaration.symbol(), statement));
            } else if (statement instanceof Statement.Data data) {
                int index = firstEndingFrom(data.start());
                while (index < local.size() && local.get(index).named() != data.symbol()) {
                    index++;
                }
                entries.add(entry(data.symbol(), true, index < local.size() ? local.get(index) : data, data));
            }
        }
        CommandOutline.addTo(entries, file, program.statements());
        for (Located name : mentions.inclusions()) {
            if (file.contains(name.start())) {
                Region place = region(name);
                String written = file.text().substring(place.start(), place.end());
                entries.add(
                        new OutlineEntry(written.replaceAll("^['\"]|['\"]$", ""), Kind.FILE, "", false, place, place));
            }
        }
        entries.sort(Comparator.comparingInt(entry -> entry.nameRegion().start()));
        return entries;
    }

    /** The declaration of a set, a parameter, a variable, an objective or a constraint. */
    public Optional<DeclaredName> declaration(String name) {
        return program.symbols().stream()
                .filter(symbol -> symbol.name().equals(name))
                .findFirst()
                .map(declarations::describe);
    }

    /** The declaration of the name that touches an offset. */
    public Optional<DeclaredName> declarationAt(int offset) {
        return mentionAt(offset).map(mention -> declarations.describe(mention.named()));
    }

    /** The name that touches an offset. */
    public Optional<Occurrence> occurrenceAt(int offset) {
        return mentionAt(offset).map(this::occurrence);
    }

    /** Every name that is bound to a declaration, in order, as for colouring by kind. */
    public List<Occurrence> occurrences() {
        return local.stream().map(this::occurrence).toList();
    }

    /** Every occurrence of what the name at an offset stands for; not of another dummy index that is spelt the same. */
    public List<Occurrence> occurrencesAt(int offset) {
        return mentionAt(offset).map(mention -> occurrencesOf(mention.named())).orElse(List.of());
    }

    /** Every occurrence of a name that another analysis found declared; not of one that is only spelt the same. */
    public List<Occurrence> occurrencesOf(DeclaredName declared) {
        return local.stream()
                .filter(mention -> mention.named().name().equals(declared.name())
                        && program.sources().range(mention.named()).equals(declared.nameRange()))
                .map(this::occurrence)
                .toList();
    }

    /** Why the name at an offset cannot be changed to another, if it cannot. */
    public Optional<String> renameObjection(int offset, String newName) {
        Optional<Mention> found = mentionAt(offset);
        if (found.isEmpty()) {
            return Optional.of("There is no declared name here.");
        }
        if (!Vocabulary.isName(newName)) {
            return Optional.of("'" + newName + "' cannot be a name.");
        }
        Named named = found.get().named();
        boolean clashes = !newName.equals(named.name()) && declaration(newName).isPresent();
        Set<Named> rivals = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Mention mention : local) {
            if (mention.named() instanceof Dummy dummy
                    && dummy != named
                    && dummy.name().equals(newName)
                    && rivals.add(dummy)) {
                clashes |= isMentionedWithin(named, dummy)
                        || (named instanceof Dummy own && isMentionedWithin(dummy, own));
            }
        }
        return clashes ? Optional.of(newName + " is already in use.") : Optional.empty();
    }

    /** The words that could stand at an offset and begin as what is typed there, the most fitting first. */
    public List<Completion> completionsAt(int offset) {
        Completer completer = completer(offset);
        int position = file.base() + completer.wordStart();
        List<Named> names = new ArrayList<>(mentions.dummiesAt(position));
        for (Symbol symbol : program.symbols()) {
            if (!file.contains(symbol.start()) || symbol.end() < position) {
                names.add(symbol);
            }
        }
        return completer.propose(names);
    }

    /** The statements and comments of more than one line, in order of their start. They may nest. */
    public List<Region> foldingRegions() {
        return Folding.of(file, program.statements());
    }

    private Completer completer(int offset) {
        return new Completer(
                declarations, file.text(), Math.min(offset, file.text().length()), dataFile);
    }

    private boolean isMentionedWithin(Named named, Dummy scope) {
        int end = mentions.expiry(scope);
        for (int i = firstEndingFrom(scope.start());
                i < local.size() && local.get(i).start() <= end;
                i++) {
            if (local.get(i).named() == named) {
                return true;
            }
        }
        return false;
    }

    private List<Occurrence> occurrencesOf(Named named) {
        return local.stream()
                .filter(mention -> mention.named() == named)
                .map(this::occurrence)
                .toList();
    }

    private OutlineEntry entry(Symbol symbol, boolean data, Located name, Located whole) {
        return new OutlineEntry(
                symbol.name(), Kind.of(symbol), declarations.indexing(symbol), data, region(name), region(whole));
    }

    private Occurrence occurrence(Mention mention) {
        return new Occurrence(
                region(mention),
                Kind.of(mention.named()),
                mention.start() == mention.named().start());
    }

    private Region region(Located place) {
        return new Region(place.start() - file.base(), place.end() - file.base());
    }

    private Optional<Mention> mentionAt(int offset) {
        int index = firstEndingFrom(file.base() + offset);
        return index < local.size() && region(local.get(index)).touches(offset)
                ? Optional.of(local.get(index))
                : Optional.empty();
    }

    private int firstEndingFrom(int position) {
        int low = 0;
        int high = local.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (local.get(middle).end() < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
