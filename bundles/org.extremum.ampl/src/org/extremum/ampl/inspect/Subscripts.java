package org.extremum.ampl.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.extremum.ampl.internal.value.Members;

/**
 * The subscripts of a declaration's members, a row for each. A subscript is a {@link Double} or a {@link String}, and
 * is kept once for each axis on which it occurs. Immutable.
 */
public final class Subscripts {
    private static final Pattern NUMERAL = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final List<List<Object>> members;
    private final int[] codes;
    private final int size;

    /** Collects rows of one length. */
    public static final class Collector {
        private final List<List<Object>> members = new ArrayList<>();
        private final List<Map<Object, Integer>> known = new ArrayList<>();
        private int[] codes = new int[0];
        private int size;

        public Collector(int arity) {
            for (int axis = 0; axis < arity; axis++) {
                members.add(new ArrayList<>());
                known.add(new HashMap<>());
            }
        }

        public void add(List<Object> key) {
            int arity = members.size();
            if (codes.length < (size + 1) * arity) {
                codes = Arrays.copyOf(codes, 2 * (size + 1) * arity);
            }
            for (int axis = 0; axis < arity; axis++) {
                List<Object> seen = members.get(axis);
                codes[size * arity + axis] = known.get(axis).computeIfAbsent(key.get(axis), member -> {
                    seen.add(member);
                    return seen.size() - 1;
                });
            }
            size++;
        }

        /** Nothing may be added after this. */
        public Subscripts finish() {
            return new Subscripts(members, Arrays.copyOf(codes, size * members.size()), size);
        }
    }

    private Subscripts(List<List<Object>> members, int[] codes, int size) {
        this.members = members;
        this.codes = codes;
        this.size = size;
    }

    /** From the texts between the brackets of names. Those of a .col file may differ in length, and then stay whole. */
    public static Subscripts of(List<String> texts) {
        int arity = texts.isEmpty() ? 1 : parse(texts.get(0)).size();
        Collector split = new Collector(arity);
        for (String text : texts) {
            List<Object> key = parse(text);
            if (key.size() != arity) {
                Collector whole = new Collector(1);
                texts.forEach(each -> whole.add(List.of(each)));
                return whole.finish();
            }
            split.add(key);
        }
        return split.finish();
    }

    /** The subscripts in a text such as {@code 'oslo',2}. */
    public static List<Object> parse(String text) {
        List<Object> key = new ArrayList<>();
        char quote = 0;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == quote) {
                quote = 0;
            } else if (quote == 0 && (character == '\'' || character == '"')) {
                quote = character;
            } else if (quote == 0 && character == ',') {
                key.add(member(text.substring(start, at)));
                start = at + 1;
            }
        }
        key.add(member(text.substring(start)));
        return key;
    }

    private static Object member(String text) {
        String quote = text.isEmpty() ? "" : text.substring(0, 1);
        if (text.length() > 1 && "'\"".contains(quote) && text.endsWith(quote)) {
            return text.substring(1, text.length() - 1).replace(quote + quote, quote);
        }
        return NUMERAL.matcher(text).matches() ? (Object) Double.valueOf(text) : text;
    }

    /** A subscript as a heading has it, without quotes. */
    public static String plain(Object member) {
        return member instanceof Double number ? Members.text(number) : member.toString();
    }

    /** A subscript as a model has it. */
    public static String quoted(Object member) {
        return Members.quote(member);
    }

    public int size() {
        return size;
    }

    public int arity() {
        return members.size();
    }

    /** The different subscripts on an axis, in order of appearance. */
    public List<Object> members(int axis) {
        return Collections.unmodifiableList(members.get(axis));
    }

    /** The position of a row's subscript among the {@link #members}. */
    public int code(int row, int axis) {
        return codes[row * arity() + axis];
    }

    public Object member(int row, int axis) {
        return members.get(axis).get(code(row, axis));
    }

    public List<Object> key(int row) {
        List<Object> key = new ArrayList<>(arity());
        for (int axis = 0; axis < arity(); axis++) {
            key.add(member(row, axis));
        }
        return key;
    }

    /** A name such as {@code flow['oslo',2]}. */
    public String label(String name, int row) {
        StringJoiner label = new StringJoiner(",", name + "[", "]").setEmptyValue(name);
        key(row).forEach(member -> label.add(quoted(member)));
        return label.toString();
    }
}
