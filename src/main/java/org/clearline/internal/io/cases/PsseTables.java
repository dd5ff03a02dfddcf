package org.clearline.internal.io.cases;

/** The tables of a PSS/E case, in either of its file formats and any version. */
interface PsseTables {
    int NEWEST_VERSION = 36;

    /** The kinds of table. */
    enum Kind {
        BUS("bus", "bus"),
        LOAD("load", "load"),
        SHUNT("fixed shunt", "fixshunt"),
        DROOP("voltage droop control", "voltagedroop"),
        GENERATOR("generator", "generator"),
        RATING_SET("switching device rating", "swdratset"),
        LINE("branch", "acline"),
        SWITCH("switching device", "sysswd"),
        ADJUSTMENT("transformer adjustment", ""),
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

    /** The case's own record, with the fields {@code ic}, {@code sbase} and {@code rev}. */
    Fields heading();

    int count(Kind kind);

    /** A table's records, whose fields have the names that RAWX gives them. Each moves the builder to its place. */
    Iterable<Fields> records(Kind kind);
}
