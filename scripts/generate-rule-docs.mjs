// Writes docs/rules.md from the rules' own metadata. Run it as `npm run docs`, which builds first.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";

const page = execFileSync(process.execPath, ["dist/cpp2.js", "explain", "--markdown"]);
writeFileSync("docs/rules.md", page);
