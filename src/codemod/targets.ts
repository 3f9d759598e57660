import type { MigrationResult } from "../migrate/types.js";
import { findFiles } from "../system/find-files.js";
import { InputError } from "../text/diagnostics.js";
import { extensionOf } from "../text/file-kinds.js";

type Errors = MigrationResult["errors"];

/** The files that the paths name or hold. A named file of another kind is an error. */
export async function findTargets(
    named: string[],
    extensions: readonly string[],
): Promise<{ paths: string[]; errors: Errors }> {
    const found = await findFiles(named, { extensions });
    const errors = found.errors.map(({ file, reason }) => ({ file, message: reason }));
    const fits = (path: string): boolean => extensions.includes(extensionOf(path));
    for (const file of found.files.filter((path) => !fits(path))) {
        errors.push({ file, message: `this codemod reads only ${extensions.join(" and ")} files` });
    }
    return { paths: found.files.filter(fits), errors };
}

/** One bad file does not stop the rest. */
export async function orReport(errors: Errors, work: () => unknown): Promise<void> {
    try {
        await work();
    } catch (error) {
        if (!(error instanceof InputError)) throw error;
        errors.push({ file: error.file, message: error.reason });
    }
}
