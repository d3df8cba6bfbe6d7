package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.extremum.ampl.inspect.ExpandedRow;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Fault;

/** An expression as text, with its data filled in, its sums written out and like terms collected. */
final class WrittenSum {
    private final ScalarEvaluator evaluator;
    private final Map<String, Double> terms = new LinkedHashMap<>();
    private final boolean valued;

    /** What each term comes to, coefficient and all. Terms that differ only in unwritten digits share a text. */
    private final Map<String, Double> amounts = new HashMap<>();

    private double constant;

    private WrittenSum(ScalarEvaluator evaluator, boolean valued) {
        this.evaluator = evaluator;
        this.valued = valued;
    }

    /** @param valued whether to work out the terms at the variables' current values */
    static WrittenSum of(Environment.Member member, boolean valued, ScalarEvaluator evaluator) {
        long[] outer = evaluator.enter(member.symbol(), member.key());
        try {
            return new WrittenSum(evaluator, valued)
                    .sum(Objects.requireNonNull(member.symbol().definition()));
        } finally {
            evaluator.leave(outer);
        }
    }

    private static String text(double number) {
        return ExpandedRow.written(number);
    }

    /** The terms with their values; none unless those were asked for. */
    List<ExpandedRow.Addend> addends() {
        List<ExpandedRow.Addend> addends = new ArrayList<>();
        if (valued) {
            terms.forEach((term, coefficient) -> {
                if (coefficient != 0 || Math.abs(amounts.get(term)) > 0) {
                    addends.add(ExpandedRow.Addend.of(coefficient, term, amounts.get(term)));
                }
            });
            if (constant != 0) {
                addends.add(new ExpandedRow.Addend(text(constant), constant));
            }
        }
        return addends;
    }

    double takeConstant() {
        double taken = constant;
        constant = 0;
        return taken;
    }

    /** How a variable enters: its coefficient, and whether it does so nonlinearly too. Empty if not at all. */
    String entry(String variable) {
        Pattern within = Pattern.compile("(?<![\\w'])" + Pattern.quote(variable) + "(?![\\w\\['])");
        boolean nonlinear = terms.keySet().stream()
                .anyMatch(term -> !term.equals(variable) && within.matcher(term).find());
        double coefficient = terms.getOrDefault(variable, 0.0);
        return nonlinear ? text(coefficient) + " + nonlinear" : coefficient == 0 ? "" : text(coefficient);
    }

    private WrittenSum sum(Tree expression) {
        WrittenSum sum = new WrittenSum(evaluator, valued);
        sum.add(expression, 1);
        return sum;
    }

    private void add(Tree expression, double factor) {
        evaluator.budget().spend(1, expression);
        if (!expression.varies()) {
            constant += factor * evaluator.number(expression);
        } else if (expression instanceof Tree.Bracketed bracketed) {
            add(bracketed.inner(), factor);
        } else if (expression instanceof Tree.Negation negation) {
            add(negation.operand(), -factor);
        } else if (expression instanceof Tree.Binary binary) {
            add(new Tree[] {binary.left(), binary.right()}, new Infix[] {binary.operator()}, factor);
        } else if (expression instanceof Tree.Chain chain) {
            add(chain.operands(), chain.operators(), factor);
        } else if (expression instanceof Tree.Reduction reduction && reduction.reducer() == Tree.Reducer.SUM) {
            for (Walk walk = new Walk(evaluator, reduction.indexing()); walk.next(); ) {
                add(reduction.body(), factor);
            }
        } else if (expression instanceof Tree.Conditional choice
                && !choice.condition().varies()) {
            add(evaluator.holds(choice.condition()) ? choice.then() : choice.otherwise(), factor);
        } else if (expression instanceof Tree.ToCome toCome) {
            for (Columns.Entry entry : Columns.of(toCome, evaluator)) {
                add(
                        evaluator.strings().label(entry.variable().name(), entry.key()),
                        factor * entry.coefficient(),
                        () -> Members.number(evaluator.store().value(entry.variable(), entry.key(), toCome)));
            }
        } else {
            add(term(expression), factor, () -> evaluator.number(expression));
        }
    }

    private void add(String term, double factor, DoubleSupplier value) {
        terms.merge(term, factor, Double::sum);
        if (valued) {
            amounts.merge(term, factor * orUndefined(value), Double::sum);
        }
    }

    private static double orUndefined(DoubleSupplier value) {
        try {
            return value.getAsDouble();
        } catch (Fault fault) {
            if (fault.isFatal()) {
                throw fault;
            }
            return Double.NaN;
        }
    }

    private double value() {
        return constant + terms.keySet().stream().mapToDouble(amounts::get).sum();
    }

