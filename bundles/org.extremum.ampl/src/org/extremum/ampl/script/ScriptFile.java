package org.extremum.ampl.script;

/**
 * What a script has sent to a file.
 *
 * @param name as the script wrote it
 * @param appends whether the text is to follow what the file holds
 */
public record ScriptFile(String name, String text, boolean appends) {}
