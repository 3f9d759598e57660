import type { Style } from "../style.js";
import type { ClangStyle } from "./clang-format.js";

/** The settings of clang-format that stand for ours. */
export function clangSettings({ indentWidth, useTabs, lineWidth }: Partial<Style>): object {
    return {
        ...(lineWidth !== undefined && { ColumnLimit: lineWidth }),
        ...(indentWidth !== undefined && { IndentWidth: indentWidth, TabWidth: indentWidth }),
        ...(useTabs !== undefined && { UseTab: useTabs ? "AlignWithSpaces" : "Never" }),
    };
}

/** As near to the Cpp2 style as clang-format gets. It moves whitespace and nothing else. */
export function defaultClangStyle(style: Style): ClangStyle {
    const settings = {
        BasedOnStyle: "LLVM",
        ...clangSettings(style),
        AccessModifierOffset: -style.indentWidth,
        ConstructorInitializerIndentWidth: style.indentWidth,
        ContinuationIndentWidth: style.indentWidth,

        AlignAfterOpenBracket: "BlockIndent",
        AlignOperands: "DontAlign",
        AllowAllParametersOfDeclarationOnNextLine: false,
        AllowShortIfStatementsOnASingleLine: "WithoutElse",
        AllowShortLoopsOnASingleLine: true,
        BinPackArguments: false,
        BinPackParameters: "OnePerLine",
        BreakBeforeBinaryOperators: "NonAssignment",
        BreakTemplateDeclarations: "Leave",
        InsertNewlineAtEOF: true,
        KeepEmptyLines: { AtStartOfBlock: false, AtStartOfFile: false },
        PackConstructorInitializers: "NextLine",
        PenaltyReturnTypeOnItsOwnLine: 1000,
        PointerAlignment: "Left",

        BreakStringLiterals: false,
        FixNamespaceComments: false,
        ReflowComments: "Never",
        SkipMacroDefinitionBody: true,
        SortIncludes: "Never",
        SortUsingDeclarations: "Never",
    };
    return { text: JSON.stringify(settings) };
}
