package org.extremum.core.internal.registry;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a plainly correct XML document without the JDK's parser, whose loading would be a large share of a short run.
 * It takes ASCII with elements, attributes and comments, and declines all else: entities, text, namespaces, any fault.
 */
final class PlainXml {
    /** What Eclipse's tools put first. */
    private static final List<String> PROLOGUE = List.of(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>", "<?eclipse version=\"3.4\"?>", "<?eclipse version=\"3.0\"?>");

    private final String text;
    private final List<StartTag> tags = new ArrayList<>();
    private final List<String> open = new ArrayList<>();
    private int at;

    private PlainXml(String text) {
        this.text = text;
    }

    /** Empty if the document is left to the full parser. */
    static Optional<List<StartTag>> read(byte[] document) {
        for (byte code : document) {
            if (code == '&' || (code < ' ' && !isSpace((char) code))) {
                return Optional.empty();
            }
        }
        PlainXml reader = new PlainXml(new String(document, StandardCharsets.US_ASCII).replace("\r\n", "\n"));
        return reader.document() ? Optional.of(reader.tags) : Optional.empty();
    }

    private boolean document() {
        for (String line : PROLOGUE) {
            skip(line);
            skipSpace();
        }
        while (at < text.length()) {
            if (!(skip("<!--") ? comment() : skip("</") ? endTag() : skip("<") && startTag())) {
                return false;
            }
            skipSpace();
        }
        return open.isEmpty() && !tags.isEmpty();
    }

    private boolean comment() {
        int end = text.indexOf("--", at);
        at = end < 0 ? text.length() : end;
        return skip("-->");
    }

    private boolean endTag() {
        String name = name();
        skipSpace();
        return !open.isEmpty() && open.remove(open.size() - 1).equals(name) && skip(">");
    }

    private boolean startTag() {
        StartTag tag = new StartTag(name(), new HashMap<>());
        if (tag.name().isEmpty() || (open.isEmpty() && !tags.isEmpty())) {
            return false;
        }
        tags.add(tag);
        while (true) {
            boolean separated = skipSpace();
            if (skip("/>")) {
                return true;
            }
            if (skip(">")) {
                return open.add(tag.name());
            }
            if (!separated || !attribute(tag.attributes())) {
                return false;
            }
        }
    }

    private boolean attribute(Map<String, String> attributes) {
        String name = name();
        if (name.isEmpty() || name.startsWith("xmlns") || attributes.containsKey(name) || !skip("=\"")) {
            return false;
        }
        int end = text.indexOf('"', at);
        if (end < 0) {
            return false;
        }
        String value = text.substring(at, end);
        at = end + 1;
        attributes.put(name, value.replace('\n', ' ').replace('\r', ' ').replace('\t', ' '));
        return value.indexOf('<') < 0;
    }

    private String name() {
        int start = at;
        while (at < text.length() && (Character.isLetter(text.charAt(at)) || (at > start && text.charAt(at) == '-'))) {
            at++;
        }
        return text.substring(start, at);
    }

    private boolean skip(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private boolean skipSpace() {
        int start = at;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at > start;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\r' || c == '\t';
    }
}
