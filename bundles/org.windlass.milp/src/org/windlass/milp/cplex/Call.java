package org.windlass.milp.cplex;

import java.lang.reflect.Method;
import java.util.List;
import org.windlass.milp.foreign.Reflection;

/** Every Concert method that we call, by the signature that IBM's Java reference gives it. */
enum Call {
    END("IloCplex", "end"),
    GET_VERSION("IloCplex", "getVersion"),
    SET_OUT("IloCplex", "setOut", "java.io.OutputStream"),
    SET_WARNING("IloCplex", "setWarning", "java.io.OutputStream"),
    SET_BOOLEAN("IloCplex", "setParam", "IloCplex$BooleanParam", "boolean"),
    SET_INT("IloCplex", "setParam", "IloCplex$IntParam", "int"),
    SET_LONG("IloCplex", "setParam", "IloCplex$LongParam", "long"),
    SET_DOUBLE("IloCplex", "setParam", "IloCplex$DoubleParam", "double"),
    USE_ABORTER("IloCplex", "use", "IloCplex$Aborter"),
    USE_CALLBACK("IloCplex", "use", "IloCplex$Callback$Function", "long"),
    ADD_LP_MATRIX("IloCplex", "addLPMatrix"),
    ADD_MINIMIZE("IloCplex", "addMinimize"),
    NUM_VAR("IloCplex", "numVar", "double", "double", "IloNumVarType"),
    SET_LINEAR_COEFS("IloCplex", "setLinearCoefs", "IloObjective", "double[]", "IloNumVar[]"),
    DELETE("IloCplex", "delete", "IloCopyable[]"),
    ADD_MIP_START("IloCplex", "addMIPStart", "IloNumVar[]", "double[]"),
    SOLVE("IloCplex", "solve"),
    GET_STATUS("IloCplex", "getStatus"),
    GET_CPLEX_STATUS("IloCplex", "getCplexStatus"),
    GET_OBJ_VALUE("IloCplex", "getObjValue"),
    GET_BEST_OBJ_VALUE("IloCplex", "getBestObjValue"),
    GET_VALUES("IloCplex", "getValues", "IloLPMatrix"),
    GET_DUALS("IloCplex", "getDuals", "IloLPMatrix"),
    GET_COLUMN_STATUSES("IloCplex", "getBasisStatuses", "IloNumVar[]"),
    GET_ROW_STATUSES("IloCplex", "getBasisStatuses", "IloConstraint[]"),
    SET_STATUSES(
            "IloCplex",
            "setBasisStatuses",
            "IloNumVar[]",
            "IloCplex$BasisStatus[]",
            "IloRange[]",
            "IloCplex$BasisStatus[]"),
    ADD_ROWS("IloLPMatrix", "addRows", "double[]", "double[]", "int[][]", "double[][]"),
    ADD_COLS("IloLPMatrix", "addCols", "IloNumVar[]", "int[][]", "double[][]"),
    REMOVE_ROW("IloLPMatrix", "removeRow", "int"),
    REMOVE_ROWS("IloLPMatrix", "removeRows", "int[]"),
    REMOVE_COLS("IloLPMatrix", "removeCols", "int[]"),
    GET_NUM_VARS("IloLPMatrix", "getNumVars"),
    GET_NUM_VAR("IloLPMatrix", "getNumVar", "int"),
    GET_RANGES("IloLPMatrix", "getRanges"),
    GET_RANGE("IloLPMatrix", "getRange", "int"),
    SET_LB("IloNumVar", "setLB", "double"),
    SET_UB("IloNumVar", "setUB", "double"),
    SET_BOUNDS("IloRange", "setBounds", "double", "double"),
    ABORT("IloCplex$Aborter", "abort"),
    CLEAR_ABORT("IloCplex$Aborter", "clear"),
    GET_INT_INFO("IloCplex$Callback$Context", "getIntInfo", "IloCplex$Callback$Context$Info"),
    GET_DOUBLE_INFO("IloCplex$Callback$Context", "getDoubleInfo", "IloCplex$Callback$Context$Info"),
    GET_INCUMBENT("IloCplex$Callback$Context", "getIncumbent", "IloNumVar[]"),
    GET_INCUMBENT_OBJECTIVE("IloCplex$Callback$Context", "getIncumbentObjective");

    private final String owner;
    private final String method;
    private final List<String> parameters;

    Call(String owner, String method, String... parameters) {
        this.owner = owner;
        this.method = method;
        this.parameters = List.of(parameters);
    }

    Method resolve(Reflection reflection) {
        return reflection.method(
                Concert.qualified(owner),
                method,
                parameters.stream().map(Concert::qualified).toArray(String[]::new));
    }
}
