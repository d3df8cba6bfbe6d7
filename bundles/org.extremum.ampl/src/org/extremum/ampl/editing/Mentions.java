package org.extremum.ampl.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.extremum.ampl.internal.parse.Observer;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.syntax.Dummy;
import org.extremum.ampl.internal.syntax.Named;
import org.extremum.core.text.Located;
import org.extremum.core.text.Span;

/** The places where the parser met names, in the positions of a {@link SourceSet}. */
final class Mentions implements Observer {
    /** One name at one place. */
    record Mention(Named named, int start, int end) implements Located {}

    private final List<Mention> all = new ArrayList<>();
    private final List<Span> inclusions = new ArrayList<>();
    private final Map<Dummy, Integer> expiries = new IdentityHashMap<>();

    @Override
    public void occurs(Named named, int start, int end) {
        all.add(new Mention(named, start, end));
    }

    @Override
    public void expires(Dummy dummy, int position) {
        expiries.put(dummy, position);
    }

    @Override
    public void includes(int start, int end) {
        inclusions.add(new Span(start, end));
    }

    /** Where commands name the files that they read. */
    List<Span> inclusions() {
        return inclusions;
    }

    /** Those in one file, in order of position. */
    List<Mention> in(SourceFile file) {
        List<Mention> mentions = new ArrayList<>();
        for (Mention mention : all) {
            if (file.contains(mention.start())) {
                mentions.add(mention);
            }
        }
        mentions.sort(Comparator.comparingInt(Mention::start));
        return mentions;
    }

    /** Where a dummy index's scope ends. */
    int expiry(Dummy dummy) {
        return expiries.getOrDefault(dummy, dummy.end());
    }

    /** The named dummy indices in force at a position, the innermost first. */
    List<Dummy> dummiesAt(int position) {
        List<Dummy> dummies = new ArrayList<>();
        for (Map.Entry<Dummy, Integer> expiry : expiries.entrySet()) {
            Dummy dummy = expiry.getKey();
            if (!dummy.name().isEmpty() && dummy.end() < position && position <= expiry.getValue()) {
                dummies.add(dummy);
            }
        }
        dummies.sort(Comparator.comparingInt(Dummy::start).reversed());
        return dummies;
    }
}
