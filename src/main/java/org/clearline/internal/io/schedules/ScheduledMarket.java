package org.clearline.internal.io.schedules;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.results.JsonOut;
import org.clearline.internal.io.results.ResultFolder;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.job.Fingerprint;
import org.clearline.internal.market.Rules;
import org.clearline.internal.support.Digest;
import org.clearline.internal.support.InputException;

/** market.json in a schedule's folder: digests that tell whether a later run has the market that was scheduled. */
public final class ScheduledMarket {
    private static final String FILE = "market.json";
    private static final int VERSION = 1;

    private ScheduledMarket() {}

    /** The names, in lower case, are the file's fields. */
    private enum Part {
        NETWORK("buses or branches"),
        UNITS("offers or limits of units"),
        RULES("contingencies, interfaces, reserves, losses or overload price");

        final String words;

        Part(String words) {
            this.words = words;
        }

        String field() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Leaves out the names of the case and its units, and the value of lost load, which real time may add. */
        String digest(Grid grid, Rules rules) {
            String text = switch (this) {
                case NETWORK ->
                    Fingerprint.text(
                            new Grid("", grid.baseMva(), grid.buses(), grid.branches(), List.of(), grid.dcLines()));
                case UNITS ->
                    Fingerprint.text(new Grid(
                            "",
                            0,
                            List.of(),
                            List.of(),
                            grid.units().stream()
                                    .map(unit -> unit.named("", ""))
                                    .toList(),
                            List.of()));
                case RULES -> Fingerprint.text(grid, rules.withLostLoadAt(Double.POSITIVE_INFINITY));
            };
            return new Digest().add(text).finish();
        }
    }

    static void add(ResultFolder files, Grid grid, Rules rules) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format_version", VERSION);
        Stream.of(Part.values()).forEach(part -> fields.put(part.field(), part.digest(grid, rules)));
        files.add(FILE, out -> JsonOut.write(out, fields));
    }

    /**
     * In words, each way in which a market differs from that of the schedule in a folder. Nothing is known of a folder
     * that lacks the file.
     *
     * @throws InputException if the file is damaged or from a newer release
     */
    public static Optional<List<String>> differences(Path folder, Grid grid, Rules rules) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        JsonNode stored = read(file);
        return Optional.of(Stream.of(Part.values())
                .filter(part -> !stored.path(part.field()).asText().equals(part.digest(grid, rules)))
                .map(part -> part.words)
                .toList());
    }

    private static JsonNode read(Path file) {
        String refusal = file + " is damaged or from a newer release. Remove it to go on without checking the market.";
        try {
            JsonNode stored = new JsonMapper().readTree(TextFile.read(file).text());
            if (stored.path("format_version").asInt() != VERSION) {
                throw new InputException(refusal);
            }
            return stored;
        } catch (JsonProcessingException e) {
            throw new InputException(refusal, e);
        }
    }
}
