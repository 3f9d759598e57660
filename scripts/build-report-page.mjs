// Bundles the script and the style sheet that every HTML report embeds.
import { build } from "esbuild";

await build({
    entryPoints: [
        { in: "src/report/page/main.ts", out: "report-page" },
        { in: "src/report/page/page.css", out: "report-page" },
    ],
    outdir: "dist",
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    logLevel: "warning",
});
