import type { MetafunctionSet } from "../api.js";
import { cli } from "./cli.js";
import { mixin } from "./mixin.js";
import { printable } from "./printable.js";
import { proxy } from "./proxy.js";
import { soa } from "./soa.js";
import { tuple } from "./tuple.js";

/** The metafunctions that cppfront lacks. Each uses nothing but the public API. */
export const LIBRARY: MetafunctionSet = new Map(
    Object.entries({ cli, mixin, printable, proxy, soa, tuple }),
);
