package org.extremum.ampl.script;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.extremum.tables.WorkbookWriter;

/**
 * What a script has sent to a file.
 *
 * @param name as the script wrote it
 * @param appends whether the text is to follow what the file holds
 * @param sheets for a workbook, the cells that the text shows
 */
public record ScriptFile(String name, String text, boolean appends, Map<String, List<List<Object>>> sheets) {
    /** Writes the content, and leaves the destination open. */
    public void writeTo(OutputStream destination) throws IOException {
        if (sheets.isEmpty()) {
            destination.write(text.getBytes(StandardCharsets.UTF_8));
        } else {
            WorkbookWriter.write(sheets, destination);
        }
    }
}
