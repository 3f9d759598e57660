import { InputError } from "../text/diagnostics.js";

const CAUSES: Record<string, string> = {
    EACCES: "permission denied",
    EBUSY: "another program is using the file",
    EDQUOT: "the disk quota is used up",
    EEXIST: "the file already exists",
    EFBIG: "the file is larger than the system allows",
    EIO: "the disk reported an input/output error",
    EISDIR: "this is a folder, not a file",
    ELOOP: "its symbolic links form a loop",
    EMFILE: "too many files are open",
    ENAMETOOLONG: "the name is too long",
    ENOENT: "no such file or folder",
    ENOSPC: "the disk is full",
    ENOTDIR: "a part of the path is not a folder",
    EPERM: "permission denied",
    EROFS: "the file system is read-only",
};

/** The `ENOENT`-style code of a failed system call. */
export function errorCode(error: unknown): string | undefined {
    return error instanceof Error && "syscall" in error
        ? (error as NodeJS.ErrnoException).code
        : undefined;
}

/** A failed system call as an `InputError` in plain words; any other error comes back as it is. */
export function fileError(path: string, error: unknown, action?: string): unknown {
    const code = errorCode(error);
    if (code === undefined) return error;
    const cause = CAUSES[code] ?? (error as Error).message;
    return new InputError(path, action ? `cannot ${action}: ${cause}` : cause);
}
