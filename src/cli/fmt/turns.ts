/** `xargs -P` and hook runners start several of us in one folder, which holds one journal at a time. */
import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { errorCode } from "../../system/errors.js";
import { holds } from "../../system/write.js";

const RETRY_MS = 20;
/** Process ids are reused, so a lock this old counts as abandoned whoever seems to hold it. */
const LONGEST_TURN_MS = 60_000;

/** Runs `work` while no other cpp2fmt of this user does. Without a lock, the journal still refuses. */
export async function takingTurns<T>(work: () => T | Promise<T>): Promise<T> {
    const lock = join(tmpdir(), `cpp2fmt-${process.getuid?.() ?? "user"}.lock`);
    const isHeld = await acquire(lock);
    try {
        return await work();
    } finally {
        if (isHeld) rmSync(lock, { force: true });
    }
}

async function acquire(lock: string): Promise<boolean> {
    for (const deadline = Date.now() + 2 * LONGEST_TURN_MS; ;) {
        try {
            if (isAbandoned(lock)) rmSync(lock, { force: true });
            writeFileSync(lock, String(process.pid), { flag: "wx" });
            return true;
        } catch (error) {
            if (errorCode(error) !== "EEXIST" || Date.now() > deadline) return false;
            await setTimeout(RETRY_MS);
        }
    }
}

function isAbandoned(lock: string): boolean {
    let holder = "";
    try {
        if (Math.abs(Date.now() - statSync(lock).mtimeMs) > LONGEST_TURN_MS) return true;
        holder = readFileSync(lock, "utf8");
        // It is empty for a moment after it is made.
        if (holder !== "") process.kill(Number(holder), 0);
        return false;
    } catch (error) {
        // The holder may have ended in good order just now, and another taken its place.
        return errorCode(error) === "ESRCH" && holds(lock, Buffer.from(holder));
    }
}
