import fs from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { findFiles } from "../../src/system/find-files.js";
import { toPosix } from "../../src/system/paths.js";
import { MAX_SOURCE_BYTES, readSource } from "../../src/system/read.js";
import { withScratch } from "../../src/system/scratch.js";
import { writeFileAtomic, writeIfChanged } from "../../src/system/write.js";
import { isPosix, project, snapshot } from "../support/project.js";

describe("readSource", () => {
    it("names the file and the cause", () => {
        const root = project({ "big.cpp": "", "a.o": "\0\0\0" });
        fs.truncateSync(join(root, "big.cpp"), MAX_SOURCE_BYTES + 1);
        expect(() => readSource(join(root, "none.cpp"))).toThrow("none.cpp: no such file");
        expect(() => readSource(join(root, "big.cpp"))).toThrow(
            "big.cpp: the file is over the limit of 32 MiB",
        );
        expect(() => readSource(join(root, "a.o"))).toThrow("a.o: this is a binary file");
        expect(() => readSource(root)).toThrow("this is a folder");
    });
});

describe("writeFileAtomic", () => {
    it.runIf(isPosix)("keeps the mode, and writes through a symbolic link", () => {
        const root = project({ "real/a.cpp": "old" });
        fs.chmodSync(join(root, "real/a.cpp"), 0o750);
        fs.symlinkSync("real/a.cpp", join(root, "link.cpp"));
        fs.symlinkSync("real/b.cpp", join(root, "dangling.cpp"));
        writeFileAtomic(join(root, "link.cpp"), "caf\udce9");
        writeFileAtomic(join(root, "dangling.cpp"), "b");
        expect(snapshot(root)).toEqual({ "real/a.cpp": "caf\xe9", "real/b.cpp": "b" });
        expect(fs.readlinkSync(join(root, "link.cpp"))).toBe("real/a.cpp");
        expect(fs.statSync(join(root, "real/a.cpp")).mode & 0o777).toBe(0o750);
    });

    it("leaves a file that changed after it was read", () => {
        const root = project({ "a.cpp": "edited" });
        const write = () =>
            writeFileAtomic(join(root, "a.cpp"), "new", { expected: Buffer.from("read") });
        expect(write).toThrow("changed during the run");
        expect(snapshot(root)).toEqual({ "a.cpp": "edited" });
    });

    it("makes folders, and skips generated output that is current", () => {
        const path = join(project(), "new/folder", `${"n".repeat(240)}.cpp`);
        expect(["a", "a", "b"].map((text) => writeIfChanged(path, text))).toEqual([
            true,
            false,
            true,
        ]);
        expect(fs.readFileSync(path, "utf8")).toBe("b");
    });
});

describe("findFiles", () => {
    const TREE = {
        ".git/HEAD": "",
        ".gitignore": "\ufeffbuild/\r\n*.gen.cpp\r\n",
        ".cpp2ignore": "vendor\n",
        "src/.gitignore": "!keep.gen.cpp\n",
        "src/a.cpp": "",
        "src/B.CPP": "",
        "src/[id].cpp": "",
        "src/keep.gen.cpp": "",
        "src/x.gen.cpp": "",
        "src/notes.txt": "",
        "src/.hidden/h.cpp": "",
        "build/made.cpp": "",
        "out/CMakeFiles/probe.cpp": "",
        "node_modules/n.cpp": "",
        "vendor/v.cpp": "",
    };

    async function find(paths, options = {}, cwd = project(TREE)) {
        const { files, errors, ignored } = await findFiles(paths, {
            extensions: [".cpp"],
            cwd,
            ...options,
        });
        const names = (list) => list.map((path) => toPosix(relative(cwd, path)));
        return {
            files: names(files),
            errors: errors.map((error) => error.message),
            ignored: names(ignored),
        };
    }

    it("searches folders as git would", async () => {
        expect((await find(["."])).files).toEqual([
            "src/B.CPP",
            "src/[id].cpp",
            "src/a.cpp",
            "src/keep.gen.cpp",
        ]);
    });

    it("takes what is named outright, unless .cpp2ignore has it", async () => {
        expect(
            await find(["src/x.gen.cpp", "src/[id].cpp", "build", "src/notes.txt", "vendor/v.cpp"]),
        ).toEqual({
            files: ["src/x.gen.cpp", "src/[id].cpp", "build/made.cpp", "src/notes.txt"],
            errors: [],
            ignored: ["vendor/v.cpp"],
        });
    });

    it("expands globs, and goes on after an argument that names nothing", async () => {
        expect(
            await find(["gone.cpp", "*.zip", "src/a.cpp", "**/{a,made,keep.gen}.*"]),
        ).toMatchObject({
            files: ["src/a.cpp", "src/keep.gen.cpp"],
            errors: [
                "gone.cpp: no such file or folder",
                "*.zip: no source file matches this pattern",
            ],
        });
    });

    it("can leave ignore files unread", async () => {
        expect((await find(["."], { useIgnoreFiles: false })).files).toContain("vendor/v.cpp");
    });

    it.runIf(isPosix)("follows no link in a search, and lists a file once", async () => {
        const root = project({ "a.cpp": "" });
        fs.symlinkSync(".", join(root, "loop"));
        fs.symlinkSync("a.cpp", join(root, "b.cpp"));
        expect((await find([".", "b.cpp"], {}, root)).files).toEqual(["a.cpp"]);
    });
});

it("removes a scratch folder when its work fails", async () => {
    let used;
    const work = (folder) => {
        fs.writeFileSync(join((used = folder), "a"), "");
        throw new Error("failed");
    };
    await expect(withScratch(work)).rejects.toThrow("failed");
    expect(fs.existsSync(used)).toBe(false);
});
