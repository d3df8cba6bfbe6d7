package org.extremum.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.extremum.run.Request;
import org.extremum.run.Run;

/** Names the runs of a comparison briefly, by leaving out what all of them share. */
final class Labels {
    private final Map<String, String> sharedSettings = new LinkedHashMap<>();
    private final boolean severalModels;
    private final boolean severalVariants;
    private final boolean namesSuffice;

    Labels(List<Run> runs) {
        List<Request> requests = runs.stream().map(Run::request).toList();
        long models = requests.stream().map(Request::model).distinct().count();
        severalModels = models > 1;
        namesSuffice = requests.stream().map(Request::name).distinct().count() == models;
        if (requests.size() > 1) {
            sharedSettings.putAll(requests.get(0).options().settings());
        }
        for (Request request : requests) {
            sharedSettings.entrySet().retainAll(request.options().settings().entrySet());
        }
        severalVariants = runs.stream().map(this::variant).distinct().count() > 1;
    }

    String model(Run run) {
        return namesSuffice ? run.request().name() : run.request().model();
    }

    String variant(Run run) {
        Map<String, String> own = new LinkedHashMap<>(run.request().options().settings());
        own.keySet().removeAll(sharedSettings.keySet());
        return (run.request().algorithm() + " " + join(own, " ")).strip();
    }

    /** The model and the variant, each only if the runs differ in it. */
    List<String> parts(Run run) {
        List<String> parts = new ArrayList<>(severalModels ? List.of(model(run)) : List.of());
        if (severalVariants) {
            parts.add(variant(run));
        }
        return parts;
    }

    /** A sentence on the settings left out, after a space; empty if there are none. */
    String shared() {
        return sharedSettings.isEmpty() ? "" : " All had " + join(sharedSettings, ", ") + ".";
    }

    private static String join(Map<String, String> settings, String separator) {
        return settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .collect(Collectors.joining(separator));
    }
}
