export const CPP_SOURCE_EXTENSIONS = [".cpp", ".cc", ".cxx", ".c++", ".cp"];
export const CPP_HEADER_EXTENSIONS = [".h", ".hpp", ".hh", ".hxx", ".h++"];
export const CPP_EXTENSIONS = [...CPP_SOURCE_EXTENSIONS, ...CPP_HEADER_EXTENSIONS];
export const CPP2_EXTENSIONS = [".cpp2", ".h2"];

export type FileKind = "cpp-source" | "cpp-header" | "cpp2-source" | "cpp2-header";

/** The extension in lower case, with its dot. `x.C` is C++ where `x.c` is C, so it counts as `.cc`. */
export function extensionOf(path: string): string {
    const extension = /\.[^./\\]*$/.exec(path)?.[0] ?? "";
    return extension === ".C" ? ".cc" : extension.toLowerCase();
}

export function fileKind(path: string): FileKind | undefined {
    const extension = extensionOf(path);
    if (extension === ".cpp2") return "cpp2-source";
    if (extension === ".h2") return "cpp2-header";
    if (CPP_SOURCE_EXTENSIONS.includes(extension)) return "cpp-source";
    return CPP_HEADER_EXTENSIONS.includes(extension) ? "cpp-header" : undefined;
}
