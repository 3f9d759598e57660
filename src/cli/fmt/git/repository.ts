/** The git plumbing behind `--staged` and `--since`. */
import { devNull } from "node:os";
import { join, resolve } from "node:path";
import type { RunResult } from "../../../system/process.js";
import { runProcess } from "../../../system/process.js";
import { InputError } from "../../../text/diagnostics.js";

/** An added or changed regular file. */
export interface Entry {
    /** From the top of the repository, as git spells it. */
    name: string;
    mode: string;
    /** The objects that hold the old and the new content; all zeros where there is none. */
    oldId: string;
    newId: string;
}

/** A repository can name programs for git to run; a formatter needs none of them. */
const NO_PROGRAMS = ["-c", "core.fsmonitor=false", "-c", `core.hooksPath=${devNull}`];
const LISTING = ["--raw", "-z", "--no-abbrev", "--no-ext-diff", "--no-textconv", "--no-relative"];

export class Repository {
    private constructor(readonly root: string) {}

    static async open(): Promise<Repository> {
        const { ok, stdout } = await git(["rev-parse", "--show-cdup"]);
        if (!ok) throw new InputError(process.cwd(), "--staged and --since need a git repository");
        return new Repository(resolve(stdout.toString().trim()));
    }

    pathOf(name: string): string {
        return join(this.root, name);
    }

    /** Where the current branch left `ref`, so that later work on `ref` does not count as ours. */
    async forkPoint(ref: string): Promise<string> {
        const commit = await git(["rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`]);
        if (!commit.ok) throw new InputError(ref, "git knows no such commit, branch or tag");
        const id = commit.stdout.toString().trim();
        const base = await git(["merge-base", id, "HEAD"]);
        return base.ok ? base.stdout.toString().trim() : id;
    }

    /** `against` is what `git diff` compares, such as `--cached`. */
    async changes(against: string[], paths: readonly string[]): Promise<Entry[]> {
        const filter = ["--find-renames", "--diff-filter=AMRT"];
        const listing = await output(["diff", ...LISTING, ...filter, ...against, "--", ...paths]);
        const fields = listing.toString().split("\0");
        const entries: Entry[] = [];
        for (let at = 0; at < fields.length - 1; at++) {
            const [, mode = "", oldId = "", newId = "", status] = fields[at]!.split(" ");
            at += status!.startsWith("R") ? 2 : 1;
            if (mode.startsWith("100")) entries.push({ name: fields[at]!, mode, oldId, newId });
        }
        return entries;
    }

    async untracked(paths: readonly string[]): Promise<string[]> {
        const options = ["-z", "--others", "--exclude-standard", "--full-name"];
        const listing = await output([
            "ls-files",
            ...options,
            "--",
            ...(paths.length ? paths : [":/"]),
        ]);
        return listing.toString().split("\0").slice(0, -1);
    }

    /** The content of each object that exists. */
    async read(ids: readonly string[]): Promise<Map<string, Buffer>> {
        const batch = await output(["cat-file", "--batch"], ids.map((id) => `${id}\n`).join(""));
        const contents = new Map<string, Buffer>();
        for (let at = 0; at < batch.length;) {
            const start = batch.indexOf("\n", at) + 1;
            const [id, , size] = batch.toString("latin1", at, start - 1).split(" ");
            at = start;
            if (size === undefined) continue;
            contents.set(id!, batch.subarray(start, start + Number(size)));
            at += Number(size) + 1;
        }
        return contents;
    }

    /** Replaces the staged content of files, all at once. */
    async stage(files: readonly { entry: Entry; bytes: Uint8Array }[]): Promise<void> {
        let lines = "";
        for (const { entry, bytes } of files) {
            const id = await output(["hash-object", "-w", "--no-filters", "--stdin"], bytes);
            lines += `${entry.mode} ${id.toString().trim()}\t${entry.name}\0`;
        }
        await output(["update-index", "-z", "--index-info"], lines);
    }
}

export function git(args: string[], input?: string | Uint8Array): Promise<RunResult> {
    return runProcess("git", [...NO_PROGRAMS, ...args], { input, maxOutputBytes: 2 ** 30 });
}

async function output(args: string[], input?: string | Uint8Array): Promise<Buffer> {
    const { ok, stdout, stderr } = await git(args, input);
    if (ok) return stdout;
    throw new InputError(`git ${args[0]}`, stderr.toString().split("\n")[0] || "it failed");
}
