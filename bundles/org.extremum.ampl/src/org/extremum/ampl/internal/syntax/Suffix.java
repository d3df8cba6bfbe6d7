package org.extremum.ampl.internal.syntax;

import java.util.List;
import java.util.Locale;

/** What can follow the name of a variable, a constraint or an objective after a dot. */
public enum Suffix implements Attribute {
    VAL,
    INIT,
    BODY,
    LB,
    UB,
    SLACK,
    LSLACK,
    USLACK,
    DUAL,
    LDUAL,
    UDUAL,
    RC,
    LRC,
    URC,
    DINIT,
    ASTATUS,
    SSTATUS,
    STATUS,
    RESULT,
    RESULT_NUM,
    MESSAGE;

    @Override
    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static List<Suffix> of(Symbol.Kind kind) {
        return switch (kind) {
            case VARIABLE ->
                List.of(VAL, INIT, LB, UB, SLACK, LSLACK, USLACK, DUAL, RC, LRC, URC, ASTATUS, SSTATUS, STATUS);
            case CONSTRAINT ->
                List.of(BODY, VAL, LB, UB, SLACK, LSLACK, USLACK, DUAL, LDUAL, UDUAL, DINIT, ASTATUS, SSTATUS, STATUS);
            case OBJECTIVE -> List.of(VAL, ASTATUS, RESULT, RESULT_NUM, MESSAGE);
            case PROBLEM -> List.of(RESULT, RESULT_NUM, MESSAGE);
            case SET, PARAMETER -> List.of();
        };
    }
}
