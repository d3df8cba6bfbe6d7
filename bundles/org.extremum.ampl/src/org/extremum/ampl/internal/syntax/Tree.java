package org.extremum.ampl.internal.syntax;

import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.text.Located;

/** A number, a string, a truth value, a tuple or a set, as written in a model. */
public interface Tree extends Located {
    /** The dimension of whatever is not a set. */
    int NOT_A_SET = -1;

    /** The dimension of the empty set, which suits any other. */
    int ANY_DIMENSION = 0;

    /** For a set, the length of its tuples. */
    default int dimension() {
        return NOT_A_SET;
    }

    default boolean isSet() {
        return dimension() != NOT_A_SET;
    }

    /** Whether the value changes with the variables. */
    default boolean varies() {
        return false;
    }

    static boolean anyVaries(Tree[] expressions) {
        for (Tree expression : expressions) {
            if (expression.varies()) {
                return true;
            }
        }
        return false;
    }

    /** Stands where an error has been reported, and passes every later check. */
    record Invalid(int start, int end) implements Tree {}

    /** A number. */
    record Numeral(double value, int start, int end) implements Tree {}

    /** A string. */
    record Text(String value, int start, int end) implements Tree {}

    /** The value of an option, written {@code $name}. */
    record OptionValue(String name, int start, int end) implements Tree {}

    /** The use of a dummy index. */
    record Index(Dummy dummy, int start, int end) implements Tree {}

    /** A declared name with its subscripts. Only commands may leave those out, to mean every member. */
    record Reference(Symbol symbol, Tree[] subscripts, int start, int end) implements Tree {
        @Override
        public int dimension() {
            return symbol.kind() == Symbol.Kind.SET ? symbol.dimension() : NOT_A_SET;
        }

        @Override
        public boolean varies() {
            return symbol.kind() == Symbol.Kind.VARIABLE || symbol.kind() == Symbol.Kind.OBJECTIVE;
        }

        public boolean lacksSubscripts() {
            return subscripts.length < symbol.arity();
        }
    }

    /** A built-in name such as {@code _var[j].lb}. */
    record Generic(BuiltIn name, Tree[] subscripts, @Nullable Attribute suffix, int start, int end) implements Tree {}

    /** A reference with a suffix, such as {@code x[1].ub}. */
    record Suffixed(Reference reference, Attribute suffix, int start, int end) implements Tree {}

    /** The terms that later variables add to a constraint or an objective: {@code to_come}, or a node's net inflow. */
    record ToCome(Symbol row, int start, int end) implements Tree {
        @Override
        public boolean varies() {
            return true;
        }
    }

    /** Unary minus. */
    record Negation(Tree operand, boolean varies, int start, int end) implements Tree {}

    /** Logical negation. */
    record Not(Tree operand, boolean varies, int start, int end) implements Tree {}

    /** Two operands and an operator that gives a number, a string or a truth value. */
    record Binary(Infix operator, Tree left, Tree right, boolean varies) implements Tree {
        public Binary(Infix operator, Tree left, Tree right) {
            this(operator, left, right, left.varies() || right.varies());
        }

        @Override
        public int start() {
            return left.start();
        }

        @Override
        public int end() {
            return right.end();
        }
    }

    /** An expression whose brackets belong to its place, so that messages and headings quote it whole. */
    record Bracketed(Tree inner, int start, int end) implements Tree {
        @Override
        public boolean varies() {
            return inner.varies();
        }
    }

    /**
     * Operands of one precedence, applied from the left. It keeps a sum of a million terms flat.
     *
     * @param operators the one before each operand but the first
     */
    record Chain(Tree[] operands, Infix[] operators, boolean varies, int start, int end) implements Tree {
        /** Whether it only adds and subtracts. */
        public boolean isSum() {
            for (Infix operator : operators) {
                if (operator != Infix.PLUS && operator != Infix.MINUS) {
                    return false;
                }
            }
            return true;
        }
    }

    /** If-then-else. A missing else is zero. */
    record Conditional(Tree condition, Tree then, Tree otherwise, int dimension, boolean varies, int start, int end)
            implements Tree {}

    /** A call of a built-in function. */
    record Call(Function function, Tree[] arguments, boolean varies, int start, int end) implements Tree {}

    /**
     * A call of a random function.
     *
     * @param site its position among the model's random calls
     * @param slots how many dummy indices are in use around it
     * @param owner the declaration that it stands in, where the same indices give the same value until a reset
     */
    record Draw(Call call, int site, int slots, @Nullable Symbol owner, int start, int end) implements Tree {}

    /** The iterated operators. */
    enum Reducer {
        SUM,
        PROD,
        MIN,
        MAX,
        EXISTS,
        FORALL,
        SETOF,
        UNION,
        INTER
    }

    /** An iterated operator with its indexing. */
    record Reduction(Reducer reducer, Indexing indexing, Tree body, int dimension, boolean varies, int start, int end)
            implements Tree {}

    /** A list member that may stand for many, as in <code>{i in S} x[i]</code>. */
    record Repeated(Indexing indexing, Tree[] items, int start, int end) implements Tree {
        @Override
        public boolean varies() {
            return anyVaries(items);
        }
    }

    /** A piecewise-linear function of its argument, which is zero at {@code zero}. */
    record Piecewise(Tree[] breakpoints, Tree[] slopes, Tree argument, Tree zero, int start, int end) implements Tree {
        @Override
        public boolean varies() {
            return argument.varies();
        }
    }

    /** Values in round brackets. */
    record Tuple(Tree[] components, int start, int end) implements Tree {
        @Override
        public boolean varies() {
            return anyVaries(components);
        }
    }

    /** A set given by its members. */
    record Enumeration(Tree[] members, int dimension, int start, int end) implements Tree {}

    /** An arithmetic progression. */
    record Range(Tree from, Tree to, Tree step, int start, int end) implements Tree {
        @Override
        public int dimension() {
            return 1;
        }
    }

    /** All the numbers, or all the whole numbers, between two limits. */
    record Interval(Tree low, Tree high, boolean openBelow, boolean openAbove, boolean whole, int start, int end)
            implements Tree {
        @Override
        public int dimension() {
            return 1;
        }
    }

    /** Two sets and an operator that gives a set. */
    record SetOperation(Infix operator, Tree left, Tree right, int dimension, int start, int end) implements Tree {}
}
