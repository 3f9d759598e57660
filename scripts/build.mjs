// Bundles the commands and the library into dist/.
import { copyFileSync, existsSync, rmSync } from "node:fs";
import { build } from "esbuild";

const entryPoints = {
    cpp2: "src/cli/cpp2.ts",
    cpp2c: "src/cli/cpp2c.ts",
    cpp2fmt: "src/cli/cpp2fmt.ts",
    index: "src/index.ts",
    prettier: "src/format/prettier-plugin.ts",
};

rmSync("dist", { recursive: true, force: true });
await build({
    entryPoints: Object.fromEntries(
        Object.entries(entryPoints).filter(([, file]) => existsSync(file)),
    ),
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    logLevel: "warning",
});
copyFileSync("node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm", "dist/tree-sitter-cpp.wasm");
