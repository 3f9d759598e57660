import { isUtf8 } from "node:buffer";
import { InputError } from "./diagnostics.js";

/**
 * How a file was saved. `utf-8` also stands for legacy code pages such as Latin-1 and Shift-JIS:
 * those do not always survive decoding and encoding, so their bytes are carried through instead.
 */
export interface Encoding {
    charset: "utf-8" | "utf-16le" | "utf-16be";
    bom: boolean;
}

export interface Decoded {
    /** Without the BOM; line ends as saved. A byte that is not UTF-8 is the lone surrogate U+DC00 + byte. */
    text: string;
    encoding: Encoding;
}

export const PLAIN_UTF8: Encoding = { charset: "utf-8", bom: false };

const RAW_BYTE_BASE = 0xdc00;
// Under the `u` flag the halves of a surrogate pair do not match.
const RAW_BYTE = /[\udc80-\udcff]/u;
const RAW_BYTE_RUNS = /([\udc80-\udcff]+)/u;

/** Throws an `InputError` that names `fileName` when the bytes are not text. */
export function decode(bytes: Uint8Array, fileName = "<input>"): Decoded {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const encoding = detectEncoding(buffer, fileName);
    const text =
        encoding.charset === "utf-8"
            ? decodeBytes(buffer.subarray(encoding.bom ? 3 : 0))
            : decodeUtf16(buffer.subarray(encoding.bom ? 2 : 0), encoding, fileName);
    if (text.includes("\0")) {
        throw new InputError(
            fileName,
            "this is a binary file (it holds NUL bytes), not source text",
        );
    }
    return { text, encoding };
}

/** The inverse of `decode`, byte for byte. */
export function encode(text: string, encoding: Encoding = PLAIN_UTF8): Buffer {
    const marked = encoding.bom ? `\ufeff${text}` : text;
    if (encoding.charset !== "utf-8") {
        const units = Buffer.from(marked, "utf16le");
        return encoding.charset === "utf-16be" ? units.swap16() : units;
    }
    if (!hasRawBytes(marked)) return Buffer.from(marked, "utf8");
    // Latin-1 keeps the low byte of each unit, which for a carried byte is the byte itself.
    const parts = marked.split(RAW_BYTE_RUNS);
    return Buffer.concat(parts.map((part, at) => Buffer.from(part, at % 2 ? "latin1" : "utf8")));
}

/** Whether the text carries bytes of a legacy code page. */
export function hasRawBytes(text: string): boolean {
    return RAW_BYTE.test(text);
}

/** For JSON, HTML and messages, which must be Unicode: a carried byte shows as U+FFFD. */
export function displayable(text: string): string {
    return text.replace(/\p{Surrogate}/gu, "\ufffd");
}

export function describeEncoding({ charset, bom }: Encoding): string {
    if (charset === "utf-8") return bom ? "UTF-8 with a BOM" : "UTF-8";
    return charset.toUpperCase();
}

/** The line end that most lines use. */
export function detectLineEnd(text: string): "\n" | "\r\n" {
    let balance = 0;
    for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) {
        balance += text[at - 1] === "\r" ? 1 : -1;
    }
    return balance > 0 ? "\r\n" : "\n";
}

/** C++ compilers end a line, and so a `//` comment, at a lone carriage return. cppfront does not. */
export function assertNoLoneCarriageReturn({ path, text }: { path: string; text: string }): void {
    const at = text.search(/\r[^\r\n]/);
    if (at === -1) return;
    const line = text.slice(0, at).split("\n").length;
    throw new InputError(
        path,
        `line ${line} ends in a lone carriage return, which cppfront misreads; save the file with LF or CRLF line ends`,
    );
}

function detectEncoding(bytes: Buffer, fileName: string): Encoding {
    const head = bytes.toString("hex", 0, 4);
    if (head === "fffe0000" || head === "0000feff") {
        throw new InputError(fileName, "UTF-32 is not supported; save the file as UTF-8");
    }
    if (head.startsWith("efbbbf")) return { charset: "utf-8", bom: true };
    if (head.startsWith("fffe")) return { charset: "utf-16le", bom: true };
    if (head.startsWith("feff")) return { charset: "utf-16be", bom: true };
    return { charset: unmarkedUtf16(bytes) ?? "utf-8", bom: false };
}

/** Source is mostly printable ASCII, so UTF-16 shows as such bytes alternating with zeros. */
function unmarkedUtf16(bytes: Buffer): Encoding["charset"] | undefined {
    const sample = bytes.subarray(0, 4096);
    if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
    const isText = (unit: number): boolean =>
        (unit >= 32 && unit < 127) || (unit >= 9 && unit <= 13);
    let little = 0;
    let big = 0;
    for (let at = 0; at < sample.length; at += 2) {
        if (isText(sample.readUInt16LE(at))) little++;
        if (isText(sample.readUInt16BE(at))) big++;
    }
    if (Math.max(little, big) <= sample.length / 4) return undefined;
    return little >= big ? "utf-16le" : "utf-16be";
}

function decodeUtf16(bytes: Buffer, { charset }: Encoding, fileName: string): string {
    if (bytes.length % 2 !== 0) {
        throw new InputError(fileName, "this UTF-16 file is cut off in the middle of a character");
    }
    return (charset === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
}

function decodeBytes(bytes: Buffer): string {
    if (isUtf8(bytes)) return bytes.toString("utf8");
    const parts: string[] = [];
    let validFrom = 0;
    for (let at = 0; at < bytes.length;) {
        const lead = bytes[at]!;
        const length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        if (length === 1 || isUtf8(bytes.subarray(at, at + length))) {
            at += length;
            continue;
        }
        parts.push(
            bytes.toString("utf8", validFrom, at),
            String.fromCharCode(RAW_BYTE_BASE + lead),
        );
        validFrom = ++at;
    }
    parts.push(bytes.toString("utf8", validFrom));
    return parts.join("");
}
