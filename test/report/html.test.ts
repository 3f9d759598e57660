import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { renderResult } from "../../src/report/index.js";
import { findProgram } from "../../src/system/command-line.js";
import { MARKUP, sampleResult } from "./sample.js";

const executablePath = [process.env.CHROMIUM ?? "chromium", "chromium-browser", "google-chrome"]
    .map((name) => findProgram(name))
    .find(Boolean);

describe.runIf(executablePath)("the HTML report in Chromium", () => {
    let browser;
    beforeAll(async () => {
        browser = await chromium.launch({
            executablePath,
            args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"],
        });
    });
    afterAll(() => browser?.close());

    /** Also holds the page to loading nothing else and logging no error. */
    async function open(result = sampleResult(), options = {}) {
        const file = join(result.root, "report.html");
        writeFileSync(file, renderResult(result, "html"));
        const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, ...options });
        const problems = [];
        page.on("pageerror", (error) => problems.push(error.message));
        page.on("console", (message) => problems.push(message.text()));
        page.on(
            "request",
            (request) => request.isNavigationRequest() || problems.push(request.url()),
        );
        onTestFinished(async () => {
            await page.close();
            expect(problems).toEqual([]);
        });
        await page.goto(pathToFileURL(file).href);
        return page;
    }

    async function choose(page, path) {
        await page.getByTitle(path, { exact: true }).click();
        await page.locator(".file > header", { hasText: path }).waitFor();
    }

    const texts = (page, selector) => page.locator(selector).allTextContents();

    it("shows declarations side by side and highlighted, with source text as text", async () => {
        const page = await open();
        expect(await texts(page, ".entry")).toEqual([
            "inc/52%",
            "node.h52%",
            "src/71%",
            "node.cpp100%",
            "très vieux.cpp0%",
        ]);
        await choose(page, "inc/node.h");
        const [left, right] = await Promise.all(
            ["struct Node {", "Node: @struct type = {"].map((text) =>
                page.locator(".line", { hasText: text }).boundingBox(),
            ),
        );
        expect(right.y).toBe(left.y);
        expect(right.x).toBeGreaterThanOrEqual(left.x + left.width);
        expect(await texts(page, ".converted .result .keyword")).toEqual([
            "type",
            "this",
            "return",
        ]);
        expect(await texts(page, ".comment")).toEqual([`// ${MARKUP}`, `// ${MARKUP}`]);

        await choose(page, "src/très vieux.cpp");
        expect(await page.locator(".finding").textContent()).toContain(MARKUP);
        expect(await texts(page, ".marked")).toEqual(["    goto end;"]);
        expect(await page.locator("img").count()).toBe(0);
    });

    it("filters by the chart, by outcome and by name", async () => {
        const page = await open();
        const shown = async () => [
            await texts(page, "a.entry .name"),
            await texts(page, ".row h3 code"),
        ];
        expect(await texts(page, ".bar")).toEqual(["goto12 tokens", "bit-field10 tokens"]);
        await page.locator(".bar", { hasText: "bit-field" }).click();
        expect(await shown()).toEqual([["node.h"], ["Flags"]]);
        await page.getByRole("button", { name: "Relaxed" }).click();
        expect(await shown()).toEqual([["node.cpp"], ["twice"]]);
        await page.getByRole("button", { name: "All" }).click();
        await page.getByLabel("Search").fill("JUMP");
        expect(await shown()).toEqual([["très vieux.cpp"], ["jump<T|U>"]]);
        await page.getByLabel("Search").fill("nothing has this name");
        expect(await page.locator(".pane").textContent()).toContain("No declaration matches");
    });

    it("follows the system's theme, can switch, and fits a phone", async () => {
        const page = await open(sampleResult(), {
            colorScheme: "dark",
            viewport: { width: 390, height: 800 },
        });
        const red = () =>
            page.evaluate(() =>
                Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)),
            );
        expect(await red()).toBeLessThan(50);
        await page.getByRole("button", { name: "Light theme" }).click();
        expect(await red()).toBeGreaterThan(200);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    });

    it("keeps its document small with 500 files, one of them huge", async () => {
        const result = { ...sampleResult(), files: [], changes: [] };
        for (let n = 0; n < 500; n++) {
            const path = join(result.root, `lib${n % 20}/file${n}.cpp`);
            const ranges = Array.from({ length: n === 0 ? 5000 : 20 }, (_, at) => ({
                file: path,
                first: at + 1,
                last: at + 1,
            }));
            const version = (name, spell) => ({
                path: name,
                bytes: Buffer.from(ranges.map(({ first }) => spell(first)).join("\n")),
            });
            const units = ranges.map((range) => ({
                name: `v${range.first}`,
                kind: "variable",
                outcome: "converted",
                tokens: 5,
                guards: [],
                relaxations: [],
                checks: [],
                ranges: [range],
                result: { ...range, file: `${path}2` },
            }));
            result.files.push({
                path,
                migratedPath: `${path}2`,
                units,
                tokensBefore: 100,
                tokensLeft: 0,
                notes: [],
            });
            result.changes.push({
                before: version(path, (k) => `int v${k} = ${n};`),
                after: version(`${path}2`, (k) => `v${k}: int = ${n};`),
            });
        }
        const page = await open(result);
        expect(await page.locator("a.entry").count()).toBe(500);
        expect(await page.locator("*").count()).toBeLessThan(6000);
        await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
        await page.getByText("v100: int = 0;").waitFor();
        await choose(page, "lib19/file499.cpp");
        expect((await texts(page, ".result .line")).at(-1)).toBe("v20: int = 499;");
    });
});
