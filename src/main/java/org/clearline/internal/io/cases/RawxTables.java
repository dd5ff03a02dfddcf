package org.clearline.internal.io.cases;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.powsybl.psse.model.pf.PssePowerFlowModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clearline.internal.io.text.TextFile;

/** The tables of a PSS/E RAWX file, handed to PowSyBl one at a time so that a fault can be traced to its row. */
final class RawxTables implements PsseTables {
    private static final int VERSION = 35;

    private final GridBuilder grid;
    private final JsonNode network;

    RawxTables(TextFile file, GridBuilder grid) {
        this.grid = grid;
        StreamReadConstraints limits = StreamReadConstraints.builder()
                .maxNestingDepth(64)
                .maxTokenCount(15_000_000)
                .build();
        try {
            network = new ObjectMapper(
                            JsonFactory.builder().streamReadConstraints(limits).build())
                    .readTree(file.text())
                    .path("network");
        } catch (StreamConstraintsException e) {
            throw grid.error("the JSON is over the limit of 64 levels of nesting or 15 million values.");
        } catch (JsonProcessingException e) {
            throw grid.at(e.getLocation() == null ? 0 : e.getLocation().getLineNr())
                    .error("the file is truncated or is not valid JSON, as a RAWX file must be.");
        }
        if (!network.has("caseid") || !network.has(Kind.BUS.rawxName)) {
            throw grid.error("this JSON is not a PSS/E RAWX case: it has no network with a caseid and a bus table.");
        }
        double version = caseField("rev").asDouble(VERSION);
        if ((int) version != VERSION) {
            throw grid.error("the file is PSS/E RAWX version " + GridBuilder.shown(version)
                    + ", which is not supported. Export the case as version 35.");
        } else if (caseField("ic").asInt() == 1) {
            throw grid.error("the file holds changes to another case (IC = 1). Export the whole case.");
        }
    }

    @Override
    public double baseMva() {
        JsonNode base = caseField("sbase");
        return base.isMissingNode() || base.isNull() ? 100 : base.asDouble(Double.NaN);
    }

    @Override
    public boolean hasNumberedRatings() {
        return true;
    }

    @Override
    public int count(Kind kind) {
        return network.path(kind.rawxName).path("data").size();
    }

    @Override
    public <T> List<Records.At<T>> read(Kind kind, Function<PssePowerFlowModel, List<T>> records) {
        JsonNode table = network.path(kind.rawxName);
        if (!table.isMissingNode()
                && !(table.path("fields").isArray() && table.path("data").isArray())) {
            throw grid.at(0).error("the " + kind.rawxName + " table needs a list of fields and a list of data.");
        }
        List<Records.Source> rows = new ArrayList<>();
        for (JsonNode row : table.path("data")) {
            // A null asks for the field's default, which the library gives only to an empty text.
            for (int i = 0; row instanceof ArrayNode cells && i < cells.size(); i++) {
                if (cells.get(i).isNull()) {
                    cells.set(i, "");
                }
            }
            rows.add(new Records.Source(0, row.toString()));
        }
        String head = "{\"network\":{\"caseid\":{\"fields\":[\"ic\",\"sbase\",\"rev\"],\"data\":[0,100,35]},\""
                + (kind == Kind.SWITCH ? Kind.LINE : kind).rawxName + "\":{\"fields\":" + table.path("fields")
                + ",\"data\":[";
        return Records.parse(
                rows,
                text -> records.apply(
                        PsseTables.parse(head + text.strip().replace('\n', ',') + "]}}}", "rawx", VERSION)),
                kind.label,
                grid);
    }

    private JsonNode caseField(String name) {
        JsonNode fields = network.path("caseid").path("fields");
        int index = IntStream.range(0, fields.size())
                .filter(i -> fields.path(i).asText().equals(name))
                .findFirst()
                .orElse(-1);
        return network.path("caseid").path("data").path(index);
    }
}
