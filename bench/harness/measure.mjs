// Times one run of a command: wall clock, CPU and peak memory.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Node cannot ask what a child used, so GNU time does where it is installed. */
const GNU_TIME = ["/usr/bin/time", "gtime"].find((program) =>
    /GNU/.test(spawnSync(program, ["--version"], { encoding: "utf8" }).stdout ?? ""),
);

/** Extra certificates cost every Node process, and so the baseline, tens of milliseconds. */
const { NODE_EXTRA_CA_CERTS: _certificates, ...ENVIRONMENT } = process.env;

/**
 * `side` is `{ command: [program, ...args], cwd?, env?, input?, status?, before? }`. `before` runs
 * untimed, and `status` lists the exit codes that count as success. Times are in milliseconds and
 * memory is in bytes; CPU time and memory are undefined without GNU time.
 */
export async function measure(side) {
    await side.before?.();
    const folder = mkdtempSync(join(tmpdir(), "cpp2kit-usage-"));
    try {
        const usageFile = join(folder, "usage");
        const timer = GNU_TIME ? [GNU_TIME, "-q", "-f", "%U %S %M", "-o", usageFile] : [];
        const [program, ...args] = [...timer, ...side.command];
        const started = performance.now();
        const result = spawnSync(program, args, {
            cwd: side.cwd,
            env: { ...ENVIRONMENT, ...side.env },
            input: side.input ?? "",
            stdio: ["pipe", "ignore", "pipe"],
            maxBuffer: 1 << 28,
        });
        const wall = performance.now() - started;
        if (!(side.status ?? [0]).includes(result.status)) {
            const cause = result.error?.message ?? String(result.stderr).slice(0, 2000);
            throw new Error(`${side.command.join(" ")} failed (${result.status}): ${cause}`);
        }
        if (!GNU_TIME) return { wall };
        const [user, system, kibibytes] = readFileSync(usageFile, "utf8").split(" ").map(Number);
        return { wall, cpu: (user + system) * 1000, memory: kibibytes * 1024 };
    } finally {
        rmSync(folder, { recursive: true, force: true });
    }
}
