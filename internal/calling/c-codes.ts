/**
 * The C library's error and warning codes. The first two have NAG's values; its others are not
 * published, so ours start at 10001. A value never changes: add new codes at the end.
 */

/** Success. */
export const NE_NOERROR = 0;
export const NE_BAD_PARAM = 70;
export const NE_2_INT_ARG_LT = 10001;
export const NE_ALLOC_FAIL = 10002;
export const NE_ARRAY_CONS = 10003;
export const NE_BOUND = 10004;
export const NE_BOUND_LCON = 10005;
export const NE_B_NULL = 10006;
export const NE_CVEC_NULL = 10007;
export const NE_CYCLING = 10008;
export const NE_FIELD_UNKNOWN = 10009;
export const NE_H_NULL_QP = 10010;
export const NE_INT = 10011;
export const NE_INT_2 = 10012;
export const NE_INTERNAL_ERROR = 10013;
export const NE_INT_ARG_LT = 10014;
export const NE_INVALID_BEGIN = 10015;
export const NE_INVALID_ENUM_RANGE = 10016;
export const NE_INVALID_INT_RANGE_1 = 10017;
export const NE_INVALID_INT_RANGE_2 = 10018;
export const NE_INVALID_OPTION = 10019;
export const NE_INVALID_OPTION_NAME = 10020;
export const NE_INVALID_REAL_RANGE_E = 10021;
export const NE_INVALID_REAL_RANGE_EF = 10022;
export const NE_INVALID_REAL_RANGE_F = 10023;
export const NE_INVALID_REAL_RANGE_FF = 10024;
export const NE_INVALID_TEXT_RANGE = 10025;
export const NE_INVALID_VALUE = 10026;
export const NE_NOT_APPEND_FILE = 10027;
export const NE_NOT_CLOSE_FILE = 10028;
export const NE_NOT_FUN_NAME = 10029;
export const NE_NOT_READ_FILE = 10030;
export const NE_NO_VALUE = 10031;
export const NE_OPT_NOT_INIT = 10032;
export const NE_REAL_2 = 10033;
export const NE_STATE_VAL = 10034;
export const NE_STR_UNKNOWN = 10035;
export const NE_UNBALANCED_COMMENT = 10036;
export const NE_UNBOUNDED = 10037;
export const NE_WARM_START = 10038;
export const NE_WRITE_ERROR = 10039;
export const NE_CONVERGENCE = 10040;
export const NW_NOT_FEASIBLE = 10041;
export const NW_OVERFLOW_WARN = 10042;
export const NW_SOLN_NOT_UNIQUE = 10043;
export const NW_TOO_MANY_ITER = 10044;
