// Rewrites the Cpp2 of 2022 to 2024 as today's.
import { defineCodemod } from "../src/codemod/api.js";
import { braceIfVoid, giveBodyAnEquals } from "./upgrade/bodies.js";
import {
    noteLostAssignment,
    noteStruct,
    referenceResult,
    spacedOperator,
} from "./upgrade/meanings.js";
import { noteGroupMethod, renameInCpp1, renameInCpp2 } from "./upgrade/names.js";
import { constParameter, contract, forLoop, usingDirective } from "./upgrade/spellings.js";

export default defineCodemod({
    id: "upgrade",
    summary: "Rewrite older Cpp2 as today's, and report what needs a person",
    readsOldForms: true,
    visit: {
        SourceFile: renameInCpp2,
        Cpp1Section: renameInCpp1,
        Member: noteGroupMethod,
        FunctionDeclaration: (node, cx) =>
            void (giveBodyAnEquals(node, cx) || braceIfVoid(node, cx)),
        FunctionExpression: (node, cx) =>
            void (giveBodyAnEquals(node, cx) || braceIfVoid(node, cx)),
        Using: usingDirective,
        Contract: contract,
        Parameter: constParameter,
        For: forLoop,
        ReturnType: referenceResult,
        Binary: spacedOperator,
        TypeDeclaration(node, cx) {
            noteStruct(node, cx);
            noteLostAssignment(node, cx);
        },
    },
});
