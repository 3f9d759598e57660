// Bundles the commands and the library into dist/.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
    copyFileSync,
    existsSync,
    readdirSync,
    readFileSync,
    rmSync,
    writeFileSync,
} from "node:fs";
import { build } from "esbuild";

/** These share chunks, so a user's rule and the `cpp2` that loads it see one copy of the library. */
const MODULES = {
    cpp2: "src/cli/cpp2.ts",
    index: "src/index.ts",
    prettier: "src/format/prettier-plugin.ts",
    testing: "src/testing.ts",
    "migrate-worker": "src/migrate/worker.ts",
    "format-worker": "src/cli/fmt/worker.ts",
};

/** Builds and hooks run these once a file, so they start from V8's bytecode: see launcher.cjs. */
const CACHED_COMMANDS = {
    cpp2c: "src/cli/cpp2c.ts",
    cpp2fmt: "src/cli/cpp2fmt.ts",
};

/** Packages that a short run needs. Finding one in node_modules costs more than running it. */
const BUNDLED_PACKAGES = /^(prettier\/doc|picocolors|jsonc-parser|commander)$/;

const common = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };
const present = (entries) => Object.entries(entries).filter(([, file]) => existsSync(file));

const otherPackagesExternal = {
    name: "other-packages-external",
    setup(esbuild) {
        if (esbuild.initialOptions.format === "cjs") {
            esbuild.onResolve({ filter: /^yaml$/ }, () => ({ path: "./yaml.cjs", external: true }));
        }
        esbuild.onResolve({ filter: /^[^.]/ }, ({ path, kind }) =>
            kind === "entry-point" || BUNDLED_PACKAGES.test(path) ? undefined : { external: true },
        );
    },
};

async function buildCachedCommand(name, entry) {
    const { outputFiles } = await build({
        ...common,
        entryPoints: [entry],
        format: "cjs",
        write: false,
        minify: true,
        legalComments: "none",
        mainFields: ["module", "main"],
        plugins: [otherPackagesExternal],
        define: { "import.meta.url": "bundleUrl" },
    });
    // Code from a cache has no `import()` of its own, so the launcher lends its one. That
    // starts the ES module loader, which Node's own modules can do without.
    const code = outputFiles[0].text
        .replace(/^#!.*/, "")
        .replace(/\bimport\(("node:[\w/]+")\)/g, "Promise.resolve(require($1))")
        .replace(/(?<![\w$."'`])import\(/g, "__lentImport(");
    const bundle = `(function (require, __lentImport, bundleUrl) {${code}\n})`;
    const stem = `${name}-${createHash("sha256").update(bundle).digest("hex").slice(0, 8)}`;
    writeFileSync(`dist/${stem}.bundle`, bundle);

    const launcher = readFileSync("scripts/launcher.cjs", "utf8").replace("BUNDLE_STEM", stem);
    writeFileSync(`dist/${name}.cjs`, launcher, { mode: 0o755 });
    // The first run writes the cache.
    spawnSync(process.execPath, [`dist/${name}.cjs`, "--version"]);
}

rmSync("dist", { recursive: true, force: true });
await build({
    ...common,
    entryPoints: Object.fromEntries(present(MODULES)),
    outdir: "dist",
    splitting: true,
    format: "esm",
    mainFields: ["module", "main"],
    plugins: [otherPackagesExternal],
    // The bundled CommonJS packages ask for Node's own modules with `require`.
    banner: {
        js: 'import { createRequire as __newRequire } from "node:module"; const require = __newRequire(import.meta.url);',
    },
});
// It is 70 files as published, and most runs do not need it at all.
await build({ ...common, entryPoints: ["yaml"], outfile: "dist/yaml.cjs", minify: true });
for (const [name, entry] of present(CACHED_COMMANDS)) await buildCachedCommand(name, entry);
const notice = (name) => {
    const file = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8")}`;
};
const copied = ["commander", "prettier", "picocolors", "jsonc-parser", "yaml", "tree-sitter-cpp"];
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", copied.map(notice).join("\n\n"));
copyFileSync("node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm", "dist/tree-sitter-cpp.wasm");
