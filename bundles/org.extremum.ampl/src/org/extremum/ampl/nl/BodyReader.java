package org.extremum.ampl.nl;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Sense;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.model.ModelBuilder;

/** Reads the segments that follow the header, in whatever order they come, and checks that none is missing. */
final class BodyReader {
    private static final int ABSENT = -1;
    private static final int REAL_SUFFIX = 4;

    /** By the low bits of a suffix's kind. */
    private static final String[] SUFFIX_OWNERS = {"variable", "constraint", "objective", "problem"};

    /** The constraints or the objectives: each is an expression plus a linear part. */
    private static final class Functions {
        final String what;
        final int[] expressions;
        final int[] linearParts;
        long linearSize;

        Functions(String what, int count) {
            this.what = what;
            expressions = filled(count, ABSENT);
            linearParts = filled(count, ABSENT);
        }
    }

    private final Header header;
    private final int objective;
    private final Advice advice;
    private final NlInput input;
    private final Graph graph = new Graph();
    private final int[] references;
    private final ExpressionReader reader;
    private final Functions constraints;
    private final Functions objectives;
    private final double[] start;
    private final double[] startDuals;

    // A lower and an upper node for each; empty until read.
    private int[] variableBounds = {};
    private int[] constraintBounds = {};
    private Sense sense = Sense.MINIMIZE;

    /**
     * @param input the header's body
     * @param objective the index of the one to solve for, or a negative number for none
     * @param advice takes what the file has of it
     */
    BodyReader(Header header, NlInput input, int objective, Advice advice) {
        this.header = header;
        this.input = input;
        this.objective = objective;
        this.advice = advice;
        references = filled(header.variableCount() + header.definedCount(), ExpressionReader.UNDEFINED);
        for (int j = 0; j < header.variableCount(); j++) {
            references[j] = graph.variable();
        }
        reader = new ExpressionReader(input, graph, references);
        constraints = new Functions("constraint", header.constraintCount());
        objectives = new Functions("objective", header.objectiveCount());
        start = new double[header.variableCount()];
        startDuals = advice.constraintDuals;
    }

    ModelBuilder read() {
        while (input.hasMore()) {
            readSegment();
        }
        input.itemStart = input.position;
        requireComplete(constraints, header.jacobianSize());
        requireComplete(objectives, header.gradientSize());
        require(constraintBounds.length == 2 * startDuals.length, "the bounds of the constraints (segment r)");
        require(variableBounds.length == 2 * start.length, "the bounds of the variables (segment b)");
        ModelBuilder builder = new ModelBuilder(graph);
        for (int j = 0; j < start.length; j++) {
            builder.addVariable(
                    references[j], variableBounds[2 * j], variableBounds[2 * j + 1], graph.constant(start[j]));
        }
        header.markIntegers(builder);
        for (int i = 0; i < startDuals.length; i++) {
            builder.addConstraint(whole(constraints, i), constraintBounds[2 * i], constraintBounds[2 * i + 1]);
        }
        builder.setStartDuals(startDuals);
        if (objective >= 0) {
            builder.setObjective(sense, whole(objectives, objective));
        }
        return builder;
    }

    Sense sense() {
        return sense;
    }

    private void readSegment() {
        char letter = input.letter();
        switch (letter) {
            case 'C' -> readExpression(constraints);
            case 'O' -> readExpression(objectives);
            case 'J' -> readLinearPart(constraints);
            case 'G' -> readLinearPart(objectives);
            case 'V' -> readDefinedVariable();
            case 'b' -> variableBounds = readBounds(start.length);
            case 'r' -> constraintBounds = readBounds(startDuals.length);
            case 'x' -> readStarts(start, "variable");
            case 'd' -> readStarts(startDuals, "constraint");
            case 'k', 'K' -> skipColumnCounts();
            case 'S' -> readSuffix();
            case 'F' -> refuseFunction();
            case 'L' -> throw input.error("Logical constraints are not supported.");
            default ->
                throw input.error("Expected the letter of a segment, but found " + NlInput.quote(letter)
                        + ". The segment before may be longer than declared.");
        }
    }

    private void readExpression(Functions functions) {
        int index = input.index(functions.expressions.length, functions.what);
        if (functions.expressions[index] != ABSENT) {
            throw input.error("The expression of " + functions.what + " " + index + " is given twice.");
        }
        if (functions == objectives) {
            int direction = input.integer();
            if (direction != 0 && direction != 1) {
                throw input.error("Expected 0 to minimise or 1 to maximise.");
            }
            sense = index == objective && direction == 1 ? Sense.MAXIMIZE : sense;
        }
        input.endRecord();
        functions.expressions[index] = reader.expression();
    }

