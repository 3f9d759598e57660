import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
    decode,
    detectLineEnd,
    displayable,
    encode,
    hasRawBytes,
} from "../../src/text/encoding.js";
import { extensionOf, fileKind } from "../../src/text/file-kinds.js";

const SOURCE = 'auto größe = "日本語 😀"; // naïve\r\n';
const utf16be = (text) => Buffer.from(text, "utf16le").swap16();

describe("decode", () => {
    it.each([
        ["utf-8", false, Buffer.from(SOURCE)],
        ["utf-8", true, Buffer.from(`\ufeff${SOURCE}`)],
        ["utf-16le", true, Buffer.from(`\ufeff${SOURCE}`, "utf16le")],
        ["utf-16be", true, utf16be(`\ufeff${SOURCE}`)],
        ["utf-16le", false, Buffer.from(SOURCE, "utf16le")],
        ["utf-16be", false, utf16be(SOURCE)],
    ])("reads %s (BOM: %s) and writes it back", (charset, bom, bytes) => {
        const { text, encoding } = decode(bytes);
        expect({ text, encoding }).toEqual({ text: SOURCE, encoding: { charset, bom } });
        expect(encode(text, encoding)).toEqual(bytes);
    });

    it("carries a legacy byte beside real UTF-8", () => {
        const { text } = decode(Buffer.concat([Buffer.from("é💀"), Buffer.from([0xe9, 0x41])]));
        expect(text).toBe("é💀\udce9A");
        expect(hasRawBytes(text)).toBe(true);
        expect(displayable(text)).toBe("é💀\ufffdA");
    });

    it("does not take half of an emoji for a carried byte", () => {
        expect("💀".charCodeAt(1)).toBe(0xdc80);
        expect(hasRawBytes("💀")).toBe(false);
    });

    it("gives back any bytes unchanged", () => {
        const tricky = fc.constantFrom(
            0xc0,
            0xc2,
            0xe0,
            0xed,
            0xa0,
            0xb2,
            0xf0,
            0xf4,
            0x90,
            0x80,
            0x5c,
        );
        const bytes = fc.array(fc.oneof(tricky, fc.integer({ min: 1, max: 255 })), {
            size: "medium",
        });
        const survives = (list) => {
            const original = Buffer.from([0x20, ...list]);
            const { text, encoding } = decode(original);
            return encode(text, encoding).equals(original);
        };
        fc.assert(fc.property(bytes, survives), { seed: 1, numRuns: 2000 });
    });

    it.each([
        [[0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0], /^x\.cpp: .*binary/],
        [[0xff, 0xfe, 0, 0, 0x61, 0, 0, 0], /^x\.cpp: UTF-32/],
        [[0xff, 0xfe, 0x61, 0, 0x62], /^x\.cpp: .*cut off/],
    ])("refuses what is not text (%#)", (bytes, message) => {
        expect(() => decode(Buffer.from(bytes), "x.cpp")).toThrow(message);
    });

    it("reads an empty file", () => {
        expect(decode(Buffer.alloc(0)).text).toBe("");
    });
});

it("finds the line end that most lines use", () => {
    expect(["a\r\nb\r\nc\n", "a\r\nb\nc\n", "a"].map(detectLineEnd)).toEqual(["\r\n", "\n", "\n"]);
});

it("knows files by their extension in any case", () => {
    const names = ["a.CPP", "a.C", "a.Hpp", "a.CPP2", "a.H2", "a.c", "v1.h/README"];
    const kinds = [
        "cpp-source",
        "cpp-source",
        "cpp-header",
        "cpp2-source",
        "cpp2-header",
        undefined,
        undefined,
    ];
    expect(names.map(fileKind)).toEqual(kinds);
    expect(extensionOf("dir.d\\file")).toBe("");
});
