import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { formatCpp2 } from "../../src/format/index.js";
import { expectBody, expectFormat, text } from "./support.js";

const narrow = { lineWidth: 44 };
const joined = (code) => `${code.replace(/\s+/g, " ").trim()}\n`;

it("leaves the sample program as it is, and restores its indentation", () => {
    const sample = readFileSync(new URL("samples/inventory.cpp2", import.meta.url), "utf8");
    expectFormat(sample.replace(/^ +(?=[^ /])/gm, ""), sample);
});

describe("spacing", () => {
    it.each([
        ["x : int=1 ;", "x: int = 1;"],
        ["x : = 1;", "x := 1;"],
        ["x:==1;", "x :== 1;"],
        ["x:const=1;", "x: const = 1;"],
        ["x : * const * int = y&;", "x: *const *int = y&;"],
        ["x: ::a :: b< int , c<1> > = ( 1,2 );", "x: ::a::b<int, c<1>> = (1, 2);"],
        ["t:<T>type==v<T>;", "t: <T> type == v<T>;"],
        ["n:namespace==a::b;", "n: namespace == a::b;"],
        ["c:<T>concept=a<T>&&b<T>;", "c: <T> concept = a<T> && b<T>;"],
        ["t:@value@print final type={}", "t: @value @print final type = { }"],
        [
            "f:<Ts...:type>(xs...:Ts)throws->_=(xs+...);",
            "f: <Ts...: type> (xs...: Ts) throws -> _ = (xs + ...);",
        ],
        [
            "f:(x:_ is std::integral,y:=1)->forward int==x;",
            "f: (x: _ is std::integral, y := 1) -> forward int == x;",
        ],
        ["g:*(x:int)->int=f&;", "g: *(x: int) -> int = f&;"],
    ])("%s", (source, expected) => expectFormat(`${source}\n`, `${expected}\n`));

    it.each([
        ["p * = 6;", "p* = 6;"],
        ["a=b*c&d;", "a = b * c & d;"],
        ["a=p * * q;", "a = p* * q;"],
        ["a=x & &;", "a = x& &;"],
        ["a=- -x+ +y;", "a = - -x + +y;"],
        ["a=not  b;", "a = not b;"],
        ["a >> = 2;", "a >> = 2;"],
        ["a=b<c;", "a = b < c;"],
        ["g(: ::t=1,:(x)=x;,out y,);", "g(: ::t = 1, :(x) = x;, out y,);"],
        ["a = x . operator ( ) (1) .. g();", "a = x.operator()(1)..g();"],
        ["a = :(x)=x+1;(2);", "a = :(x) = x + 1;(2);"],
        ["for 0..<n do(i)g(i);", "for 0 ..< n do (i) g(i);"],
        ["a=sizeof ... (Ts);", "a = sizeof...(Ts);"],
        ["outer:while a next i++{break outer;}", "outer: while a next i++ { break outer; }"],
        ["static n:=0;using std::_;", "static n := 0;\nusing std::_;"],
        ['s:="(a+b)$  x"  "y";', 's := "(a+b)$  x" "y";'],
    ])("%s", (source, expected) => expectBody(source, expected));
});

describe("bodies", () => {
    it("keeps one statement on the line where it was written, if it fits", () => {
        expectBody("if a {return;}", "if a { return; }");
        expectBody("if a {\nreturn;}", "if a {\n    return;\n}");
        expectBody("if a { b(); c(); }", "if a {\n    b();\n    c();\n}");
        expectBody(
            "if ready { start_the_engine(at_once, 1); }",
            "if ready {\n    start_the_engine(at_once, 1);\n}",
            narrow,
        );
    });

    it("puts braces on the line of their head, and else after a lone brace", () => {
        expectFormat("f: ()\n=\n{\nreturn;\n}\n", "f: () = {\n    return;\n}\n");
        expectBody("if a\n{\nb();\n}\nelse\n{\nc();\n}", "if a {\n    b();\n} else {\n    c();\n}");
    });

    it("keeps a ladder of one-line branches", () => {
        const ladder = "if a { x(); }\nelse if b { y(); }\nelse { z(); }";
        expectBody(ladder, ladder);
        expectBody(joined(ladder), ladder, narrow);
        expectBody(joined(ladder), joined(ladder));
    });

    it("keeps at most one blank line, and none at the edges of a block", () => {
        expectFormat(
            "\n\nf: () = {\n\na();\n\n\n\nb();\n\n}\n\n\ng: () = {\n\n}",
            "f: () = {\n    a();\n\n    b();\n}\n\ng: () = { }\n",
        );
    });

    it("indents with tabs or another width", () => {
        expectFormat("f: () = {\nif a {\nb();\n}\n}\n", "f: () = {\n\tif a {\n\t\tb();\n\t}\n}\n", {
            useTabs: true,
        });
        expectFormat("f: () = {\nb();\n}\n", "f: () = {\n  b();\n}\n", { indentWidth: 2 });
    });

    it("uses the last column and no more", () => {
        expectBody(
            "call(argument_one, argument_two, third);",
            "call(argument_one, argument_two, third);",
            narrow,
        );
        expectBody(
            "call(argument_one, argument_two, third_);",
            "call(\n    argument_one, argument_two, third_\n);",
            narrow,
        );
    });
});

