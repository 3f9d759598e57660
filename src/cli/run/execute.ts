import { spawn } from "node:child_process";
import { constants } from "node:os";
import { fileError } from "../../system/errors.js";

/**
 * Runs a program on our own terminal, with no time limit, and gives its exit status: as in a shell,
 * 128 plus the signal's number if a signal ended it.
 */
export function execute(
    program: string,
    args: readonly string[],
    name: string,
): Promise<{ status: number; signal?: string }> {
    return new Promise((resolve, reject) => {
        const child = spawn(program, args, { argv0: name, stdio: "inherit" });
        // The terminal sends Ctrl-C to the program itself, which may handle it and go on.
        const wait = (): void => {};
        const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
        const listen = (method: "on" | "off"): void => {
            process[method]("SIGINT", wait);
            process[method]("SIGTERM", forward);
            process[method]("SIGHUP", forward);
        };
        listen("on");
        child.on("error", (error) => {
            listen("off");
            reject(fileError(name, error, "run"));
        });
        child.on("exit", (status, signal) => {
            listen("off");
            resolve(
                signal
                    ? { status: 128 + constants.signals[signal], signal }
                    : { status: status ?? 0 },
            );
        });
    });
}
