import type { Codemod, Importer } from "../src/codemod/api.js";
import fromOnt from "./from-ont.js";
import interpolate from "./interpolate.js";
import metafunctions from "./metafunctions.js";
import parameters from "./parameters.js";
import unguard from "./unguard.js";
import upgrade from "./upgrade.js";

export const CODEMODS: readonly (Codemod | Importer)[] = [
    upgrade,
    interpolate,
    metafunctions,
    parameters,
    unguard,
    fromOnt,
];
