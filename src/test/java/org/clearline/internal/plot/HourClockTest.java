package org.clearline.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.support.Values;
import org.junit.jupiter.api.Test;

class HourClockTest {
    @Test
    void theHourThatSummerTimeRepeatsSharesItsCell() {
        HourClock clock = new HourClock(
                List.of("2021-11-06 23:00", "2021-11-07 00:00", "2021-11-07 01:00", "2021-11-07 01:00 (2)"));

        List<Mark> cells = new HourlyPriceCharts(clock, Values.of(1, 2, 3, 4), List.of(), clock::time)
                .heatMap("")
                .marks();

        assertThat(cells.stream().map(it -> List.of(it.x1(), it.x2(), it.y1())))
                .containsExactly(
                        List.of(-0.5, 0.5, 23.0),
                        List.of(0.5, 1.5, 0.0),
                        List.of(0.5, 1.0, 1.0),
                        List.of(1.0, 1.5, 1.0));
    }

    @Test
    void hoursWithoutDatesAreWeekdaysFromMidnight() {
        HourClock clock = new HourClock(
                IntStream.rangeClosed(1, 168).mapToObj(Integer::toString).toList());

        assertThat(clock.days()).hasSize(7).startsWith("day 1");
        assertThat(IntStream.range(0, 168).filter(clock::isPeak))
                .hasSize(7 * 16)
                .startsWith(7)
                .endsWith(166);
    }
}
