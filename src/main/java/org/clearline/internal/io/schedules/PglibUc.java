package org.clearline.internal.io.schedules;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.text.CsvOut;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.market.Rules;
import org.clearline.internal.schedule.Operation;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.ScheduleSettings;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;

/** A unit commitment in the JSON of power-grid-lib/pglib-uc, as a grid of one bus. The thermal units come first. */
public final class PglibUc {
    private static final double MOST_MW = 1e9;
    private static final double MOST_COST = 1e12;
    private static final int MOST_UNITS = 20_000;
    private static final int MOST_POINTS = 100;
    private static final int FIELDS_NAMED = 12;

    /** Fields of the format that a file may have no use for. */
    private static final Set<String> NEEDLESS = Set.of("name", "power_output_t0", "time_up_t0", "time_down_t0");

    private static final int MOST_CHARACTERS = 64 << 20;

    /** The published files round their points, which can bend a curve or miss a limit by this share. */
    private static final double ROUNDING = 1e-6;

    private PglibUc() {}

    /** A value, where it is for messages, and the names of all the fields of the file that have been asked for. */
    private record Node(String file, String place, JsonNode json, Set<String> asked) {
        Node field(String name) {
            if (!json.has(name)) {
                throw error("lacks the field '" + name + "'.");
            }
            asked.add(name);
            return new Node(file, place.isEmpty() ? name : place + "." + name, json.get(name), asked);
        }

        /** An object's fields, in file order. */
        Map<String, Node> fields() {
            if (!json.isObject() || json.size() > MOST_UNITS) {
                throw error("must be an object of at most 20,000 units.");
            }
            Map<String, Node> fields = new LinkedHashMap<>();
            json.fieldNames().forEachRemaining(name -> fields.put(name, field(name)));
            return fields;
        }

        List<Node> items(int least, int most) {
            if (!json.isArray() || json.size() < least || json.size() > most) {
                throw error("must be a list of " + (least == most ? least : least + " to " + most) + " items.");
            }
            return IntStream.range(0, json.size())
                    .mapToObj(i -> new Node(file, place + "[" + i + "]", json.get(i), asked))
                    .toList();
        }

        double number(double least, double most) {
            if (!json.isNumber() || !(json.doubleValue() >= least && json.doubleValue() <= most)) {
                throw error("is " + InputFile.quote(json.toString()) + ", but must be a number from "
                        + CsvOut.number(least) + " to " + CsvOut.number(most) + ".");
            }
            return json.doubleValue();
        }

        double mw(String name) {
            return field(name).number(0, MOST_MW);
        }

        int whole(int least, int most) {
            double value = json.isBoolean() ? json.asInt() : number(least, most);
            if (value != Math.rint(value)) {
                throw error("is " + value + ", but must be a whole number.");
            }
            return (int) value;
        }

        int hours(String name) {
            return field(name).whole(0, Operation.History.LONG);
        }

        Values series(String name, int hours) {
            return Values.of(field(name).items(hours, hours).stream()
                    .mapToDouble(it -> it.number(0, MOST_MW))
                    .toArray());
        }

        /** The names, at any depth, of fields that nothing has asked for. */
        Stream<String> unread() {
            return unread(json);
        }

        private Stream<String> unread(JsonNode within) {
            return within.isArray()
                    ? StreamSupport.stream(within.spliterator(), false).flatMap(this::unread)
                    : within.properties().stream()
                            .flatMap(
                                    it -> asked.contains(it.getKey()) ? unread(it.getValue()) : Stream.of(it.getKey()));
        }

        InputException error(String rest) {
            return new InputException(file + ": " + (place.isEmpty() ? "the file" : place) + " " + rest);
        }
    }

    /** Whether a file is meant to be one: it is named as JSON, and is not a PSS/E case in that form. */
    public static boolean isOne(Path path) {
        return InputFile.extension(path).equals("json")
                && Files.isRegularFile(path)
                && !TextFile.read(path).text().contains("\"caseid\"");
    }

    /** For a caller that has nobody to give notices to. */
    public static ScheduleInput read(Path path) {
        return read(path, notice -> {});
    }

