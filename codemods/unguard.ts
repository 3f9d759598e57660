// A guard is a spelling that only keeps C++'s behaviour. Once the code around it has changed, or
// its types are written out, the plain spelling may do the same.
import { defineCodemod } from "../src/codemod/api.js";
import {
    discardOfNothing,
    keptCapture,
    memberCall,
    oldValue,
    sameTypeCast,
} from "./unguard/calls.js";
import { comparison, promotion, subscript } from "./unguard/checks.js";
import { dropPins } from "./unguard/pins.js";
import { escapedDollar, escapedName, mutableHandler, pointerTrait } from "./unguard/spellings.js";

export default defineCodemod({
    id: "unguard",
    summary: "Drop the guards of a migration that are no longer needed",
    visit: {
        ObjectDeclaration(node, cx) {
            dropPins(node, cx);
            pointerTrait(node, cx);
        },
        Parameter(node, cx) {
            dropPins(node, cx);
            pointerTrait(node, cx);
        },
        Call(node, cx) {
            [comparison, subscript, oldValue, sameTypeCast, memberCall].some((drop) =>
                drop(node, cx),
            );
        },
        ExpressionStatement(node, cx) {
            discardOfNothing(node, cx);
            keptCapture(node, cx);
        },
        Prefix: promotion,
        Handler: mutableHandler,
        NamePart: escapedName,
        StringPiece: escapedDollar,
    },
});
