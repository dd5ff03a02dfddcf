package org.clearline.internal.io.cases;

import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.psse.model.PsseVersion;
import com.powsybl.psse.model.io.Context;
import com.powsybl.psse.model.pf.PssePowerFlowModel;
import com.powsybl.psse.model.pf.io.PowerFlowDataFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;

/** The tables of a PSS/E case, in either of its file formats. */
interface PsseTables {
    /** The tables, in the order of a RAW file. */
    enum Kind {
        BUS("bus", "bus"),
        LOAD("load", "load"),
        SHUNT("fixed shunt", "fixshunt"),
        GENERATOR("generator", "generator"),
        LINE("branch", "acline"),
        SWITCH("switching device", "sysswd"),
        TRANSFORMER("transformer", "transformer"),
        AREA("area", "area"),
        TWO_TERMINAL("two-terminal DC line", "twotermdc"),
        VSC("VSC DC line", "vscdc"),
        CORRECTION("impedance correction", "impcor"),
        MULTI_TERMINAL("multi-terminal DC line", "ntermdc"),
        LINE_GROUP("multi-section line", "msline"),
        ZONE("zone", "zone"),
        TRANSFER("inter-area transfer", "iatrans"),
        OWNER("owner", "owner"),
        FACTS("FACTS device", "facts"),
        SWITCHED_SHUNT("switched shunt", "swshunt"),
        GNE("GNE device", "gne"),
        INDUCTION("induction machine", "indmach");

        final String label;
        final String rawxName;

        Kind(String label, String rawxName) {
            this.label = label;
            this.rawxName = rawxName;
        }
    }

    double baseMva();

    /** Whether ratings are numbered, as from version 34, and not lettered. */
    boolean hasNumberedRatings();

    int count(Kind kind);

    /** A table's records, which {@code records} takes from the library's model. Switching devices come as lines. */
    <T> List<Records.At<T>> read(Kind kind, Function<PssePowerFlowModel, List<T>> records);

    /** Has PowSyBl parse a file's text. */
    static PssePowerFlowModel parse(String text, String extension, int version) throws IOException {
        ReadOnlyMemDataSource source = new ReadOnlyMemDataSource("case");
        source.putData("case." + extension, text.getBytes(StandardCharsets.UTF_8));
        return PowerFlowDataFactory.create(extension, PsseVersion.fromRevision(version))
                .read(source, extension, new Context());
    }
}
