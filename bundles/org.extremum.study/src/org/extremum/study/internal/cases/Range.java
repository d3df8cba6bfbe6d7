package org.extremum.study.internal.cases;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.extremum.core.text.Numbers;

/** Values of one parameter in equal steps, or in equal ratios. Both ends are met exactly. */
public record Range(String parameter, double from, double to, long size, boolean logarithmic) implements CaseLayout {
    /** Powers carry rounding errors in their last digits, which would turn 100 into 99.99999999999997. */
    private static final MathContext POWER_DIGITS = new MathContext(14);

    public Range {
        if (!Double.isFinite(from) || !Double.isFinite(to)) {
            throw new IllegalArgumentException("The range of " + parameter + " needs finite ends.");
        }
        if (size < 2) {
            throw new IllegalArgumentException("The range of " + parameter + " needs at least two values.");
        }
        if (logarithmic && !(from > 0 && to > 0)) {
            throw new IllegalArgumentException("The logarithmic range of " + parameter + " needs positive ends.");
        }
    }

    @Override
    public List<String> parameters() {
        return List.of(parameter);
    }

    @Override
    public double[] values(long index) {
        if (index == 0 || index == size - 1) {
            return new double[] {index == 0 ? from : to};
        }
        return new double[] {logarithmic ? inRatios(index) : inSteps(index)};
    }

    @Override
    public long lineLength() {
        return from == to ? 1 : size;
    }

    /** Decimal arithmetic makes the third step of 0.1 come to 0.3. */
    private double inSteps(long index) {
        return BigDecimal.valueOf(from)
                .multiply(BigDecimal.valueOf(size - 1 - index))
                .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(index)))
                .divide(BigDecimal.valueOf(size - 1), MathContext.DECIMAL64)
                .doubleValue();
    }

    private double inRatios(long index) {
        double first = StrictMath.log10(from);
        double exponent = first + (StrictMath.log10(to) - first) * index / (size - 1);
        return new BigDecimal(StrictMath.pow(10, exponent), POWER_DIGITS).doubleValue();
    }

    @Override
    public String toString() {
        return parameter + " from " + Numbers.general(from) + " to " + Numbers.general(to) + " in "
                + Numbers.count(size, "value") + (logarithmic ? " of equal ratio" : "");
    }
}
