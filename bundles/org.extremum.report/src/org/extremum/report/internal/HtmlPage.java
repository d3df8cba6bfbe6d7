package org.extremum.report.internal;

import static org.extremum.core.text.Escapes.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.extremum.report.Cell;
import org.extremum.report.Page;
import org.extremum.report.Table;
import org.extremum.report.Tone;
import org.extremum.report.chart.Chart;

/** A page that needs no other file and runs no script. */
public final class HtmlPage implements Page {
    private static final String HEAD =
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            """;

    private final Writer destination;
    private final String title;
    private boolean begun;

    public HtmlPage(Writer destination, String title) {
        this.destination = destination;
        this.title = title;
    }

    @Override
    public void section(String heading) throws IOException {
        begin(heading + " - " + title);
        write("<h1>" + html(heading) + "</h1>");
    }

    @Override
    public void verdict(String text, Tone tone) throws IOException {
        write("<p class=\"verdict " + style(tone) + "\">" + html(text) + "</p>");
    }

    @Override
    public void paragraph(String text) throws IOException {
        write("<p>" + html(text) + "</p>");
    }

    @Override
    public void facts(Map<String, String> facts) throws IOException {
        write("<dl>");
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            write("<div><dt>" + html(fact.getKey()) + "</dt><dd>" + html(fact.getValue()) + "</dd></div>");
        }
        write("</dl>");
    }

    @Override
    public void items(String heading, List<String> items) throws IOException {
        subheading(heading);
        write("<ul>");
        for (String item : items) {
            write("<li>" + html(item) + "</li>");
        }
        write("</ul>");
    }

    @Override
    public void verbatim(String heading, String text) throws IOException {
        subheading(heading);
        write("<pre>" + html(text.stripTrailing()) + "</pre>");
    }

    @Override
    public void table(Table table) throws IOException {
        subheading(table.title());
        int columns = table.headings().size();
        String[] alignments = new String[columns];
        StringBuilder headings = new StringBuilder();
        for (int column = 0; column < columns; column++) {
            alignments[column] = table.isNumeric(column) ? " class=\"number\"" : "";
            headings.append(
                    "<th" + alignments[column] + ">" + html(table.headings().get(column)) + "</th>");
        }
        write("<div class=\"table\"><table>\n<thead><tr>" + headings + "</tr></thead>\n<tbody>");
        for (List<Cell> row : table.rows()) {
            StringBuilder cells = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String attributes = table.isRemark(row) ? " colspan=\"" + columns + "\"" : alignments[column];
                cells.append("<td" + attributes + ">" + content(row.get(column)) + "</td>");
            }
            write("<tr>" + cells + "</tr>");
        }
        write("</tbody>\n</table></div>");
    }

    @Override
    public boolean showsCharts() {
        return true;
    }

    @Override
    public void charts(List<Chart> charts) throws IOException {
        write("<div class=\"charts\">");
        for (Chart chart : charts) {
            if (!chart.isBlank()) {
                write(new SvgChart(chart).figure());
            }
        }
        write("</div>");
    }

    @Override
    public void flush() throws IOException {
        destination.flush();
    }

    @Override
    public void finish() throws IOException {
        write("</main>\n</body>\n</html>");
        flush();
    }

    private void subheading(String heading) throws IOException {
        if (!heading.isEmpty()) {
            write("<h2>" + html(heading) + "</h2>");
        }
    }

    private void begin(String tabTitle) throws IOException {
        if (!begun) {
            begun = true;
            destination.write(HEAD + "<title>" + html(tabTitle) + "</title>\n<style>\n" + styleSheet() + "</style>\n");
            destination.write("</head>\n<body>\n<main>\n<header>" + html(title) + "</header>\n");
        }
    }

    private void write(String markup) throws IOException {
        begin(title);
        destination.write(markup);
        destination.write('\n');
    }

    private static String content(Cell cell) {
        String text = html(cell.text());
        return cell.tone() == Tone.PLAIN ? text : "<span class=\"" + style(cell.tone()) + "\">" + text + "</span>";
    }

    private static String style(Tone tone) {
        return tone.name().toLowerCase(Locale.ROOT);
    }

    private static String styleSheet() throws IOException {
        try (InputStream stream = HtmlPage.class.getResourceAsStream("report.css")) {
            if (stream == null) {
                throw new IOException("The report's style sheet is missing from the installation.");
            }
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
