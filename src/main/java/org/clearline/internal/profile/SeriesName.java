package org.clearline.internal.profile;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What the words of a series' name say of it.
 *
 * @param words in lower case, without accents, and parted by spaces even where the name runs them together
 */
record SeriesName(String words) {
    private static final Pattern FORECAST =
            anyOf("\\w*forecast\\w*|fcst|day ?ahead|week ahead|[ms]tlf|predicted|prediction"
                    + "|expected|scheduled|\\w*prognose|prognostiziert\\w*|prevision\\w*|prevista");
    private static final Pattern NO_POWER = anyOf("\\w*price|lmp|rrp|cost|temp(erature)?|capacity|speed|error"
            + "|direction|\\w*radiation|irradiance|share|percent(age)?|curtail\\w*");
    private static final Pattern ACTUAL = anyOf("actuals?|measured|metered|observed|outturn|reali[sz]ed|real");
    private static final Pattern LOAD =
            anyOf("(total|system)?(load|demand)|consumption|consommation|demanda|(netz)?last");
    private static final Pattern UNIT = anyOf("[kmg]wh?");
    private static final Pattern NET = anyOf("(net|residual) ?(load|demand)|residuallast");
    private static final Pattern OTHER_POWER =
            anyOf("interchange|generation|production|imports?|exports?|flows?|loss(es)?|reserves?");
    private static final Pattern TOTAL = anyOf("total|system|totalload|totaldemand");

    /** The names, with or without a unit, that operators give to a whole system's load. ND is National Grid's. */
    private static final Pattern WHOLE_LOAD = Pattern.compile("((total|actual|national|initial|current|grid) )*"
            + "(load|demand|consumption|nd|indo|consommation( brute electricite)?|demanda|netzlast|gesamt netzlast)"
            + "( (actual|outturn))?( mwh?( .*)?)?");

    private static final Pattern OWN_WIND = anyOf("wind(farm|power|gen)?|eolien(ne)?|eolica");
    private static final Pattern OWN_SOLAR = anyOf("solar|pv|rtpv|photovolta\\w+|solaire");

    /** How well a series can stand for what happened; the first is the best. */
    enum Standing {
        MEASURED,
        FORECAST,
        /** A price, a capacity or the like. */
        NO_POWER
    }

    static SeriesName of(Profile.Series series) {
        return new SeriesName(Normalizer.normalize(series.name(), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT));
    }

    Standing standing() {
        return has(NO_POWER) ? Standing.NO_POWER : has(FORECAST) ? Standing.FORECAST : Standing.MEASURED;
    }

    /** What it is a series of: its words without those that every series of load, forecast or actual, may have. */
    String subject() {
        String rest = words;
        for (Pattern common : List.of(FORECAST, ACTUAL, LOAD, UNIT, TOTAL)) {
            rest = common.matcher(rest).replaceAll("");
        }
        return rest.replaceAll(" +", " ").strip();
    }

    /** Whether it is generation that the load beside it is already net of. */
    boolean isEmbedded() {
        return words.contains("embedded");
    }

    /** Whether it is load from which wind and sun have already been taken. */
    boolean isNetLoad() {
        return has(NET);
    }

    /** Whether it names power of another kind than load. */
    boolean isOtherPower() {
        return has(OTHER_POWER) && !isLoad();
    }

    boolean hasUnit() {
        return has(UNIT);
    }

    boolean isActual() {
        return has(ACTUAL);
    }

    boolean isLoad() {
        return has(LOAD);
    }

    boolean isTotal() {
        return has(TOTAL);
    }

    /** Whether it is a name for the whole load, or for the forecast of that. */
    boolean isWholeLoad() {
        return WHOLE_LOAD
                .matcher(FORECAST.matcher(words)
                        .replaceAll("")
                        .replaceAll(" +", " ")
                        .strip())
                .matches();
    }

    /** Whether it names wind or solar output, in any of several languages. */
    boolean names(Assignment.Role role) {
        return has(role == Assignment.Role.WIND ? OWN_WIND : OWN_SOLAR);
    }

    private boolean has(Pattern some) {
        return some.matcher(words).find();
    }

    private static Pattern anyOf(String words) {
        return Pattern.compile("(?<![a-z])(?:" + words + ")(?![a-z])");
    }
}
