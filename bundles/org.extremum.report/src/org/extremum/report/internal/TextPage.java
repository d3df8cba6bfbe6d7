package org.extremum.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.extremum.core.text.Escapes;
import org.extremum.report.Page;
import org.extremum.report.Table;
import org.extremum.report.Tone;

/** Plain text in blocks with an empty line between them. */
public final class TextPage implements Page {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    private final Writer destination;
    private boolean begun;

    public TextPage(Writer destination) {
        this.destination = destination;
    }

    /** The first section has no heading, so that the verdict comes first. */
    @Override
    public void section(String title) throws IOException {
        if (begun) {
            String heading = "== " + Escapes.line(title) + " ";
            beginBlock("");
            line(heading + "=".repeat(Math.max(2, WIDTH - heading.length())));
        }
    }

    /** Keeps to one line, which a script can pick out. */
    @Override
    public void verdict(String text, Tone tone) throws IOException {
        beginBlock("");
        line(Escapes.terminal(text));
    }

    @Override
    public void paragraph(String text) throws IOException {
        beginBlock("");
        wrap("", text);
    }

    @Override
    public void facts(Map<String, String> facts) throws IOException {
        beginBlock("");
        int labelWidth = 0;
        for (String label : facts.keySet()) {
            labelWidth = Math.max(labelWidth, label.length());
        }
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            String label = Escapes.line(fact.getKey());
            wrap(INDENT + label + " ".repeat(Math.max(0, labelWidth - label.length())) + INDENT, fact.getValue());
        }
    }

    @Override
    public void items(String title, List<String> items) throws IOException {
        beginBlock(title);
        for (String item : items) {
            wrap(INDENT + "- ", item);
        }
    }

    @Override
    public void verbatim(String title, String text) throws IOException {
        beginBlock(title);
        line(Escapes.terminal(text).stripTrailing());
    }

    @Override
    public void table(Table table) throws IOException {
        beginBlock(table.title());
        for (String row : new TextTable(table).lines()) {
            line(INDENT + row);
        }
    }

    @Override
    public void flush() throws IOException {
        destination.flush();
    }

    private void beginBlock(String title) throws IOException {
        if (begun) {
            line("");
        }
        begun = true;
        if (!title.isEmpty()) {
            line(Escapes.line(title));
        }
    }

    /** Breaks text at spaces, with later lines indented as far as the lead. */
    private void wrap(String lead, String text) throws IOException {
        String margin = lead;
        int room = WIDTH - lead.length();
        for (String paragraph : Escapes.terminal(text).split("\n")) {
            int start = 0;
            do {
                int space = paragraph.lastIndexOf(' ', start + room);
                int end = paragraph.length() - start > room && space > start ? space : paragraph.length();
                line(margin + paragraph.substring(start, end));
                margin = " ".repeat(lead.length());
                start = end + 1;
            } while (start < paragraph.length());
        }
    }

    private void line(String text) throws IOException {
        destination.write(text);
        destination.write('\n');
    }
}
