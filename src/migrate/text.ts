import { resolve } from "node:path";
import { assertNoLoneCarriageReturn, encode, PLAIN_UTF8 } from "../text/encoding.js";
import { reportFiles } from "./report.js";
import { Session, type SessionOptions } from "./session.js";
import type { UnitReport } from "./types.js";
import { parseStage, verified } from "./verify/index.js";
import { Lowerings } from "./verify/lowering.js";
import { viewsOf } from "./views.js";

export interface MigrateTextOptions extends Omit<
    SessionOptions,
    "includeDirs" | "defines" | "largeSize"
> {
    /** Its extension says what the text is: a source file or a header, C++ or mixed. */
    fileName?: string;
    /** `none` shows what the rules made even if our compiler rejects it. The default is `parse`. */
    verify?: "parse" | "none";
}

export interface MigratedText {
    /** The input itself when nothing converts. */
    text: string;
    units: UnitReport[];
}

/** Migrates one file in memory. */
export async function migrateText(
    text: string,
    options: MigrateTextOptions = {},
): Promise<MigratedText> {
    const path = resolve(options.fileName ?? "input.cpp");
    const body = text.replace(/^\ufeff/, "");
    const source = { path, text: body, bytes: encode(text), encoding: PLAIN_UTF8, isTarget: true };
    assertNoLoneCarriageReturn(source);
    const session = await Session.open(await viewsOf(source), options);
    const isRaw = options.verify === "none";
    const drafts = isRaw
        ? session.layOut().drafts
        : await verified(session, [parseStage(session, new Lowerings())]);
    const [report] = reportFiles(session, drafts, () => (isRaw ? [] : ["parse"]));
    return { text: drafts[0]?.text ?? text, units: report!.units };
}
