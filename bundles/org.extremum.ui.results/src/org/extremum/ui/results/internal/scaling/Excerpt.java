package org.extremum.ui.results.internal.scaling;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.extremum.core.text.Numbers;
import org.extremum.run.inspect.Sparsity;
import org.extremum.run.inspect.Sparsity.Block;

/** The part of a matrix that is in view. */
record Excerpt(Sparsity matrix, Block rows, Block columns) {
    /** In a raster, a place without a derivative. */
    static final byte EMPTY = -1;

    private static final Band[] BANDS = Band.values();
    private static final int DIGITS = 5;

    /** The rows and the columns of these names, or else all. */
    static Excerpt of(Sparsity matrix, String rows, String columns) {
        return new Excerpt(
                matrix,
                matrix.rowBlocks().stream()
                        .filter(block -> block.name().equals(rows))
                        .findFirst()
                        .orElse(new Block("", 0, matrix.rows().size())),
                matrix.columnBlocks().stream()
                        .filter(block -> block.name().equals(columns))
                        .findFirst()
                        .orElse(new Block("", 0, matrix.columns().size())));
    }

    Set<Band> bands() {
        Set<Band> bands = EnumSet.noneOf(Band.class);
        visit(rows, columns, (row, column, entry) -> bands.add(Band.of(matrix, entry)));
        return bands;
    }

    /** For each of so many cells, row by row, the ordinal of its most notable band. */
    byte[] raster(int width, int height) {
        byte[] cells = new byte[width * height];
        Arrays.fill(cells, EMPTY);
        visit(rows, columns, (row, column, entry) -> {
            int y = (int) ((long) (row - rows.from()) * height / rows.size());
            int x = (int) ((long) (column - columns.from()) * width / columns.size());
            Band band = Band.of(matrix, entry);
            if (cells[y * width + x] == EMPTY || band.rank() > BANDS[cells[y * width + x]].rank()) {
                cells[y * width + x] = (byte) band.ordinal();
            }
        });
        return cells;
    }

    /** The most notable derivative among some rows and columns, in words. */
    Optional<String> describe(Block someRows, Block someColumns) {
        int[] best = {-1, 0, 0, 0};
        visit(someRows, someColumns, (row, column, entry) -> {
            int rank = Band.of(matrix, entry).rank();
            if (rank > best[0]) {
                System.arraycopy(new int[] {rank, row, column, entry}, 0, best, 0, best.length);
            }
        });
        return best[0] < 0
                ? Optional.empty()
                : Optional.of("∂ " + matrix.rows().name(best[1]) + " / ∂ "
                        + matrix.columns().name(best[2]) + " = " + Numbers.significant(matrix.value(best[3]), DIGITS));
    }

    private void visit(Block someRows, Block someColumns, Sparsity.Visitor visitor) {
        int from = Math.max(columns.from(), someColumns.from());
        int to = Math.min(columns.to(), someColumns.to());
        matrix.visit(
                Math.max(rows.from(), someRows.from()), Math.min(rows.to(), someRows.to()), (row, column, entry) -> {
                    if (column >= from && column < to) {
                        visitor.visit(row, column, entry);
                    }
                });
    }
}
