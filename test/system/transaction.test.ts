import fs from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { OPEN_JOURNAL } from "../../src/system/journal.js";
import { recoverWrites } from "../../src/system/recovery.js";
import { applyChanges } from "../../src/system/transaction.js";
import { addFiles, isPosix, project, snapshot } from "../support/project.js";

const BEFORE = { "inc/node.h": "header", "src/node.cpp": "source", "src/mixed.cpp2": "mixed" };
const AFTER = { "inc/node.h2": "merged", "src/mixed.cpp2": "further", "src/new.h2": "new" };
const MUTATIONS = ["openSync", "writeFileSync", "linkSync", "renameSync", "unlinkSync"];

function migration(root = project(BEFORE)) {
    const version = (files, name) => ({ path: join(root, name), bytes: Buffer.from(files[name]) });
    const changes = [
        { before: version(BEFORE, "inc/node.h"), after: version(AFTER, "inc/node.h2") },
        { before: version(BEFORE, "src/node.cpp") },
        { before: version(BEFORE, "src/mixed.cpp2"), after: version(AFTER, "src/mixed.cpp2") },
        { after: version(AFTER, "src/new.h2") },
    ];
    return { root, changes };
}

const systemError = (code) => Object.assign(new Error(code), { code, syscall: "write" });

/** Calls `hook` before each system call that changes the disk, until `work` ends. */
async function intercepting(hook, work) {
    let count = 0;
    let isInHook = false;
    const spies = MUTATIONS.map((name) => {
        const real = fs[name];
        return vi.spyOn(fs, name).mockImplementation((...args) => {
            if (isInHook || (name === "openSync" && args[1] === "r")) return real(...args);
            isInHook = true;
            try {
                hook({ name, args, real, index: count++ });
            } finally {
                isInHook = false;
            }
            return real(...args);
        });
    });
    try {
        await work();
        return { count };
    } catch (error) {
        return { count, error };
    } finally {
        for (const spy of spies) spy.mockRestore();
    }
}

/** To the disk, a killed process is one whose every later call fails. A write stops half way. */
const killAt =
    (step) =>
    ({ name, args, real, index }) => {
        if (index === step && name === "writeFileSync") real(args[0], args[1].subarray(0, 3));
        if (index >= step) throw systemError("EIO");
    };

const withoutHardLinks = (hook) => (call) => {
    hook(call);
    if (call.name === "linkSync") throw systemError("EPERM");
};

// Waiting for the disk changes nothing that these tests can see, and there are hundreds of runs.
beforeEach(() => void vi.spyOn(fs, "fsyncSync").mockReturnValue());
afterEach(() => void vi.restoreAllMocks());

it("renames, deletes, replaces and creates, and leaves nothing else", async () => {
    const set = migration();
    fs.chmodSync(join(set.root, "inc/node.h"), 0o640);
    await applyChanges(set);
    expect(snapshot(set.root)).toEqual(AFTER);
    if (isPosix) expect(fs.statSync(join(set.root, "inc/node.h2")).mode & 0o777).toBe(0o640);
});

it.each([
    ["an existing target", { "inc/node.h2": "mine" }, "node.h2: the file already exists"],
    [
        "a renamed file that changed",
        { "inc/node.h": "edited" },
        "node.h: the file changed during the run",
    ],
    [
        "a replaced file that changed",
        { "src/mixed.cpp2": "MIXED" },
        "mixed.cpp2: the file changed during the run",
    ],
])("refuses %s", async (_, edits, message) => {
    const set = migration(project({ ...BEFORE, ...edits }));
    await expect(applyChanges(set)).rejects.toThrow(message);
    expect(snapshot(set.root)).toEqual({ ...BEFORE, ...edits });
});

it.runIf(isPosix)("writes through a symbolic link but never removes one", async () => {
    const root = project({ "real.cpp2": "old" });
    const path = join(root, "link.cpp2");
    fs.symlinkSync("real.cpp2", path);
    const [old, fresh] = [Buffer.from("old"), Buffer.from("new")];
    const renamed = {
        before: { path, bytes: old },
        after: { path: join(root, "x.h2"), bytes: fresh },
    };
    await expect(applyChanges({ root, changes: [renamed] })).rejects.toThrow("symbolic link");
    await applyChanges({
        root,
        changes: [{ before: { path, bytes: old }, after: { path, bytes: fresh } }],
    });
    expect(snapshot(root)).toEqual({ "real.cpp2": "new" });
    expect(fs.readlinkSync(path)).toBe("real.cpp2");
});

