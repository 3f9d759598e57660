import type { MetafunctionSet } from "./meta/index.js";

/** The run-time and compile-time checks that lowering injects. */
export interface SafetyChecks {
    comparisons: boolean;
    division: boolean;
    nullPointers: boolean;
    subscripts: boolean;
}

export interface CompileOptions {
    /** The name that `#line` directives give the source. */
    fileName?: string;
    /**
     * The name of the C++ file; by default `fileName` without its folder and final `2`. A name that
     * ends in `h` makes a header, with an include guard.
     */
    outputName?: string;
    /** Allow only Cpp2, and put a header's definitions in `hpp`. Implies `includeStd`. */
    pure?: boolean;
    /** Make the whole standard library available. */
    includeStd?: boolean;
    /** Passed on to `runtimeIncludes` as `lean`. */
    leanIncludes?: boolean;
    /** Leave out `#line` directives and section banners. */
    clean?: boolean;
    /** All are on unless set to false. */
    checks?: Partial<SafetyChecks>;
    noExceptions?: boolean;
    noRtti?: boolean;
    /** The text of a comment to put at the top of the output. */
    generatedBy?: string;
    metafunctions?: MetafunctionSet;
}