    private void readLinearPart(Functions functions) {
        int index = input.index(functions.linearParts.length, functions.what);
        if (functions.linearParts[index] != ABSENT) {
            throw input.error("The linear part of " + functions.what + " " + index + " is given twice.");
        }
        int count = input.count();
        input.endRecord();
        functions.linearParts[index] = reader.linearPart(count);
        functions.linearSize += count;
    }

    private void readDefinedVariable() {
        int index = input.index(references.length, "variable");
        if (references[index] != ExpressionReader.UNDEFINED) {
            throw input.error("Variable " + index + " cannot be defined: it is an unknown, or is defined already.");
        }
        int count = input.count();
        input.integer(); // Which function uses it.
        input.endRecord();
        int linearPart = reader.linearPart(count);
        references[index] = graph.apply(Operator.ADD, reader.expression(), linearPart);
    }

    private int[] readBounds(int count) {
        input.endRecord();
        int[] bounds = new int[2 * count];
        for (int k = 0; k < count; k++) {
            double lower = Double.NEGATIVE_INFINITY;
            double upper = Double.POSITIVE_INFINITY;
            char kind = input.letter();
            if (kind == '5') {
                throw input.error("Complementarity constraints are not supported.");
            }
            if (kind < '0' || kind > '4') {
                throw input.error("Expected bound " + (k + 1) + " of the " + count
                        + " that the header declares, with a type from 0 to 4, but found " + NlInput.quote(kind) + ".");
            }
            // The types are: range, upper, lower, free, equality.
            if (kind == '0' || kind == '2' || kind == '4') {
                lower = input.real();
            }
            if (kind == '0' || kind == '1') {
                upper = input.real();
            }
            bounds[2 * k] = graph.constant(lower);
            bounds[2 * k + 1] = graph.constant(kind == '4' ? lower : upper);
            input.endRecord();
        }
        return bounds;
    }

    private void readStarts(double[] values, String what) {
        int count = input.count();
        input.endRecord();
        for (int k = 0; k < count; k++) {
            values[input.index(values.length, what)] = input.real();
            input.endRecord();
        }
    }

    /** The sparsity follows from the expressions, so the file's own account of it is not needed. */
    private void skipColumnCounts() {
        int count = input.count();
        input.endRecord();
        for (int k = 0; k < count; k++) {
            input.integer();
            input.endRecord();
        }
    }

    /** Suffixes are advice, most of it for other solvers, except those that state special ordered sets. */
    private void readSuffix() {
        int kind = input.integer();
        int owners = kind & (REAL_SUFFIX - 1);
        int count = input.count();
        String name = input.name();
        input.endRecord();
        Optional<double[]> kept = advice.suffix(name, owners);
        for (int k = 0; k < count; k++) {
            int index = kept.isPresent() ? input.index(kept.get().length, SUFFIX_OWNERS[owners]) : input.integer();
            double value = (kind & REAL_SUFFIX) != 0 ? input.real() : input.wholeValue();
            if (kept.isPresent()) {
                kept.get()[index] = value;
            }
            if (value != 0 && (name.equals("sosno") || name.equals("sos"))) {
                throw input.error("Special ordered sets (suffix " + name + ") are not supported.");
            }
            input.endRecord();
        }
    }

    private void refuseFunction() {
        // Its number, its type and its arity come before its name.
        input.integer();
        input.integer();
        input.integer();
        throw input.error("The imported function " + input.name() + " is not supported: only built-in ones are.");
    }

    private void requireComplete(Functions functions, int declaredSize) {
        for (int index = 0; index < functions.expressions.length; index++) {
            if (functions.expressions[index] == ABSENT) {
                require(false, functions.what + " " + index);
            }
        }
        if (functions.linearSize < declaredSize) {
            require(false, (declaredSize - functions.linearSize) + " of the " + functions.what + "s' coefficients");
        }
    }

    private void require(boolean present, String what) {
        if (!present) {
            throw input.error("The file ends without " + what + "; it was cut short, or its header is wrong.");
        }
    }

    private int whole(Functions functions, int index) {
        int linearPart = functions.linearParts[index];
        int expression = functions.expressions[index];
        return linearPart == ABSENT ? expression : graph.apply(Operator.ADD, expression, linearPart);
    }

    private static int[] filled(int length, int value) {
        int[] array = new int[length];
        Arrays.fill(array, value);
        return array;
    }
}