describe.each([
    ["with hard links", (hook) => hook],
    ["without hard links", withoutHardLinks],
])("at every system call, %s", (_, onThisDisk) => {
    async function eachStep(check) {
        const set = migration();
        const { count, error } = await intercepting(
            onThisDisk(() => {}),
            () => applyChanges(set),
        );
        expect(error).toBeUndefined();
        expect(count).toBeGreaterThan(15);
        for (let step = 0; step < count; step++) await check(step, migration());
    }

    it("a full disk changes nothing", () =>
        eachStep(async (step, set) => {
            const fillDisk = ({ name, index }) => {
                if (index >= step && name !== "unlinkSync" && name !== "renameSync")
                    throw systemError("ENOSPC");
            };
            const { error } = await intercepting(onThisDisk(fillDisk), () => applyChanges(set));
            if (error) expect(error.message).toContain("cannot write: the disk is full");
            expect(snapshot(set.root)).toEqual(error ? BEFORE : AFTER);
        }));

    it("a kill is finished or undone by the next run", async () => {
        const outcomes = new Set();
        await eachStep(async (step, set) => {
            await intercepting(onThisDisk(killAt(step)), () => applyChanges(set));
            const left = snapshot(set.root);
            if (!left["inc/node.h"] || !left["src/node.cpp"])
                expect(left["inc/node.h2"]).toBe("merged");
            const [recovery] = recoverWrites([join(set.root, "src/node.cpp")]);
            outcomes.add(recovery?.outcome);
            expect(snapshot(set.root)).toEqual(recovery?.outcome === "finished" ? AFTER : BEFORE);
        });
        expect(outcomes).toEqual(new Set([undefined, "undone", "finished"]));
    });

    it("an editor's save is never lost", () =>
        eachStep(async (step, set) => {
            let saved = false;
            const save = ({ index }) => {
                if (index !== step || !fs.existsSync(join(set.root, "src/node.cpp"))) return;
                addFiles(set.root, { "src/node.cpp": "edited" });
                saved = true;
            };
            await intercepting(onThisDisk(save), () => applyChanges(set));
            expect(snapshot(set.root)).toEqual(
                saved ? { ...BEFORE, "src/node.cpp": "edited" } : AFTER,
            );
        }));
});

describe("after a kill just before the commit", () => {
    async function killed(root) {
        const set = migration(root);
        let isDead = false;
        const die = ({ name, args }) => {
            isDead ||= name === "renameSync" && args[0].endsWith(OPEN_JOURNAL);
            if (isDead) throw systemError("EIO");
        };
        await intercepting(die, () => applyChanges(set));
        expect(snapshot(set.root)).toMatchObject(AFTER);
        return set.root;
    }

    it("recovery survives being killed itself", async () => {
        for (let step = 0, isDone = false; !isDone; step++) {
            const root = await killed();
            isDone = !(await intercepting(killAt(step), () => recoverWrites([root]))).error;
            recoverWrites([root]);
            expect(snapshot(root)).toEqual(BEFORE);
        }
    });

    it("edits made since are kept beside the originals", async () => {
        const root = await killed();
        const edits = { "inc/node.h2": "my header", "src/mixed.cpp2": "my mix" };
        addFiles(root, edits);
        expect(recoverWrites([root])[0].notes).toHaveLength(2);
        expect(snapshot(root)).toEqual({ ...BEFORE, ...edits, "src/mixed.cpp2.orig": "mixed" });
    });

    it("the project may have moved, and be named by a folder above it", async () => {
        const above = project();
        fs.renameSync(await killed(), join(above, "moved"));
        recoverWrites([above]);
        expect(snapshot(join(above, "moved"))).toEqual(BEFORE);
    });

    it("a run that is still writing is left alone", async () => {
        const root = await killed();
        const journal = JSON.parse(fs.readFileSync(join(root, OPEN_JOURNAL), "utf8"));
        addFiles(root, { [OPEN_JOURNAL]: JSON.stringify({ ...journal, pid: process.ppid }) });
        expect(() => recoverWrites([root])).toThrow("is writing here");
        expect(snapshot(root)).toMatchObject(AFTER);
    });
});
