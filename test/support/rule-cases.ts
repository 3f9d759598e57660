// Runs the cases that stand beside each rule, in `NAME.cases.ts`:
//
//     export default {
//         converts: { name: { cpp, has, lacks, guards, keeps, loose, prints } },
//         declines: { name: { cpp, reason } },
//     };
//
// `cpp` holds declarations, after the usual standard headers. `has` and `lacks` list pieces of the
// result, white space aside. `guards` lists exactly the guards used (none, if unset; `true` for any).
// Every unit must convert, except those that `keeps` names. With `prints`, `cpp` defines
// `void run()`, and both versions are compiled and must print that.
import { beforeAll, describe, expect, test } from "vitest";
import { RULES } from "../../rules/index.js";
import { formatCpp2 } from "../../src/format/index.js";
import { migrateText } from "../../src/migrate/index.js";
import { cppfront, hasCxx } from "./cxx.js";
import { lowerWithCppfront, lowerWithOurs, outputsOf } from "./lowering.js";

const HEADERS = `algorithm any array cassert cmath compare cstddef cstdint cstdio cstring functional
    iostream map memory optional set sstream stdexcept string string_view tuple type_traits typeinfo
    utility vector`.split(/\s+/);
const PRELUDE = `${HEADERS.map((name) => `#include <${name}>\n`).join("")}\n`;

const catalogued = (kind) => new Set(RULES.flatMap((rule) => rule[kind] ?? []).map(({ id }) => id));
const squeezed = (text) => text.replace(/\s+/g, " ");
const comments = (text) => text.match(/\/\/ .*|\/\*[^]*?\*\//g) ?? [];
const migrated = ({ cpp, loose }) => migrateText(`${PRELUDE}${cpp}\n`, { loose });

async function checkConversion(example) {
    const { has = [], lacks = [], guards = [], keeps = [], loose } = example;
    const { text, units } = await migrated(example);
    const kept = units.filter(({ outcome }) => outcome !== "converted");
    const unexpected = kept.filter(({ name }) => !keeps.includes(name));
    expect(unexpected.map(({ name, reason }) => `${name}: ${reason?.message}`)).toEqual([]);
    expect(kept.map(({ name }) => name)).toEqual(expect.arrayContaining(keeps));

    const body = squeezed(text.slice(PRELUDE.length));
    for (const piece of has) expect(body).toContain(squeezed(piece));
    for (const piece of lacks) expect(body).not.toContain(squeezed(piece));
    const used = units.flatMap((unit) => unit.guards.map(({ id }) => id));
    if (guards !== true)
        expect(used.toSorted(), text.slice(PRELUDE.length)).toEqual(guards.toSorted());
    expect([...catalogued("guards")]).toEqual(expect.arrayContaining(used));

    for (const comment of comments(example.cpp)) expect(text).toContain(comment);
    expect(formatCpp2(text)).toBe(text);
    expect((await migrateText(text, { fileName: "input.cpp2", loose })).text).toBe(text);
    const windows = await migrateText(`${PRELUDE}${example.cpp}\n`.replaceAll("\n", "\r\n"), {
        loose,
    });
    expect(windows.text.replaceAll("\r\n", "\n")).toBe(text);
}

async function checkRefusal(example) {
    const { units } = await migrated(example);
    expect(units.flatMap(({ reason }) => reason?.id ?? [])).toContain(example.reason);
    expect(catalogued("reasons")).toContain(example.reason);
}

/** `caseFiles` maps each rule's name to its cases. */
export function testRules(caseFiles) {
    const behaviours = Object.entries(caseFiles).flatMap(([rule, { converts = {} }]) =>
        Object.entries(converts)
            .filter(([, { prints }]) => prints !== undefined)
            .map(([name, example]) => ({ ...example, name: `${rule}: ${name}` })),
    );
    for (const [rule, { converts = {}, declines = {} }] of Object.entries(caseFiles)) {
        describe(rule, () => {
            for (const [name, example] of Object.entries(converts)) {
                test(name, () => checkConversion(example));
            }
            for (const [name, example] of Object.entries(declines)) {
                test(`declines ${name}`, () => checkRefusal(example));
            }
        });
    }
    const versions = [
        { title: "as C++", isAvailable: true, source: ({ cpp }) => PRELUDE + cpp },
        {
            title: "through cpp2c",
            isAvailable: true,
            source: async (each) => lowerWithOurs((await migrated(each)).text),
        },
        {
            title: "through cppfront",
            isAvailable: cppfront !== undefined,
            include: cppfront?.include,
            source: async (each) => lowerWithCppfront((await migrated(each)).text),
        },
    ];
    for (const { title, isAvailable, include, source } of behaviours.length > 0 ? versions : []) {
        describe.skipIf(!hasCxx || !isAvailable)(title, () => {
            let outputs;
            beforeAll(async () => {
                const sources = [];
                for (const each of behaviours) sources.push(await source(each));
                outputs = await outputsOf(sources, include);
            });
            behaviours.forEach(({ name, prints }, index) => {
                test(name, () => expect(outputs[index]).toBe(prints));
            });
        });
    }
}

/** The cases of `import.meta.glob(..., { eager: true })`, by the rule's path. */
export function byRule(modules) {
    return Object.fromEntries(
        Object.entries(modules).map(([path, module]) => [
            /(\w+\/[\w-]+)\.cases/.exec(path)?.[1] ?? path,
            module.default,
        ]),
    );
}
