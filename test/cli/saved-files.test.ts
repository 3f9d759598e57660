// Files as people save them, and files past the limits, all in one run of each command.
import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readReport } from "../../src/report/json.js";
import { MAX_SOURCE_BYTES } from "../../src/system/read.js";
import { cpp2, project, snapshot } from "../support/project.js";

const MIGRATE = ["migrate", "--verify", "parse", "--no-cache", "--write", "--format", "json", "."];

/** Text here stands for bytes, one to a character, so `WORD` can be in any code page. */
const source = (word) => `// About ${word}.
struct Flags {
    unsigned ready : 1; // ${word}
};

const char* word(int count) {
    // Always ${word}.
    return "${word}";
}
`;

const UTF8 = Buffer.from("café").toString("latin1");
const bytes = (text) => Buffer.from(text, "latin1");
const utf16 = () => Buffer.from(`\ufeff${source("café")}`, "utf16le");
const crlf = (text) => text.replaceAll("\n", "\r\n");
const loosely = (text) => text.replace(/\s+/g, " ").trim();
const legacy = (word) => ({
    saved: bytes(source(word)),
    expected: (clean) => clean.replaceAll(UTF8, word),
});

const VARIANTS = {
    "clean.cpp": { saved: bytes(source(UTF8)) },
    "bom.cpp": { saved: bytes(`\xef\xbb\xbf${source(UTF8)}`), note: /BOM/ },
    "utf16le.cpp": { saved: utf16(), note: /UTF-16/ },
    "utf16be.cpp": { saved: utf16().swap16(), note: /UTF-16/ },
    "latin1.cpp": legacy("caf\xe9"),
    "windows1252.cpp": legacy("\x93\x80\x85\x94"),
    // The second byte of the first character is a backslash, and that of the next a brace.
    "shiftjis.cpp": legacy("\x83\x5c\x96\x7b\x8c\xea"),
    "crlf.cpp": { saved: bytes(crlf(source(UTF8))), expected: crlf },
    "mixed.cpp": { saved: bytes(source(UTF8).replaceAll(";\n", ";\r\n")), compare: loosely },
    "tabs.cpp": { saved: bytes(source(UTF8).replaceAll("    ", "\t")), compare: loosely },
    "unended.cpp": { saved: bytes(source(UTF8).trimEnd()), compare: (text) => text.trimEnd() },
    "UPPER.CPP": {
        saved: bytes(source(UTF8)),
        compare: (text) => text.replace("// cpp2: generates UPPER.CPP\n\n", ""),
    },
};

it("migrates and generates every way of saving a file as it does the clean one", async () => {
    const saved = Object.entries(VARIANTS).map(([name, variant]) => [name, variant.saved]);
    const root = project({ ...Object.fromEntries(saved), "empty.cpp": "" });
    const { status, stdout } = await cpp2(root, MIGRATE);
    expect(status).toBe(0);
    const migrated = snapshot(root);
    expect(migrated["clean.cpp2"]).toMatch(/^word: \(/m);
    expect(migrated["empty.cpp"]).toBe("");
    expect((await cpp2(root, ["generate", "."])).status).toBe(0);
    const generated = snapshot(root);

    for (const [name, variant] of Object.entries(VARIANTS)) {
        const { expected = (text) => text, compare = (text) => text, note = /^$/ } = variant;
        const file = readReport(stdout).files.find(({ path }) => path === name);
        expect(compare(migrated[file.migratedPath]), name).toBe(
            compare(expected(migrated["clean.cpp2"])),
        );
        expect(file.notes.join(), name).toMatch(note);
        expect(generated[name], name).toContain(expected(`"${UTF8}"`));
    }
});

it("runs a codemod on, and reflects, every way of saving a Cpp2 file", async () => {
    const text = (name, cast) =>
        `// café\n${name}: @struct type = {\n    n: int = ${cast}_narrow<int>(1);\n}\n`;
    const savers = {
        Bom: (source) => Buffer.from(`\ufeff${source}`),
        Crlf: (source) => Buffer.from(crlf(source)),
        Latin1: bytes,
        Utf16: (source) => Buffer.from(`\ufeff${source}`, "utf16le"),
    };
    const files = (cast) =>
        Object.fromEntries(
            Object.entries(savers).map(([name, save]) => [`${name}.H2`, save(text(name, cast))]),
        );
    const root = project(files("unsafe"));
    await cpp2(root, ["codemod", "upgrade", "--verify", "parse", "--write", "."]);
    expect(snapshot(root)).toEqual(snapshot(project(files("unchecked"))));
    const { types } = JSON.parse((await cpp2(root, ["reflect", "."])).stdout);
    expect(types.map((type) => type.identifier)).toEqual(Object.keys(savers));
});

it("keeps a non-ASCII name, which cppfront cannot read as Cpp2, in C++", async () => {
    const line = "int größe() { return 1; }\n";
    const root = project({ "a.cpp": `${line}int one() { return 1; }\n` });
    const [{ units }] = readReport((await cpp2(root, MIGRATE)).stdout).files;
    expect(units.map(({ name, outcome }) => `${name} ${outcome}`)).toEqual([
        "größe kept",
        "one converted",
    ]);
    expect(fs.readFileSync(join(root, "a.cpp2"), "utf8")).toContain(line);
});

describe("limits", () => {
    const times = (count, spell, separator = "") =>
        Array.from({ length: count }, (_, n) => spell(n)).join(separator);

    it("refuses files past them, and goes on with the rest", async () => {
        const root = project({
            "binary.cpp": Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0, 0]),
            "blocks.cpp": `void blocks() ${"{".repeat(20_000)}${"}".repeat(20_000)}\n`,
            "brackets.cpp": `int brackets() { return ${"(".repeat(20_000)}1${")".repeat(20_000)}; }\n`,
            "good.cpp": "int good() { return 1; }\n",
            "huge.cpp": "",
            "mac.cpp": "int mac() {\n    // one\r    return 1;\n}\n",
        });
        fs.truncateSync(join(root, "huge.cpp"), MAX_SOURCE_BYTES + 1);
        const { status, stderr } = await cpp2(root, MIGRATE);
        expect(stderr).toContain("binary.cpp: this is a binary file");
        expect(stderr).toContain("huge.cpp: the file is over the limit of 32 MiB");
        expect(stderr).toContain("mac.cpp: line 2 ends in a lone carriage return");
        expect(stderr).toMatch(/blocks\.cpp:.*(nest|deep)/);
        expect(stderr).toMatch(/brackets\.cpp:.*(nest|deep)/);
        expect(stderr).not.toMatch(/internal error|call stack/);
        expect(status).toBe(2);
        expect(fs.readdirSync(root).filter((name) => name.endsWith("2"))).toEqual(["good.cpp2"]);
    });

    it("converts long chains and large tables", async () => {
        const root = project({
            "branches.cpp": `int branches(int x) {\n${times(1200, (n) => `if (x == ${n}) return ${n};\n`, "else ")}return 0;\n}\n`,
            "output.cpp": `#include <iostream>\nvoid output() { std::cout ${times(2000, (n) => `<< ${n}\n`)}; }\n`,
            "table.cpp": `#include <vector>\nstd::vector<int> table() { return {${times(10_000, String, ",\n")}}; }\n`,
        });
        const { files } = readReport((await cpp2(root, MIGRATE)).stdout);
        expect(files.map(({ path, tokensLeft }) => [path, tokensLeft])).toEqual([
            ["branches.cpp", 0],
            ["output.cpp", 0],
            ["table.cpp", 0],
        ]);
    });
});
