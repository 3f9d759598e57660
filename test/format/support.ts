import { join } from "node:path";
import { expect } from "vitest";
import { formatCpp2 } from "../../src/format/index.js";
import { packageRoot } from "../../src/text/package-root.js";
import { run } from "../support/cxx.js";

export const cpp2fmtScript = join(packageRoot(), "dist", "cpp2fmt.cjs");

export function cpp2fmt(cwd, args, { env = {}, ...options } = {}) {
    const fullEnv = { ...process.env, FORCE_COLOR: "", NO_COLOR: "", ...env };
    return run(process.execPath, [cpp2fmtScript, ...args], { cwd, env: fullEnv, ...options });
}

/** A template literal without its first line and common indentation. */
export function text(strings) {
    const lines = strings.raw[0].split("\n").slice(1);
    const margin = lines[0].search(/\S/);
    return lines.map((line) => line.slice(margin).trimEnd()).join("\n");
}

/** Also checks that the result is a fixed point, and that CRLF makes no difference. */
export function expectFormat(source, expected, style) {
    const crlf = (lines) => lines.replaceAll("\n", "\r\n");
    expect(formatCpp2(source, style)).toBe(expected);
    expect(formatCpp2(expected, style)).toBe(expected);
    if (source.includes("\n")) expect(formatCpp2(crlf(source), style)).toBe(crlf(expected));
}

/** Formats statements as the body of a function. */
export function expectBody(source, expected, style) {
    const wrap = (body) => `f: () = {\n${body.trimEnd().replace(/^(?=.)/gm, "    ")}\n}\n`;
    expectFormat(wrap(source), wrap(expected), style);
}

const GIT_ENVIRONMENT = {
    GIT_AUTHOR_NAME: "test",
    GIT_AUTHOR_EMAIL: "test@example.invalid",
    GIT_COMMITTER_NAME: "test",
    GIT_COMMITTER_EMAIL: "test@example.invalid",
    GIT_CONFIG_GLOBAL: "",
    GIT_CONFIG_NOSYSTEM: "1",
};

export const gitEnvironment = { ...process.env, ...GIT_ENVIRONMENT };

export async function git(cwd, ...args) {
    const { status, stdout, stderr } = await run("git", args, { cwd, env: gitEnvironment });
    if (status !== 0) throw new Error(`git ${args.join(" ")}: ${stdout}${stderr}`);
    return stdout;
}
