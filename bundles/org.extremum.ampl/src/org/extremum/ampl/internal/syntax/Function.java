package org.extremum.ampl.internal.syntax;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** The built-in functions. */
public enum Function {
    ABS("abs(x)", Family.NUMERIC),
    ACOS("acos(x)", Family.NUMERIC),
    ACOSH("acosh(x)", Family.NUMERIC),
    ASIN("asin(x)", Family.NUMERIC),
    ASINH("asinh(x)", Family.NUMERIC),
    ATAN("atan(x)", Family.NUMERIC),
    ATAN2("atan2(y, x)", Family.NUMERIC),
    ATANH("atanh(x)", Family.NUMERIC),
    COS("cos(x)", Family.NUMERIC),
    COSH("cosh(x)", Family.NUMERIC),
    EXP("exp(x)", Family.NUMERIC),
    LOG("log(x)", Family.NUMERIC),
    LOG10("log10(x)", Family.NUMERIC),
    MAX("max(x, ...)", Family.NUMERIC),
    MIN("min(x, ...)", Family.NUMERIC),
    SIN("sin(x)", Family.NUMERIC),
    SINH("sinh(x)", Family.NUMERIC),
    SQRT("sqrt(x)", Family.NUMERIC),
    TAN("tan(x)", Family.NUMERIC),
    TANH("tanh(x)", Family.NUMERIC),
    CEIL("ceil(x)", Family.NUMERIC),
    FLOOR("floor(x)", Family.NUMERIC),
    PRECISION("precision(x, digits)", Family.NUMERIC),
    ROUND("round(x [, places])", Family.NUMERIC),
    TRUNC("trunc(x [, places])", Family.NUMERIC),
    BETA("Beta(a, b)", Family.RANDOM),
    CAUCHY("Cauchy()", Family.RANDOM),
    EXPONENTIAL("Exponential()", Family.RANDOM),
    GAMMA("Gamma(shape)", Family.RANDOM),
    IRAND224("Irand224()", Family.RANDOM),
    NORMAL("Normal(mean, variance)", Family.RANDOM),
    NORMAL01("Normal01()", Family.RANDOM),
    POISSON("Poisson(mean)", Family.RANDOM),
    UNIFORM("Uniform(low, high)", Family.RANDOM),
    UNIFORM01("Uniform01()", Family.RANDOM),
    ARITY("arity(set)", Family.SET),
    CARD("card(set)", Family.SET),
    FIRST("first(set)", Family.SET),
    LAST("last(set)", Family.SET),
    MEMBER("member(position, set)", Family.SET),
    NEXT("next(member [, set [, steps]])", Family.SET),
    NEXTW("nextw(member [, set [, steps]])", Family.SET),
    ORD("ord(member [, set])", Family.SET),
    ORD0("ord0(member [, set])", Family.SET),
    PREV("prev(member [, set [, steps]])", Family.SET),
    PREVW("prevw(member [, set [, steps]])", Family.SET),
    TIME("time()", Family.CLOCK),
    GMTIME("gmtime()", Family.CLOCK),
    CTIME("ctime()", Family.CLOCK),
    CHAR("char(code)", Family.STRING),
    ICHAR("ichar(string)", Family.STRING),
    LENGTH("length(string)", Family.STRING),
    NUM("num(string)", Family.STRING),
    SPRINTF("sprintf(format, ...)", Family.STRING),
    SUBSTR("substr(string, start [, length])", Family.STRING);

    /** What a function works on. */
    public enum Family {
        NUMERIC,
        RANDOM,
        CLOCK,
        SET,
        STRING
    }

    private static final Map<String, Function> BY_NAME = new HashMap<>();

    static {
        for (Function function : values()) {
            BY_NAME.put(function.text, function);
        }
    }

    private final String signature;
    private final String text;
    private final Family family;

    Function(String signature, Family family) {
        this.signature = signature;
        this.text = signature.substring(0, signature.indexOf('('));
        this.family = family;
    }

    public static @Nullable Function named(String name) {
        return BY_NAME.get(name);
    }

    public String text() {
        return text;
    }

    /** The name and the arguments, with the optional ones in square brackets. */
    public String signature() {
        return signature;
    }

    public Family family() {
        return family;
    }

    /** Whether it may be applied to variables in a constraint or an objective. */
    public boolean actsOnNumbers() {
        return family == Family.NUMERIC;
    }

    /** Whether the signature allows this many arguments. */
    public boolean takes(int count) {
        int most = signature.endsWith("()") ? 0 : 1;
        int optional = 0;
        for (int i = text.length(); i < signature.length(); i++) {
            most += signature.charAt(i) == ',' ? 1 : 0;
            optional += signature.charAt(i) == '[' ? 1 : 0;
        }
        return signature.endsWith("...)") ? count >= 1 : count <= most && count >= most - optional;
    }

    /** Which argument is a set, or -1. */
    public int setArgument() {
        return family != Family.SET ? -1 : signature.endsWith("(set)") ? 0 : 1;
    }
}
