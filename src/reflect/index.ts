/** Describes C++ and Cpp2 types in one model, and writes code that registers them. */
import { resolve } from "node:path";
import { loadProgram } from "../cpp/index.js";
import type { Source } from "../cpp/source.js";
import type { Program } from "../cpp/program.js";
import { describeTypes } from "./describe.js";
import type { Described } from "./describe.js";
import { enttSource } from "./entt.js";
import { REFLECTION_FORMAT, REFLECTION_VERSION } from "./model.js";
import type { Reflection } from "./model.js";
import { readReflection } from "./queries.js";
import { planRegistration } from "./registration.js";
import { rttrSource } from "./rttr.js";
import { asCpp, readSources } from "./sources.js";
import type { SourceOptions } from "./sources.js";

export type * from "./model.js";
export type { Info, NamespaceInfo, OtherTypeInfo, ScopeInfo } from "./queries.js";
export {
    bases_of,
    display_string_of,
    enumerators_of,
    has_identifier,
    identifier_of,
    members_of,
    nonstatic_data_members_of,
    parameters_of,
    parent_of,
    readReflection,
    reflect_type,
    return_type_of,
    static_data_members_of,
    type_of,
} from "./queries.js";

/** Files, folders and globs to read, or texts whose paths say which syntax they are in. */
export type ReflectOptions = SourceOptions & ({ paths: string[] } | { sources: Source[] });

const WRITERS = { rttr: rttrSource, entt: enttSource };

export type RegistrationLibrary = keyof typeof WRITERS;

export interface RegistrationSource {
    text: string;
    /** The files that it includes, as its `#include` lines name them. */
    includes: string[];
    /** Public types and members that could not be registered, each with the reason. */
    omissions: string[];
}

async function load(options: ReflectOptions): Promise<{ program: Program; types: Described[] }> {
    const sources =
        "paths" in options
            ? await readSources(options.paths, options)
            : (
                  await Promise.all(options.sources.map((source) => asCpp(source, true, options)))
              ).flat();
    const includeDirs = options.includeDirs?.map((folder) => resolve(folder));
    const program = await loadProgram(sources, { includeDirs });
    const files = program.files.filter((_, index) => sources[index]!.isDescribed);
    return { program, types: describeTypes(program, files) };
}

export async function reflect(options: ReflectOptions): Promise<Reflection> {
    const types = (await load(options)).types.map(({ info }) => info);
    // By way of JSON, so that the result is exactly what a reader of the command's output gets.
    return readReflection(
        JSON.stringify({ format: REFLECTION_FORMAT, version: REFLECTION_VERSION, types }),
    );
}

/** `output` is where the text will be saved; its `#include` lines are relative to that. */
export async function emitRegistration(
    library: RegistrationLibrary,
    options: ReflectOptions & { output?: string },
): Promise<RegistrationSource> {
    const { program, types } = await load(options);
    const plan = planRegistration(program, types, resolve(options.output ?? "registration.cpp"));
    return { text: WRITERS[library](plan), includes: plan.includes, omissions: plan.omissions };
}