    private void add(WrittenSum other, double factor) {
        other.terms.forEach((term, coefficient) -> terms.merge(term, factor * coefficient, Double::sum));
        other.amounts.forEach((term, amount) -> amounts.merge(term, factor * amount, Double::sum));
        constant += factor * other.constant;
    }

    private void add(Tree[] operands, Infix[] operators, double factor) {
        WrittenSum left = sum(operands[0]);
        for (int i = 0; i < operators.length; i++) {
            Infix operator = operators[i];
            WrittenSum right = sum(operands[i + 1]);
            if (operator == Infix.PLUS || operator == Infix.MINUS) {
                left.add(right, operator == Infix.PLUS ? 1 : -1);
                continue;
            }
            WrittenSum result = new WrittenSum(evaluator, valued);
            if (right.terms.isEmpty() && (operator == Infix.TIMES || operator == Infix.DIVIDE)) {
                result.add(left, operator == Infix.TIMES ? right.constant : 1 / right.constant);
            } else if (left.terms.isEmpty() && operator == Infix.TIMES) {
                result.add(right, left.constant);
            } else if (operator == Infix.TIMES || operator == Infix.DIVIDE || operator == Infix.POWER) {
                result.add(left.operand() + operator.text() + right.operand(), 1, applied(operator, left, right));
            } else {
                result.add(
                        "(" + left.operand() + " " + operator.text() + " " + right.operand() + ")",
                        1,
                        applied(operator, left, right));
            }
            left = result;
        }
        add(left, factor);
    }

    private static DoubleSupplier applied(Infix operator, WrittenSum left, WrittenSum right) {
        return () -> {
            double value = NumberOperations.operator(operator).apply(left.value(), right.value());
            return operator == Infix.LESS ? Math.max(value, 0) : value;
        };
    }

    private String term(Tree expression) {
        if (expression instanceof Tree.Reference reference) {
            return evaluator.strings().label(reference.symbol().name(), evaluator.members(reference.subscripts()));
        } else if (expression instanceof Tree.Call call) {
            return call.function().text() + "(" + String.join(", ", list(call.arguments())) + ")";
        } else if (expression instanceof Tree.Conditional choice) {
            return "(if " + sum(choice.condition()) + " then " + sum(choice.then()) + " else " + sum(choice.otherwise())
                    + ")";
        } else if (expression instanceof Tree.Not not) {
            return "(not " + sum(not.operand()).operand() + ")";
        } else if (expression instanceof Tree.Piecewise term) {
            String zero = sum(term.zero()).toString();
            return "<<" + String.join(", ", list(term.breakpoints())) + "; " + String.join(", ", list(term.slopes()))
                    + ">> (" + sum(term.argument()) + (zero.equals("0") ? ")" : ", " + zero + ")");
        } else if (expression instanceof Tree.Reduction reduction) {
            List<String> operands = new ArrayList<>();
            for (Walk walk = new Walk(evaluator, reduction.indexing()); walk.next(); ) {
                operands.add(sum(reduction.body()).operand());
            }
            return switch (reduction.reducer()) {
                case PROD -> operands.isEmpty() ? "1" : String.join("*", operands);
                case EXISTS -> "(" + String.join(" or ", operands) + ")";
                case FORALL -> "(" + String.join(" and ", operands) + ")";
                default ->
                    reduction.reducer().name().toLowerCase(Locale.ROOT) + "(" + String.join(", ", operands) + ")";
            };
        }
        throw new Fault(expression, "Variables cannot be used in this way.");
    }

    private List<String> list(Tree[] items) {
        List<String> texts = new ArrayList<>();
        for (Tree item : items) {
            if (item instanceof Tree.Repeated repeated) {
                for (Walk walk = new Walk(evaluator, repeated.indexing()); walk.next(); ) {
                    texts.addAll(list(repeated.items()));
                }
            } else {
                texts.add(sum(item).toString());
            }
        }
        return texts;
    }

    /** In brackets, unless it is a name or a positive number. */
    private String operand() {
        String text = toString();
        return text.matches("[\\p{L}\\w.]+(\\[[^\\]]*])?") ? text : "(" + text + ")";
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        terms.forEach((term, coefficient) -> append(
                text,
                coefficient,
                ExpandedRow.Addend.of(Math.abs(coefficient), term, 0).text()));
        append(text, constant, text(Math.abs(constant)));
        return text.isEmpty() ? "0" : text.toString();
    }

    private static void append(StringBuilder text, double signed, String term) {
        if (signed != 0) {
            text.append(text.isEmpty() ? (signed < 0 ? "-" : "") : signed < 0 ? " - " : " + ")
                    .append(term);
        }
    }
}