describe("long lines", () => {
    const statements = {
        arguments: text`
            report(
                the_first_argument,
                the_second_argument,
                third
            );`,
        "a function expression": text`
            sort(items, :(a, b) -> bool = {
                return a.weight < b.weight;
            });`,
        "a function expression that does not fit": text`
            sort(
                the_items_to_be_sorted,
                :(left, right) -> bool = {
                    return weight(left) < limit;
                }
            );`,
        "a condition": text`
            if first_condition
                && (second || third)
                && !fourth
            {
                return;
            }`,
        "a call as the condition": text`
            if matches(
                the_first_argument, the_second
            ) {
                return the_answer_to_the_question;
            }`,
        "a << chain": text`
            out << "first: " << first_value
                << "second: " << second << "\n"
                << footer << std::endl;`,
        "a sum": text`
            total := price * count + shipping_cost
                - discount;`,
        "method calls": text`
            result := builder
                .name("anything")
                .size(12)
                .build();`,
        "inspect arms": text`
            out << inspect x -> std::string {
                is 0 = "zero";
                is int =
                    describe_a_whole_number(x, 10);
                is _ = "other";
            } << "\n";`,
        "while and next": text`
            (copy index := first_index)
            while index < the_number_of_items
            next index += stride {
                use(index);
            }`,
        "for and next": text`
            for the_items_in_the_box
            next position++
            do (inout item) {
                use(item);
            }`,
        "a table": text`
            primes: std::array = (
                2, 3, 5, 7, 11, 13, 17, 19, 23, 29,
                31, 37
            );`,
        "adjacent strings": text`
            fail(
                "the first half of a message "
                "and its second half"
            );`,
    };
    it.each(Object.entries(statements))("break %s", (_name, code) => {
        expectBody(joined(code), code, narrow);
    });

    const declarations = {
        parameters: text`
            move_all: (
                inout from: container,
                inout to: container
            ) -> bool = {
                return from.move_everything_into(to);
            }
            `,
        "named returns": text`
            divide: (a: int, b: int) -> (
                quotient: int,
                remainder: int
            ) = { }
            `,
        "contracts and requires": text`
            at: <T> (v: T, i: int) -> int
                pre(0 <= i < v.ssize())
                requires sized<T>
            = v[i];
            `,
        "an expression body": text`
            is_empty: (box: container) -> bool =
                box.begin() == box.end();
            `,
    };
    it.each(Object.entries(declarations))("break %s", (_name, code) => {
        expectFormat(joined(code), code, narrow);
    });

    it("keeps the rows of a table, and a list with a trailing comma open", () => {
        const rows = "m: matrix = (\n    1, 0,\n    0, 1\n);";
        const open = "g(\n    a,\n    b,\n);";
        expectBody(rows, rows);
        expectBody(open, open);
    });

    it("keeps the end of a definition on the line where cppfront takes it to end", () => {
        const code =
            "x: int = :() -> int = {\n    return 1;\n}() + add(the_first_argument, the_second_argument);\n";
        expectFormat(code, code, narrow);
    });
});

describe("large input", () => {
    const count = 8000;
    it.each([
        ["else if", `if a { b(); }${"\nelse if a { b(); }".repeat(count)}`],
        ["<<", `out${" << a".repeat(count)};`],
        ["table", `t: v = (0${", 1".repeat(count)});`],
        ["comments", "a(); // b\n".repeat(count)],
        ["method calls", `a${".b()".repeat(400)};`],
        [
            "nesting",
            `${"if a {".repeat(100)} x = ${"g(".repeat(50)}${")".repeat(50)}; ${"}".repeat(100)}`,
        ],
    ])("%s", (_name, body) => {
        const source = `f: () = {\n${body}\n}\n`;
        const formatted = formatCpp2(source);
        expect(formatted.replace(/\s/g, "")).toBe(source.replace(/\s/g, ""));
        expect(formatted.split("\n").length).toBeGreaterThan(100);
    });
});
