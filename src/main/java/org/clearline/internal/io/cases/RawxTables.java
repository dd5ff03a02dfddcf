package org.clearline.internal.io.cases;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.clearline.internal.io.text.Quotation;
import org.clearline.internal.io.text.TextFile;

/** The tables of a PSS/E RAWX file: JSON in which each has a list of field names and a list of rows. */
final class RawxTables implements PsseTables {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(64)
                    .maxTokenCount(15_000_000)
                    .build())
            .build();

    private final String text;
    private final GridBuilder grid;
    private final Map<String, Table> tables = new HashMap<>();
    private final Fields heading;

    /** A list in the file: its line, and the characters that it spans. It is split when it is needed. */
    private record Span(int line, int from, int to) {}

    private record Table(List<String> names, List<Span> rows) {}

    /** Reads the value of a member of an object. */
    private interface Member {
        void read(String name) throws IOException;
    }

    RawxTables(TextFile file, GridBuilder grid) {
        text = file.text();
        this.grid = grid;
        try (JsonParser json = JSON.createParser(text)) {
            json.nextToken();
            members(json, part -> {
                if (part.equals("network")) {
                    members(json, name -> tables.put(name, table(json, name)));
                }
            });
        } catch (StreamConstraintsException e) {
            throw grid.error("the JSON is over the limit of 64 levels of nesting or 15 million values.");
        } catch (JsonProcessingException e) {
            throw grid.at(e.getLocation() == null ? 0 : e.getLocation().getLineNr())
                    .error("the file is truncated or is not valid JSON, as a RAWX file must be.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!tables.containsKey(Kind.BUS.rawxName)) {
            throw grid.error("this JSON is not a PSS/E RAWX case: it has no network with a bus table.");
        }
        Table caseid = table("caseid");
        heading = caseid.rows().isEmpty()
                ? new Fields("caseid", grid)
                : record("caseid", caseid, caseid.rows().get(0));
        if (heading.number("rev", 0) >= NEWEST_VERSION + 1) {
            throw grid.error("the file is PSS/E RAWX version " + heading.text("rev")
                    + ", which is not supported. Export the case as version " + NEWEST_VERSION + " or earlier.");
        }
    }

    @Override
    public Fields heading() {
        return heading;
    }

    @Override
    public int count(Kind kind) {
        return table(kind.rawxName).rows().size();
    }

    @Override
    public Iterable<Fields> records(Kind kind) {
        Table table = table(kind.rawxName);
        return () ->
                table.rows().stream().map(row -> record(kind.label, table, row)).iterator();
    }

    private Table table(String name) {
        return tables.getOrDefault(name, new Table(List.of(), List.of()));
    }

    private Fields record(String kind, Table table, Span row) {
        List<String> cells = cells(row);
        grid.at(
                row.line(),
                () -> Quotation.of("row", text.substring(row.from(), row.to()).replaceAll("\\s+", " ")));
        if (cells.stream().skip(table.names().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw grid.error("the " + kind + " record has " + cells.size() + " values, but its table names "
                    + table.names().size() + " fields.");
        }
        Fields record = new Fields(kind, grid);
        for (int i = 0; i < Math.min(cells.size(), table.names().size()); i++) {
            record.put(table.names().get(i), cells.get(i), 0, i + 1);
        }
        return record;
    }

    /** A null asks for the field's default, as an empty text does. */
    private List<String> cells(Span list) {
        List<String> cells = new ArrayList<>();
        try (JsonParser json = JSON.createParser(text.substring(list.from(), list.to()))) {
            json.nextToken();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                cells.add(json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText());
                json.skipChildren();
            }
        } catch (IOException e) {
            throw grid.at(list.line()).error("the list that starts here is not valid JSON, as a RAWX file must be.");
        }
        return cells;
    }

    private Table table(JsonParser json, String name) throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        Map<String, List<Span>> parts = new HashMap<>();
        members(json, part -> {
            if (json.currentToken() == JsonToken.START_ARRAY) {
                parts.put(part, lists(json));
            }
        });
        List<Span> fields = parts.getOrDefault("fields", List.of());
        List<Span> rows = parts.get("data");
        if (rows != null && (fields.size() == 1 || rows.isEmpty())) {
            List<String> names = rows.isEmpty() ? List.of() : cells(fields.get(0));
            return new Table(names.stream().map(RawxTables::key).toList(), rows);
        } else if (Stream.of(Kind.values()).anyMatch(kind -> kind.rawxName.equals(name)) || name.equals("caseid")) {
            throw grid.at(line).error("the " + name + " table needs a list of fields and a list of data.");
        }
        return new Table(List.of(), List.of());
    }

    /** The lists inside a list; or that list itself, where it holds plain values. */
    private List<Span> lists(JsonParser json) throws IOException {
        JsonLocation outer = json.currentTokenLocation();
        List<Span> lists = new ArrayList<>();
        boolean plain = false;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            JsonLocation start = json.currentTokenLocation();
            plain |= json.currentToken() != JsonToken.START_ARRAY;
            json.skipChildren();
            if (!plain) {
                lists.add(span(start, json));
            }
        }
        return plain ? List.of(span(outer, json)) : lists;
    }

    private static Span span(JsonLocation start, JsonParser json) {
        return new Span(
                start.getLineNr(),
                (int) start.getCharOffset(),
                (int) json.currentTokenLocation().getCharOffset() + 1);
    }

    /** Visits each member of the object that starts here, if one does, and skips what a visit leaves unread. */
    private static void members(JsonParser json, Member member) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = key(json.currentName());
                json.nextToken();
                member.read(name);
                json.skipChildren();
            }
        }
        json.skipChildren();
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }
}
