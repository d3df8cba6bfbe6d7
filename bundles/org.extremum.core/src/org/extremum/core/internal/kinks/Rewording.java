package org.extremum.core.internal.kinks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extremum.core.Diagnosis;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.formula.Reformulation;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Prose;

/** Makes the certificate's verdict on a reformulation blame and name only the model's variables and constraints. */
final class Rewording {
    private static final Pattern VIOLATION =
            Pattern.compile("(?<=onstraint )(?:(?!onstraint ).){1,200} is violated by \\S+(?= in its own units)");

    private Rewording() {}

    static Diagnosis of(Problem model, Visit visit) {
        Reformulation form = visit.form();
        Diagnosis verdict = visit.result().diagnosis();
        if (form.problem() == model) {
            return verdict;
        }
        List<Integer> variables = new ArrayList<>(verdict.variables());
        variables.removeIf(j -> j >= model.variableCount());
        List<Integer> constraints = verdict.constraints().stream()
                .map(k -> form.owners()[k])
                .filter(i -> i != Reformulation.OBJECTIVE)
                .distinct()
                .toList();
        String message = verdict.message();
        if (variables.size() < verdict.variables().size()) {
            String before = Prose.names(form.problem().variableNames(), verdict.variables());
            String after = Prose.names(model.variableNames(), variables);
            message = variables.isEmpty()
                    ? message.replace(" within the bounds on " + before, "")
                    : message.replace(before, after);
            message = variables.size() == 1
                    ? message.replace(after + " run ", after + " runs ").replace(after + " have ", after + " has ")
                    : message;
        }
        if (!constraints.isEmpty() && constraints.size() < verdict.constraints().size()) {
            String after = Prose.names(model.constraintNames(), constraints);
            message = message.replace(Prose.names(form.problem().constraintNames(), verdict.constraints()), after);
            message = constraints.size() == 1
                    ? message.replace(
                            "constraints " + after + " cannot hold together", "constraint " + after + " cannot hold")
                    : message;
        }
        message = withOwnViolation(message, visit.point().constraints());
        return new Diagnosis(verdict.status(), message, variables, constraints, verdict.scope());
    }

    /** A constraint that defines a new variable bears its owner's name, but not its value. */
    private static String withOwnViolation(String message, Quantities constraints) {
        int worst = -1;
        for (int i = 0; i < constraints.size(); i++) {
            worst = constraints.slack(i) < (worst < 0 ? 0 : constraints.slack(worst)) ? i : worst;
        }
        if (worst < 0) {
            return message;
        }
        String own = constraints.name(worst) + " is violated by " + Numbers.brief(-constraints.slack(worst));
        return VIOLATION.matcher(message).replaceFirst(Matcher.quoteReplacement(own));
    }
}
