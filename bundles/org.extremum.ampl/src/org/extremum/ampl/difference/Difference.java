package org.extremum.ampl.difference;

/**
 * One thing that differs between an earlier and a later version.
 *
 * @param subject what it is about, by which differences between several versions are matched
 * @param summary a few words, such as "grip 6.6 → 8"
 * @param detail the same at more length, where there is more to say
 * @param before a label for the earlier version, such as "grip 6.6"
 * @param after a label for the later one
 */
public record Difference(String subject, String summary, String detail, String before, String after) {
    public static final String ARROW = " → ";

    public static Difference ofValue(String name, String before, String after) {
        String summary = name + " " + before + ARROW + after;
        return new Difference(name, summary, summary, name + " " + before, name + " " + after);
    }

    public static Difference added(String what) {
        return new Difference(what, "added " + what, "added " + what, "without " + what, "with " + what);
    }

    public static Difference removed(String what) {
        return new Difference(what, "removed " + what, "removed " + what, "with " + what, "without " + what);
    }

    public static Difference edited(String what) {
        return new Difference(what, "edited " + what, "edited " + what, what + " as at first", what + " edited");
    }

    public Difference about(String otherSubject) {
        return new Difference(otherSubject, summary, detail, before, after);
    }

    Difference withDetail(String text) {
        return new Difference(subject, summary, text, before, after);
    }
}
