package org.clearline.internal.schedule;

/**
 * A battery or pumped store at a bus index. It never charges and discharges in one hour.
 *
 * @param mw the most that it draws or delivers
 * @param efficiency of the round trip, all taken on charging
 * @param initialMwh its level before the first hour, and the least at the end of each window's horizon
 */
public record Store(String name, int bus, double mw, double mwh, double efficiency, double initialMwh) {}