    public static ScheduleInput read(Path path, Consumer<String> notices) {
        Node root = parse(TextFile.read(path));
        int hours = root.field("time_periods").whole(1, ScheduleSettings.MOST_HOURS);
        Values demandMw = root.series("demand", hours);
        List<Unit> units = new ArrayList<>();
        List<Operation> operations = new ArrayList<>();
        root.field("thermal_generators").fields().forEach((name, it) -> {
            double minMw = it.mw("power_output_minimum");
            double maxMw = it.field("power_output_maximum").number(minMw, MOST_MW);
            units.add(new Unit(
                    0, name, minMw, maxMw, 0, true, offer(it.field("piecewise_production"), minMw, maxMw), "Thermal"));
            operations.add(operation(it, minMw));
        });
        int thermal = units.size();
        Map<String, Node> renewables = root.field("renewable_generators").fields();
        renewables.forEach((name, it) -> {
            double mostMw =
                    it.series("power_output_maximum", hours).stream().max().orElse(0);
            units.add(new Unit(0, name, 0, mostMw, 0, false, Offer.FREE, "Renewable"));
            operations.add(Operation.NONE);
        });
        Bus bus = new Bus(1, "System", Bus.Kind.SLACK, demandMw.get(0), 0, 1, 0);
        Grid grid = new Grid(
                String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", ""),
                100,
                List.of(bus),
                List.of(),
                units,
                List.of());
        SeriesOutlook outlook = new SeriesOutlook(
                grid,
                IntStream.rangeClosed(1, hours).mapToObj(t -> "hour " + t).toList(),
                t -> Values.of(demandMw.get(t)));
        int unit = thermal;
        for (Node it : renewables.values()) {
            Values least = it.series("power_output_minimum", hours);
            Values most = it.series("power_output_maximum", hours);
            if (IntStream.range(0, hours).anyMatch(t -> least.get(t) > most.get(t))) {
                throw it.error("has a minimum output above its maximum.");
            }
            outlook.follow(unit++, least, most);
        }
        Values reserveMw = root.series("reserves", hours);
        if (reserveMw.sum() > 0) {
            outlook.require(
                    "system", reserveMw, IntStream.range(0, thermal).boxed().toList(), u -> Double.POSITIVE_INFINITY);
        }
        noticeUnread(root, notices);
        return new ScheduleInput(grid, Rules.NONE, operations, List.of(), outlook);
    }

    private static void noticeUnread(Node root, Consumer<String> notices) {
        List<String> unread = root.unread()
                .distinct()
                .limit(FIELDS_NAMED)
                .map(InputFile::quote)
                .toList();
        if (!unread.isEmpty()) {
            notices.accept(root.file() + ": these fields are no part of pglib-uc's model, and are not read: "
                    + String.join(", ", unread) + ".");
        }
    }

    private static Node parse(TextFile file) {
        if (file.text().length() > MOST_CHARACTERS) {
            throw new InputException(file.name() + " is over the limit of 64 MB for a pglib-uc file.");
        }
        try {
            return new Node(
                    file.name(),
                    "",
                    JsonMapper.builder()
                            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                            .build()
                            .readTree(file.text()),
                    new HashSet<>(NEEDLESS));
        } catch (JsonProcessingException e) {
            throw InputException.at(
                    file.name(),
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    "this is not whole, valid JSON: " + cause(e) + ".");
        }
    }

    /** After a colon, the parser's messages advise a programmer. */
    private static String cause(JsonProcessingException e) {
        return String.valueOf(e.getOriginalMessage()).split(": ", 2)[0].replaceAll("\\p{Cc}", "?");
    }

    private static Offer offer(Node curve, double minMw, double maxMw) {
        List<Offer.Point> points = curve.items(1, MOST_POINTS).stream()
                .map(it -> new Offer.Point(it.mw("mw"), it.field("cost").number(-MOST_COST, MOST_COST)))
                .distinct()
                .toList();
        double slackMw = ROUNDING * (1 + maxMw);
        if (Math.abs(points.get(0).mw() - minMw) > slackMw
                || Math.abs(points.get(points.size() - 1).mw() - maxMw) > slackMw) {
            throw curve.error("must run from the unit's minimum output to its maximum.");
        } else if (IntStream.range(1, points.size())
                .anyMatch(i -> points.get(i).mw() <= points.get(i - 1).mw())) {
            throw curve.error("must have its points in rising order of MW.");
        }
        Offer offer =
                points.size() == 1 ? new Offer.Quadratic(0, 0, points.get(0).cost()) : new Offer.Piecewise(points);
        if (points.stream().anyMatch(it -> offer.cost(it.mw()) - it.cost() > ROUNDING * (1 + Math.abs(it.cost())))) {
            throw curve.error("is not convex: its cost for each further MW must not fall.");
        }
        return offer;
    }

    /** The library's ramps are on output above the minimum, and so also bind a start and a stop. */
    private static Operation operation(Node unit, double minMw) {
        List<Operation.Start> starts = unit.field("startup").items(1, MOST_POINTS).stream()
                .map(it -> new Operation.Start(it.hours("lag"), it.field("cost").number(0, MOST_COST)))
                .toList();
        if (IntStream.range(1, starts.size())
                .anyMatch(i -> starts.get(i).hoursOff() < starts.get(i - 1).hoursOff()
                        || starts.get(i).cost() < starts.get(i - 1).cost())) {
            throw unit.field("startup").error("must be in rising order of lag, at costs that do not fall.");
        }
        double upMw = unit.mw("ramp_up_limit");
        double downMw = unit.mw("ramp_down_limit");
        double stopMw = unit.mw("ramp_shutdown_limit");
        boolean on = unit.field("unit_on_t0").whole(0, 1) == 1;
        return new Operation(
                starts,
                Math.max(1, unit.hours("time_up_minimum")),
                Math.max(1, unit.hours("time_down_minimum")),
                new Operation.Ramps(
                        upMw,
                        downMw,
                        Math.min(unit.mw("ramp_startup_limit"), minMw + upMw),
                        Math.min(stopMw, minMw + downMw),
                        stopMw),
                unit.field("must_run").whole(0, 1) == 1,
                Optional.of(new Operation.History(
                        on, unit.hours(on ? "time_up_t0" : "time_down_t0"), on ? unit.mw("power_output_t0") : 0, 0)));
    }
}
