package org.extremum.ampl.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.extremum.core.text.Located;
import org.extremum.core.text.Span;

/** Tuples of data, all of one width, with the place of each. A cell is a {@link Double} or a {@link String}. */
public final class DataRows {
    private final int width;
    private final List<Object> cells = new ArrayList<>();
    private int[] places = new int[2];
    private int size;

    public DataRows(int width) {
        this.width = width;
    }

    public void add(Object[] row, Located place) {
        for (int i = 0; i < width; i++) {
            cells.add(row[i]);
        }
        if (2 * size == places.length) {
            places = Arrays.copyOf(places, 4 * size);
        }
        places[2 * size] = place.start();
        places[2 * size + 1] = place.end();
        size++;
    }

    public int width() {
        return width;
    }

    public int size() {
        return size;
    }

    public Object cell(int row, int column) {
        return cells.get(row * width + column);
    }

    public Span place(int row) {
        return new Span(places[2 * row], places[2 * row + 1]);
    }
}
