package org.clearline.internal.schedule;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.profile.HourlyDemand;
import org.clearline.internal.rules.Reserves;

/** What each hour of a schedule brings, counted from 0. Every hour has the same units available and the same renewables. */
public interface Outlook {
    int hours();

    /** The hour's load, wind, sun and water, with every available unit on. Its name is the hour's time. */
    Configuration configuration(int hour);

    /** The hour's own reserve requirements, in place of any in the market's rules. */
    default Optional<Reserves> reserves(int hour) {
        return Optional.empty();
    }

    /** The unit that a renewable stands for, which is itself off in every configuration; or -1. */
    default int unitOf(int renewable) {
        return -1;
    }

    /** The hours of profiles that are mapped to a grid. */
    static Outlook of(HourlyDemand demand) {
        return of(demand.hours(), demand::configuration);
    }

    static Outlook of(int hours, IntFunction<Configuration> configurations) {
        return new Outlook() {
            @Override
            public int hours() {
                return hours;
            }

            @Override
            public Configuration configuration(int hour) {
                return configurations.apply(hour);
            }
        };
    }

    /** So many hours, from one of them. */
    default Outlook part(int first, int count) {
        Outlook whole = this;
        return new Outlook() {
            @Override
            public int hours() {
                return count;
            }

            @Override
            public Configuration configuration(int hour) {
                return whole.configuration(first + hour);
            }

            @Override
            public Optional<Reserves> reserves(int hour) {
                return whole.reserves(first + hour);
            }

            @Override
            public int unitOf(int renewable) {
                return whole.unitOf(renewable);
            }
        };
    }

    /** The first hour of a date, if there is one. */
    default OptionalInt firstHourOf(LocalDate date) {
        return IntStream.range(0, hours())
                .filter(hour -> configuration(hour).name().startsWith(date.toString()))
                .findFirst();
    }
}
