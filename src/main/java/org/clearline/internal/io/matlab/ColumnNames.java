package org.clearline.internal.io.matlab;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names that MATPOWER gives to the columns of its tables, in the order its {@code idx_} functions return them. */
final class ColumnNames {
    /** A name stands for one more than the name before it, unless it says otherwise. */
    private static final Map<String, String> FUNCTIONS = Map.of(
            "idx_bus",
            "PQ PV REF NONE BUS_I=1 BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q MU_VMAX"
                    + " MU_VMIN",
            "idx_brch",
            "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF=14 QF PT QT MU_SF MU_ST ANGMIN=12"
                    + " ANGMAX MU_ANGMIN=20 MU_ANGMAX",
            "idx_gen",
            "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX=22 MU_PMIN MU_QMAX MU_QMIN PC1=11 PC2"
                    + " QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF",
            "idx_cost",
            "PW_LINEAR POLYNOMIAL MODEL=1 STARTUP SHUTDOWN NCOST COST",
            "idx_ct",
            "CT_LABEL CT_PROB CT_TABLE CT_TBUS=1 CT_TGEN CT_TBRCH CT_TAREABUS CT_TAREAGEN CT_TAREABRCH CT_ROW=4 CT_COL"
                    + " CT_CHGTYPE CT_REP=1 CT_REL CT_ADD CT_NEWVAL=7 CT_TLOAD=7 CT_TAREALOAD CT_LOAD_ALL_PQ=1"
                    + " CT_LOAD_FIX_PQ CT_LOAD_DIS_PQ CT_LOAD_ALL_P CT_LOAD_FIX_P CT_LOAD_DIS_P CT_TGENCOST=9"
                    + " CT_TAREAGENCOST CT_MODCOST_F=-1 CT_MODCOST_X=-2");

    private static final String DC_LINE = "F_BUS T_BUS BR_STATUS PF PT QF QT VF VT PMIN PMAX QMINF QMAXF QMINT QMAXT"
            + " LOSS0 LOSS1 MU_PMIN MU_PMAX MU_QMINF MU_QMAXF MU_QMINT MU_QMAXT";

    private ColumnNames() {}

    /** The outputs of a function such as {@code idx_bus}; none for any other name. */
    static List<Value> outputs(String function) {
        if (function.equals("idx_dcline")) {
            return List.of(new Value.Struct(numbered(DC_LINE)));
        }
        String names = FUNCTIONS.get(function);
        return names == null ? List.of() : List.copyOf(numbered(names).values());
    }

    /** What {@code define_constants} defines. */
    static Map<String, Value> all() {
        Map<String, Value> all = new HashMap<>();
        FUNCTIONS.values().forEach(names -> all.putAll(numbered(names)));
        return all;
    }

    private static Map<String, Value> numbered(String names) {
        Map<String, Value> numbered = new LinkedHashMap<>();
        int number = 0;
        for (String entry : names.split(" ", -1)) {
            String[] parts = entry.split("=", -1);
            number = parts.length > 1 ? Integer.parseInt(parts[1]) : number + 1;
            numbered.put(parts[0], Matrix.scalar(number));
        }
        return numbered;
    }
}
