package org.clearline.internal.profile;

import java.util.Comparator;
import java.util.Locale;

/**
 * What one series of a profile stands for on a grid.
 *
 * @param sigma the volatility of wind or solar output in later scenarios, as a share of that output
 */
public record Assignment(Profile profile, Profile.Series series, Role role, Place place, Scale scale, double sigma) {
    /** The order in which to show series. */
    public static final Comparator<Assignment> IN_USE_FIRST = Comparator.comparing(it -> !it.isUsed());

    /** What a series measures. */
    public enum Role {
        LOAD(0),
        WIND(0.2),
        SOLAR(0.1),
        IGNORED(0);

        private final double usualSigma;

        Role(double usualSigma) {
            this.usualSigma = usualSigma;
        }

        /** The volatility that its series start with. */
        public double usualSigma() {
            return usualSigma;
        }

        public boolean isRenewable() {
            return this == WIND || this == SOLAR;
        }

        /** How a mapping spells it. */
        public String word() {
            return this == IGNORED ? "ignore" : name().toLowerCase(Locale.ROOT);
        }
    }

    /** A series in MW, with its role's usual volatility. */
    public static Assignment of(Profile profile, Profile.Series series, Role role, Place place) {
        return new Assignment(profile, series, role, place, Scale.MW, role.usualSigma);
    }

    /** A new role brings its usual volatility. */
    public Assignment withRole(Role changed) {
        return changed == role ? this : new Assignment(profile, series, changed, place, scale, changed.usualSigma);
    }

    public Assignment withPlace(Place changed) {
        return new Assignment(profile, series, role, changed, scale, sigma);
    }

    public Assignment withScale(Scale changed) {
        return new Assignment(profile, series, role, place, changed, sigma);
    }

    public Assignment withSigma(double changed) {
        return new Assignment(profile, series, role, place, scale, changed);
    }

    /** Whether it is a file's load that is read as multiples of nominal load, and lies where those would. */
    public boolean looksLikeMultiples() {
        return role == Role.LOAD && scale instanceof Scale.PerUnit && !isSynthetic() && series.liesWithinTwo();
    }

    /** Whether it is a region of the synthetic year, not a series from a file. */
    boolean isSynthetic() {
        return profile.name().equals(SyntheticYear.NAME);
    }

    public boolean isUsed() {
        return role != Role.IGNORED;
    }
}
