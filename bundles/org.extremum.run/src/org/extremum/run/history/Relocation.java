package org.extremum.run.history;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extremum.ampl.SourceRange;
import org.extremum.run.Remark;
import org.extremum.run.Request;
import org.extremum.run.Run;

/**
 * Files and folders that have been renamed or moved, for their runs to follow.
 *
 * @param moves each former path, with the present one
 */
public record Relocation(Map<Path, Path> moves) {
    public Relocation {
        moves = Map.copyOf(moves);
    }

    /** Where a file is now. Its own move counts before that of a folder around it. */
    public Path of(Path file) {
        Path former = file.normalize();
        for (Path moved = former; moved != null; moved = moved.getParent()) {
            Path present = moves.get(moved);
            if (present != null) {
                return present.resolve(moved.relativize(former));
            }
        }
        return file;
    }

    /** Rewrites the runs that read any of the files, in memory and on the disk. */
    public void applyTo(RunHistory history) {
        for (Entry entry : history.entries()) {
            Entry moved = of(entry);
            if (!moved.run().request().equals(entry.run().request())
                    || !moved.origin().equals(entry.origin())) {
                history.amend(entry, this::of);
            }
        }
    }

    private Entry of(Entry entry) {
        return new Entry(
                entry.id(), of(entry.run()), of(entry.origin()), entry.changes(), entry.name(), entry.pinned());
    }

    private Run of(Run run) {
        List<Remark> remarks = run.remarks().stream()
                .map(said -> new Remark(
                        said.error(), of(said.file()), said.line(), said.column(), said.message(), said.rendered()))
                .toList();
        return new Run(
                of(run.request()),
                run.started(),
                run.result(),
                run.readSeconds(),
                run.output(),
                remarks,
                run.trace(),
                run.script());
    }

    public Request of(Request request) {
        List<Path> data = request.data().stream().map(this::of).toList();
        return new Request(
                of(request.model()),
                data,
                request.algorithm(),
                request.options(),
                request.encoding(),
                request.parameters());
    }

    private Origin of(Origin origin) {
        Map<String, SourceRange> declarations = new HashMap<>();
        origin.declarations()
                .forEach((name, range) -> declarations.put(
                        name,
                        new SourceRange(of(range.file()), range.line(), range.column(), range.start(), range.end())));
        return new Origin(declarations, byPresentName(origin.texts()), byPresentName(origin.digests()));
    }

    private Map<String, String> byPresentName(Map<String, String> files) {
        Map<String, String> renamed = new HashMap<>();
        files.forEach((name, content) -> renamed.put(of(name), content));
        return renamed;
    }

    private String of(String name) {
        try {
            Path file = Path.of(name);
            return of(file).equals(file) ? name : of(file).toString();
        } catch (InvalidPathException noFileName) {
            return name;
        }
    }
}
