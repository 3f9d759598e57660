import { dirname, resolve } from "node:path";
import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { InputError } from "../text/diagnostics.js";
import { LineMap } from "../text/line-map.js";
import { didYouMean } from "../text/suggest.js";
import { CONFIG_SCHEMA, CONFIG_VERSION, type Config, type Setting } from "./schema.js";

/** Reads the text of a cpp2.json, which may have comments and trailing commas. */
export function parseConfig(text: string, path: string): Config {
    const reader = new ConfigReader(text, path);
    const { format = {}, migrate = {} } = reader.read();
    return { path: resolve(path), format, migrate };
}

class ConfigReader {
    constructor(
        private readonly text: string,
        private readonly path: string,
    ) {}

    read(): Partial<Config> {
        const root = this.parse();
        if (!root) return {};
        // A newer file is told apart first: its other settings would only read as typos.
        const version = root.children?.find((entry) => entry.children?.[0]?.value === "version");
        const number = version?.children?.[1];
        if (number?.type === "number" && number.value > CONFIG_VERSION) {
            this.fail(
                number,
                `version ${number.value} needs a newer cpp2kit; this one reads version ${CONFIG_VERSION}`,
            );
        }
        return this.value(root, CONFIG_SCHEMA, "") as Partial<Config>;
    }

    private parse(): Node | undefined {
        const errors: ParseError[] = [];
        let root: Node | undefined;
        try {
            root = parseTree(this.text, errors, {
                allowTrailingComma: true,
                allowEmptyContent: true,
            });
        } catch (error) {
            if (error instanceof RangeError)
                this.fail({ offset: 0 }, "the settings nest too deeply");
            throw error;
        }
        if (!errors[0]) return root;
        const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&");
        return this.fail(errors[0], `invalid JSON: ${cause.toLowerCase()}`);
    }

    private value(node: Node, setting: Setting, name: string): unknown {
        const expect = (isRight: boolean, wanted: string): void => {
            if (!isRight) this.fail(node, `${name ? `'${name}'` : "the file"} must be ${wanted}`);
        };
        switch (setting.type) {
            case "boolean":
                expect(node.type === "boolean", "true or false");
                return node.value;
            case "string":
            case "path":
                expect(node.type === "string", "a string");
                return setting.type === "path"
                    ? resolve(dirname(this.path), node.value)
                    : node.value;
            case "strings":
            case "paths": {
                expect(node.type === "array", "a list of strings");
                const type = setting.type === "paths" ? "path" : "string";
                return node.children!.map((item, at) =>
                    this.value(item, { type }, `${name}[${at}]`),
                );
            }
            case "integer": {
                const { min, max } = setting;
                const fits = Number.isInteger(node.value) && node.value >= min && node.value <= max;
                expect(
                    fits,
                    min === max ? `the number ${min}` : `a whole number from ${min} to ${max}`,
                );
                return node.value;
            }
            case "choice": {
                const hint = didYouMean(String(node.value), setting.values);
                expect(
                    setting.values.includes(node.value),
                    `one of ${setting.values.join(", ")}${hint}`,
                );
                return node.value;
            }
            case "section":
                expect(node.type === "object", "an object");
                return this.section(node, setting.settings, name ? `${name}.` : "");
        }
    }

    private section(node: Node, settings: Record<string, Setting>, prefix: string): object {
        const values: Record<string, unknown> = {};
        for (const property of node.children!) {
            const [keyNode, valueNode] = property.children as [Node, Node];
            const key: string = keyNode.value;
            if (!Object.hasOwn(settings, key)) {
                this.fail(keyNode, `unknown setting '${prefix}${key}'${hintFor(key, settings)}`);
            }
            if (Object.hasOwn(values, key)) this.fail(keyNode, `'${prefix}${key}' is set twice`);
            values[key] = this.value(valueNode, settings[key]!, prefix + key);
        }
        return values;
    }

    private fail({ offset }: { offset: number }, reason: string): never {
        const { line, column } = new LineMap(this.text).positionAt(offset);
        throw new InputError(`${this.path}:${line}:${column}`, reason);
    }
}

/** A near miss among the siblings, or else the section that the setting belongs in. */
function hintFor(key: string, siblings: Record<string, Setting>): string {
    const near = didYouMean(key, Object.keys(siblings));
    if (near || CONFIG_SCHEMA.type !== "section") return near;
    for (const [name, section] of Object.entries(CONFIG_SCHEMA.settings)) {
        if (section.type === "section" && Object.hasOwn(section.settings, key)) {
            return ` (it belongs in the '${name}' section)`;
        }
    }
    return `; the settings here are ${Object.keys(siblings)
        .filter((name) => name !== "$schema")
        .join(", ")}`;
}
