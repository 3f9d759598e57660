import { describeCases } from "../test/codemod/cases.js";
import metafunctions from "./metafunctions.js";

const DESTRUCTOR = "operator=: (virtual move this) = { }";
const DEFAULT = "operator=: (out this) = { }";
const COPY = "operator=: (out this, that) = { }";
const COMPARE = "operator<=>: (this, that) -> std::strong_ordering;";

describeCases("metafunctions", metafunctions, {
    changes: {
        "an interface": [
            `Shape: type = {\n    // Area.\n    area: (virtual this) -> double;\n\n    ${DESTRUCTOR}\n}`,
            "Shape: @interface type = {\n    // Area.\n    area: (this) -> double;\n}",
        ],
        "an interface as migration writes it": [
            "Shape: @cpp1_rule_of_zero @polymorphic_base <T> type = { grow: (virtual inout this, by: T); }",
            "Shape: @interface <T> type = { grow: (inout this, by: T); }",
        ],
        "a polymorphic base": [
            `Base: type = {\n    ${DESTRUCTOR}\n\n    id: int = 0;\n    f: (virtual this) = { }\n}`,
            "Base: @polymorphic_base type = {\n    id: int = 0;\n    f: (virtual this) = { }\n}",
        ],
        "one whose destructor does something": [
            "Base: type = { operator=: (virtual move this) = { g(); } }",
            "Base: @polymorphic_base type = { operator=: (virtual move this) = { g(); } }",
        ],
        "a value": [
            `Id: type = {\n    n: int = 0;\n\n    ${DEFAULT}\n    ${COPY}\n    ${COMPARE}\n\n    get: (this) -> int = n;\n}`,
            "Id: @value type = {\n    n: int = 0;\n\n    get: (this) -> int = n;\n}",
        ],
        "a value keeps what differs from the generated": [
            "Id: @copyable type = { n: int = 0; operator=: (implicit out this) = { } operator<=>: (this, that) -> std::weak_ordering = n <=> that.n; }",
            "Id: @weakly_ordered_value type = { n: int = 0; operator=: (implicit out this) = { } operator<=>: (this, that) -> std::weak_ordering = n <=> that.n; }",
        ],
        "the parts of a value": [
            "Id: @basic_value @ordered type = { n: int = 0; }",
            "Id: @value type = { n: int = 0; }",
        ],
    },
    leaves: {
        "a class with no virtual destructor": "Shape: type = { area: (virtual this) -> double; }",
        "a base that is copied": `Base: type = { ${DESTRUCTOR} ${COPY} f: (virtual this) = { } }`,
        "a value with no default constructor": `Id: type = { n: int = 0; ${COPY} ${COMPARE} }`,
        "a value with no order": `Id: type = { n: int = 0; ${DEFAULT} ${COPY} }`,
        "a value with a protected function": `Id: type = { ${DEFAULT} ${COPY} ${COMPARE} protected f: (this) = { } }`,
        "an aggregate": `Id: @cpp1_rule_of_zero type = { public n: int = 0; ${DEFAULT} ${COMPARE} }`,
        "an unknown metafunction": `Shape: @mine type = { f: (virtual this); ${DESTRUCTOR} }`,
        "a comment that would be lost":
            "Shape: type = { f: (virtual this); operator=: (virtual move this) = { /* why */ } }",
    },
});
