/** Recognises C++ habits at a syntax error, to show the Cpp2 spelling instead of a bare "expected". */
import { type Token, isLiteral, isWord } from "../tokens.js";

export interface Habit {
    id: string;
    message: string;
    hint: string;
    token: Token;
}

interface Place {
    tokens: readonly Token[];
    index: number;
    statementIndex: number;
}

type Advice = readonly [id: string, message: string, hint: string];

const NO_SWITCH: Advice = [
    "cpp1-switch",
    "Cpp2 has no 'switch'",
    "write 'if x == 1 { } else if x == 2 { }', or for a value 'inspect x -> T { is 1 = a; is _ = b; }'",
];
const NO_SPECIFIER = (word: string, hint: string): [string, Advice] => [
    word,
    ["cpp1-specifier", `Cpp2 has no '${word}'`, hint],
];
const DECLARATION = (word: string, hint: string): [string, Advice] => [
    word,
    ["cpp1-declaration", `a Cpp2 declaration starts with its name, not with '${word}'`, hint],
];
const WORD_OPERATOR = (word: string, symbol: string): [string, Advice] => [
    word,
    ["cpp1-operator", `Cpp2 has no '${word}' operator`, `write '${symbol}'`],
];

/** By the first word of the statement. */
const OPENERS = new Map<string, Advice>([
    ["switch", NO_SWITCH],
    ["case", NO_SWITCH],
    ["goto", ["cpp1-goto", "Cpp2 has no 'goto'", "label a loop and write 'break label;'"]],
    ["co_return", ["coroutine", "Cpp2 has no coroutines", "keep this function in C++"]],
    ["else", ["stray-else", "this 'else' follows no 'if'", "remove any ';' before it"]],
    ["catch", ["stray-catch", "this 'catch' follows no 'try'", "remove any ';' before it"]],
    DECLARATION("auto", "write 'name := value;'"),
    DECLARATION("class", "write 'name: type = { }'"),
    DECLARATION("struct", "write 'name: @struct type = { }'"),
    DECLARATION("enum", "write 'name: @enum type = { first; second; }'"),
    DECLARATION("union", "write 'name: @union type = { }'"),
    DECLARATION("namespace", "write 'name: namespace = { }'"),
    DECLARATION("template", "write 'name: <T> (x: T) = { }'"),
    DECLARATION("typedef", "write 'name: type == other;'"),
    DECLARATION("const", "write 'name: const T = value;'"),
    DECLARATION("constexpr", "define it with '==': 'name: T == value;'"),
    DECLARATION("virtual", "write 'name: (virtual this) = { }'"),
    NO_SPECIFIER("friend", "keep this class in C++"),
    NO_SPECIFIER("mutable", "keep this class in C++"),
]);

/** By the token at which parsing failed. */
const OFFENDERS = new Map<string, Advice>([
    ["->", ["cpp1-arrow", "'->' does not reach through a pointer in Cpp2", "write 'p*.member'"]],
    [
        "?",
        [
            "cpp1-conditional",
            "Cpp2 has no '?:' operator",
            "use 'if' and 'else', or '(inspect c -> T { is (true) = a; is _ = b; })'",
        ],
    ],
    WORD_OPERATOR("and", "&&"),
    WORD_OPERATOR("or", "||"),
    WORD_OPERATOR("xor", "^"),
    WORD_OPERATOR("bitand", "&"),
    WORD_OPERATOR("bitor", "|"),
    WORD_OPERATOR("not_eq", "!="),
    WORD_OPERATOR("||=", "a = a || b"),
    WORD_OPERATOR("&&=", "a = a && b"),
    NO_SPECIFIER("noexcept", "leave it out, or keep this function in C++"),
]);

/** By the word just before that token, which was taken for a name. */
const LEADERS = new Map<string, Advice>([
    ["new", ["cpp1-new", "'new' is a function in Cpp2", "write 'new<T>(arguments)'"]],
    NO_SPECIFIER("typename", "leave it out, or name the type first: 'V: type == C::value_type;'"),
    NO_SPECIFIER("template", "leave it out: 'x.get<0>()'"),
    NO_SPECIFIER("volatile", "write 'std::add_volatile_t<T>'"),
]);

function habit([id, message, hint]: Advice, token: Token): Habit {
    return { id, message, hint, token };
}

export function explainHabit({ tokens, index, statementIndex }: Place): Habit | undefined {
    const token = tokens[index]!;
    const previous = tokens[index - 1] ?? token;
    const first = tokens[statementIndex] ?? token;
    const second = tokens[statementIndex + 1];

    const opener = second?.text === ":" ? undefined : OPENERS.get(first.text);
    if (opener) return habit(opener, first);
    if (first.text === "for" && second?.text === "(" && previous.text !== "do") {
        const hint = "write 'for range do (x) { }', or '(copy i := 0) while i < n next i++ { }'";
        const isCpp1 = !tokens.slice(statementIndex, index).some(({ text }) => text === "do");
        if (isCpp1) return habit(["cpp1-for", "Cpp2 has no 'for (...)' loop", hint], first);
    }
    if (token.text === "->" && previous.text === "this") {
        return habit(
            ["cpp1-arrow", "'this' is not a pointer in Cpp2", "write 'this.member'"],
            token,
        );
    }
    const offender = OFFENDERS.get(token.text);
    if (offender) return habit(offender, token);
    const leader = isWord(token) ? LEADERS.get(previous.text) : undefined;
    if (leader) return habit(leader, previous);
    return explainPostfix(previous, token);
}

/** `a * sizeof(x)`: before a keyword, `::` or `!`, the `*` was read as a dereference. */
function explainPostfix(previous: Token, token: Token): Habit | undefined {
    if (previous.text !== "*" && previous.text !== "&") return undefined;
    const startsOperand = token.kind === "keyword" || token.text === "::" || token.text === "!";
    if (!startsOperand || isLiteral(token)) return undefined;
    const message = `before '${token.text}', '${previous.text}' is a postfix operator`;
    const hint = `put the right operand in parentheses: 'a ${previous.text} (${token.text}...)'`;
    return habit(["postfix-before-operand", message, hint], previous);
}
