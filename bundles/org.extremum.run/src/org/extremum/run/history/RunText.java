package org.extremum.run.history;

import java.nio.file.Path;
import java.util.TreeMap;
import org.extremum.ampl.difference.SourceText;
import org.extremum.core.text.Numbers;
import org.extremum.run.Request;

/** All that went into a run as one text, to be compared with another's. */
public final class RunText {
    private static final int DIGEST_SHOWN = 12;

    private RunText() {}

    /** The settings, and then each file under its name. */
    public static String of(Request request, Origin origin) {
        StringBuilder text = new StringBuilder("==== Settings ====\nalgorithm " + request.algorithm() + "\n");
        new TreeMap<>(request.options().settings())
                .forEach((name, value) -> text.append("option " + name + " " + value + "\n"));
        for (Path data : request.data()) {
            text.append("data " + data.getFileName() + "\n");
        }
        request.encoding().ifPresent(encoding -> text.append("encoding " + encoding.name() + "\n"));
        request.parameters()
                .forEach((name, value) -> text.append("let " + name + " := " + Numbers.exact(value) + "\n"));
        for (String name : origin.filesInOrder(request)) {
            text.append("\n==== " + SourceText.shortName(name) + " ====\n");
            if (origin.texts().containsKey(name)) {
                origin.texts().get(name).lines().forEach(line -> text.append(line)
                        .append('\n'));
            } else {
                text.append("Too long to keep. Its digest begins "
                        + origin.digest(name).substring(0, DIGEST_SHOWN) + ".\n");
            }
        }
        return text + (origin.isKnown() ? "" : "\nThere is no record of the files.\n");
    }
}
