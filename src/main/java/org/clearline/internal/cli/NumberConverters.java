package org.clearline.internal.cli;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.rules.Contingencies;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converters for options that refuse NaN, infinities and values out of range, each in the user's words. */
final class NumberConverters {
    private NumberConverters() {}

    /** $/MWh above 0. */
    static final class Price implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return positive(text, Magnitude.PRICE);
        }
    }

    /** MW above 0. */
    static final class Power implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return positive(text, Magnitude.POWER);
        }
    }

    /** A multiple of a rating. */
    static final class Factor implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return parse(text, Contingencies::isFactor, "a factor " + Contingencies.FACTORS + ", such as 1.2");
        }
    }

    /** From 0 to 1. */
    static final class Share implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return parse(text, value -> value >= 0 && value <= 1, "a share from 0 to 1, such as 0.05 for 5%");
        }
    }

    /** An {@code int} from 1; {@code 1e6} will do. */
    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) whole(text, Integer.MAX_VALUE);
        }
    }

    /** A {@code long} from 1; {@code 1e6} will do. */
    static final class LongCount implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return whole(text, 1_000_000_000_000_000L);
        }
    }

    /** Any {@code long}. */
    static final class Whole implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            try {
                return Long.valueOf(text.strip());
            } catch (NumberFormatException e) {
                throw refusal(text, "a whole number of at most 18 digits");
            }
        }
    }

    private static double positive(String text, Magnitude size) {
        return parse(text, value -> value > 0 && size.allows(value), "a number above 0 and at most " + size.most());
    }

    private static long whole(String text, long most) {
        return (long) parse(
                text,
                value -> value >= 1 && value <= most && value == Math.rint(value),
                "a whole number from 1 to " + most);
    }

    private static double parse(String text, DoublePredicate allowed, String wanted) {
        double value;
        try {
            value = new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw refusal(text, wanted);
        }
        if (!Double.isFinite(value) || !allowed.test(value)) {
            throw refusal(text, wanted);
        }
        return value;
    }

    private static TypeConversionException refusal(String text, String wanted) {
        return new TypeConversionException("'" + text + "' is not " + wanted);
    }
}
