/** The parts of the runtime outside cpp2/core.h, each with the names that call for it. */
export const RUNTIME_PARTS: Record<string, string> = {
    allocation: "cpp2_new unique shared",
    args: "args args_t make_args",
    as: "as try_as",
    compat: `impl gcc_ver clang_ver msvc_ver gcc_clang_msvc_min_versions CPP2_UFCS CPP2_COPY
        CPP2_UFCS_TEMPLATE CPP2_UFCS_NONLOCAL CPP2_ASSERT_IN_BOUNDS CPP2_ASSERT_IN_BOUNDS_LITERAL
        CPP2_MESSAGE_PARAM CPP2_SOURCE_LOCATION_VALUE CPP2_SOURCE_LOCATION_PARAM_WITH_DEFAULT`,
    generated: "max aligned_storage string_util",
    initialization: "deferred out",
    interop: "alien_memory has_flags c_raii fopen",
    is: "is",
    optional_features: "type_id",
    range: "range sum contains",
    scope_exit: "finally finally_success postconditions",
    to_string: "to_string",
};

/** Names of the runtime that are written without `cpp2::`. */
export const isGlobalRuntimeName = (name: string): boolean =>
    /^(CPP2_|cpp2_|gcc_clang_msvc_min_versions$|(gcc|clang|msvc)_ver$)/.test(name);
