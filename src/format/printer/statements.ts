import type * as ast from "../../syntax/ast.js";
import { isAssignmentOperator } from "../../syntax/precedence.js";
import { blockBraces } from "./blocks.js";
import type { Doc } from "./doc.js";
import { flatText, group, hardline, ifBreak, indent, line } from "./doc.js";
import { list } from "./lists.js";
import { operatorChain } from "./operators.js";
import type { NodePrinters, Printer } from "./printer.js";

export const STATEMENTS: NodePrinters = {
    Block: (node, p) => group(blockBraces(p, node)),
    ExpressionStatement: ({ expression }, p) => [p.print(expression), p.semicolon()],
    Return: ({ value }, p) => [
        p.token("return"),
        value ? [" ", p.print(value)] : "",
        p.semicolon(),
    ],
    Jump: ({ keyword, label }, p) => [
        p.token(keyword),
        label ? [" ", p.print(label)] : "",
        p.semicolon(),
    ],
    Using: ({ name }, p) => [p.word("using"), p.print(name), p.semicolon()],
    If: (node, p) => ifStatement(node, p),
    While: (node, p) => whileLoop(node, p),
    For: (node, p) => forLoop(node, p),
    DoWhile: doLoop,
    Try: tryStatement,
    ParameterizedStatement: parameterizedStatement,
};

/** Puts statement parameters before the head of a loop or an `if`. */
type Prefixer = (head: Doc) => Doc;
const UNPREFIXED: Prefixer = (head) => head;

/** A head and its block. */
interface Clause {
    doc: Doc;
    /** What parts it from an `else` or `catch`. */
    separator: Doc;
}

function clause(p: Printer, head: Doc, beforeBrace: Doc, body: ast.Block): Clause {
    const id = Symbol("clause");
    const block = p.around(body, () => blockBraces(p, body));
    const staysFlat = body.statements.length === 0 && flatText(block) !== undefined;
    return {
        doc: group([p.settled([head, beforeBrace], "} { }".length), block], { id }),
        separator: staysFlat ? line : ifBreak(" ", line, { groupId: id }),
    };
}

/**
 * A condition broken at its operators is indented like the body, so the brace then takes a line
 * of its own to part the two.
 */
function condition(p: Printer, node: ast.Expression): { doc: Doc; beforeBrace: Doc } {
    const id = Symbol("condition");
    const beforeBrace = ifBreak(line, " ", { groupId: id });
    if (node.kind === "Binary" && !isAssignmentOperator(node.operators[0]!)) {
        return { doc: p.around(node, () => group(operatorChain(node, p), { id })), beforeBrace };
    }
    const doc = p.print(node);
    const isWrapped = node.kind === "List" && node.items[0]?.value.kind === "Binary";
    return isWrapped ? { doc: group(doc, { id }), beforeBrace } : { doc, beforeBrace: " " };
}

/** `else` and `catch` follow a lone `}`, but after a one-line block they start a line. */
class ClauseChain {
    private readonly parts: Doc[] = [];
    private separator: Doc | undefined;
    private staysBroken = false;

    constructor(
        private readonly p: Printer,
        private readonly oneLine: boolean,
    ) {}

    add(node: ast.Node | undefined, print: () => Clause): void {
        const { tokens } = this.p;
        if (this.separator) {
            if (tokens.newlineAhead(!this.oneLine)) this.staysBroken = true;
            this.parts.push(this.separator);
        }
        this.parts.push(node ? tokens.enter(node) : tokens.leading());
        const { doc, separator } = print();
        if (node) tokens.leave(node);
        this.parts.push(doc);
        this.separator = separator;
    }

    get doc(): Doc {
        return group(this.parts, { shouldBreak: this.staysBroken });
    }
}

function ifStatement(node: ast.If, p: Printer, prefix = UNPREFIXED): Doc {
    const chain = new ClauseChain(p, node.trivia?.oneLine ?? false);
    node.branches.forEach((branch, index) =>
        chain.add(branch, () => {
            const words = [
                p.word(index > 0 && "else"),
                p.word("if"),
                p.word(branch.isConstexpr && "constexpr"),
            ];
            const { doc, beforeBrace } = condition(p, branch.condition);
            const head = index === 0 ? prefix([words, doc]) : [words, doc];
            return clause(p, head, beforeBrace, branch.body);
        }),
    );
    const { otherwise } = node;
    if (otherwise) chain.add(undefined, () => clause(p, p.token("else"), " ", otherwise));
    return chain.doc;
}

function tryStatement(node: ast.Try, p: Printer): Doc {
    const chain = new ClauseChain(p, node.trivia?.oneLine ?? false);
    chain.add(undefined, () => clause(p, p.token("try"), " ", node.body));
    for (const handler of node.handlers) {
        chain.add(handler, () => {
            const head = [p.word("catch"), list(p, handler, "()", [handler.parameter], "unbroken")];
            return clause(p, head, " ", handler.body);
        });
    }
    return chain.doc;
}

function loopKeyword(p: Printer, { label }: { label?: ast.NamePart }, keyword: string): Doc {
    return [label ? [p.print(label), p.word(":")] : "", p.token(keyword)];
}

function nextClause(p: Printer, next: ast.Expression | undefined): Doc {
    return next ? [line, p.word("next"), p.print(next)] : "";
}

function whileLoop(node: ast.While, p: Printer, prefix = UNPREFIXED): Doc {
    const keyword = loopKeyword(p, node, "while");
    const { doc, beforeBrace } = condition(p, node.condition);
    const head = prefix(group([keyword, " ", doc, nextClause(p, node.next)]));
    return clause(p, head, node.next ? " " : beforeBrace, node.body).doc;
}

function forLoop(node: ast.For, p: Printer, prefix = UNPREFIXED): Doc {
    const head = group([
        loopKeyword(p, node, "for"),
        " ",
        p.print(node.range),
        nextClause(p, node.next),
        line,
        p.word("do"),
        list(p, undefined, "()", [node.parameter], "unbroken"),
    ]);
    if (node.body.kind === "Block") return clause(p, prefix(head), " ", node.body).doc;
    return group([prefix(head), indent([line, p.indented(1, () => p.print(node.body))])]);
}

function doLoop(node: ast.DoWhile, p: Printer, prefix = UNPREFIXED): Doc {
    const { doc } = clause(p, prefix(loopKeyword(p, node, "do")), " ", node.body);
    const next = node.next ? [p.word("next"), p.print(node.next), line] : "";
    return [doc, " ", group([next, p.word("while"), p.print(node.condition), p.semicolon()])];
}

/** The parameters share a line with the head of their statement if both fit, and if they did. */
function parameterizedStatement(node: ast.ParameterizedStatement, p: Printer): Doc {
    const { body } = node;
    const layout = node.parameters.length > 1 ? "stacked" : "unbroken";
    const parameters = group(list(p, node, "()", node.parameters, layout));
    if (body.kind === "Block") return [parameters, " ", p.print(body)];
    if (p.tokens.newlineAhead(false)) return [parameters, hardline, p.print(body)];

    const leading = p.tokens.enter(body);
    const prefix: Prefixer = (head) => group([parameters, line, leading, head]);
    let doc: Doc;
    if (body.kind === "If") doc = ifStatement(body, p, prefix);
    else if (body.kind === "While") doc = whileLoop(body, p, prefix);
    else if (body.kind === "For") doc = forLoop(body, p, prefix);
    else if (body.kind === "DoWhile") doc = doLoop(body, p, prefix);
    else doc = prefix(p.contents(body));
    p.tokens.leave(body);
    return doc;
}
