import { testPrograms } from "./support.js";

testPrograms("expressions and statements", {
    "postfix operators apply left to right": {
        run: `n := 5; p := n&; pp := p&; pp**++; p* = p* * 2; say(n, n~, -n, !n);`,
        prints: "12 -13 -12 0",
    },
    "++ gives the new value": { run: `n := 1; m := n++; say(m, n);`, prints: "2 2" },
    "a unified call prefers a member and falls back on a free function": {
        code: `size: (_: std::string) -> int = -1;
            doubled: (s: std::string) -> std::string = s + s;`,
        run: `s: std::string = "ab"; say(s.size(), s.doubled().doubled(), s..size());`,
        prints: "2 abababab 2",
    },
    "a unified call takes template arguments": {
        code: `scaled: <N: int> (x: int) -> int = x * N;`,
        run: `say(7.scaled<3>());`,
        prints: "21",
    },
    "a unified call works outside a function body": {
        code: `half: (x: int) -> int = x / 2;
            start: int = 10.half();
            pick: (x: int = 8.half()) -> int = { return x; }`,
        run: `say(start, pick());`,
        prints: "5 4",
    },
    "a variable may be named after the member that initialises it": {
        run: `text: std::string = "four"; size := text.size(); say(size);`,
        prints: "4",
    },
    "a comparison chain evaluates each operand once": {
        code: `middle: () -> int = { say("once"); return 5; }`,
        run: `inside := 1 < middle() <= 5; say(inside, 9 > 5 > 7, 2 == 2 == 2);`,
        prints: "once 1 0 1",
    },
    "division keeps its order and its types": {
        run: `n := 17; d := 5; n %= 10; say(n / d * d, n % d, 1.0 / d, 100 / d / d);`,
        prints: "5 2 0.2 4",
    },
    "subscripts work on containers, maps and nested values": {
        run: `grid: std::array<std::array<int, 2>, 2> = (); grid[1][0] = 7;
            ages: std::map<std::string, int> = (); ages["ann"] = 3;
            say(grid[1][0], ages["ann"]); _ = grid; _ = ages;`,
        prints: "7 3",
    },
    "is tests types, values, predicates and contents": {
        run: `v: std::variant<int, std::string> = 4; o: std::optional<int> = ();
            odd := :(x: int) -> bool = x % 2 == 1;
            say(v is int, v is std::string, v is (4), 3 is (odd), o is void, v is _);`,
        prints: "1 0 1 1 1 1",
    },
    "as converts and unwraps": {
        run: `a: std::any = 6; say(a as int, 200 as u8 as int, 7 as std::string, -1 as long);`,
        prints: "6 200 7 -1",
    },
    "inspect takes the first alternative that matches": {
        code: `describe: (x) -> std::string = {
                return inspect x -> std::string {
                    is 0 = "zero";
                    is int = "int" + std::to_string(x as int);
                    is std::string = x as std::string;
                    is _ = "other";
                };
            }`,
        run: `say(describe(0), describe(3), describe(std::string("s")), describe(std::vector<int>()));`,
        prints: "zero int3 s other",
    },
    "ranges are half-open or closed": {
        run: `for 1..<4 do (i) say(i); for 7..=8 do (i) say(i);`,
        prints: "1 2 3 7 8",
    },
    "strings interpolate": {
        run: `n := 3; word: std::string = "x";
            say("(n)$(n + 1)$-(word.size())$", "a" "(word)$" "b", $R"q(\\(n)$")q", "(n)\\044");`,
        prints: '34-1 axb \\3" (n)$',
    },
    "captures copy at creation, and by address see changes": {
        run: `n := 1; byValue := :() -> int = n$; byAddress := :() -> int = n&$*;
            n = 2; say(byValue(), byAddress()); _ = n;`,
        prints: "1 2",
    },
    "equal captures share one mutable copy": {
        run: `n := 0; counter := :() -> int = { n$++; return n$; };
            _ = counter(); say(counter(), n); _ = counter;`,
        prints: "2 0",
    },
    "a function expression defined with == is const": {
        run: `n := 4; add: const _ = :<T>(x: T) -> T == x + n$; say(add(1));`,
        prints: "5",
    },
    "parentheses initialise like braces": {
        code: `total: (v: std::vector<int>) -> int = { sum := 0; for v do (x) sum += x; return sum; }
            pair: () -> std::pair<int, int> = (1, 2);`,
        run: `v: std::vector<int> = (3, 5); say(total(v)); v = (1, 2, 3);
            say(total(v), total(()), total(:std::vector<int> = (4, 4)), pair().second);`,
        prints: "8 6 0 8 2",
    },
    "new makes owning pointers": {
        run: `a := new<int>(1); b := unique.new<int>(2); c := shared.new<int>(3); d := c;
            say(a* + b* + d*, c.use_count()); _ = d;`,
        prints: "6 2",
    },
    "next runs after continue in every kind of loop": {
        run: `(copy i := 0) while i < 4 next i++ { if i == 1 { continue; } say(i); }
            (copy i := 0) do { if i == 0 { continue; } say(i); } next i++ while i < 2 || i == 2;
            (copy i := 0) for (7, 8, 9) next i++ do (x) { if x == 8 { continue; } say(i); }`,
        prints: "0 2 3 1 2 0 2",
    },
    "labels leave and continue outer loops": {
        run: `rows: for (1, 2, 3) do (row) {
                (copy column := 0) while true next column++ {
                    if row == 3 { break rows; }
                    if column == 2 { continue rows; }
                    say(row * 10 + column);
                }
            }`,
        prints: "10 11 20 21",
    },
    "statement and loop parameters bind as their kind says": {
        run: `v: std::vector<int> = (1, 2); for v do (inout x) x *= 2; for v do (copy x) { x++; _ = x; }
            (inout first := v[0], copy second := v[1]) { first++; second++; _ = second; }
            say(v[0], v[1]);`,
        prints: "3 4",
    },
    "else if and if constexpr choose one branch": {
        code: `name: <T> (x: T) -> int = {
                if constexpr std::is_same_v<T, int> { return x; }
                else if constexpr std::is_same_v<T, bool> { return -1; }
                else { return x.ssize() as i64 == 2; }
            }`,
        run: `say(name(4), name(true), name(std::string("ab")));`,
        prints: "4 -1 1",
    },
    "handlers are tried in order": {
        run: `for (0, 1) do (kind) {
                try { if kind == 0 { throw(std::runtime_error("bad")); } throw(7); }
                catch (e: std::exception) { say(e.what()); }
                catch (_) { say("any"); }
            }`,
        prints: "bad any",
    },
    "unnamed objects live to the end of their scope": {
        run: `{ _: finally = (:() = say("last")); _: finally = (:() = say("second")); say("first"); }`,
        prints: "first second last",
    },
    "reserved words of C++ are free, and the escape frees those of Cpp2": {
        run: `and := 1; class := 2; __identifier__is := 3; __identifier__u8 := 4;
            say(and + class + __identifier__is + __identifier__u8, sizeof(u16));`,
        prints: "10 2",
    },
    "local aliases and using-declarations": {
        run: `count :== 2; Row: type == std::array<int, count>; lib: namespace == std;
            using lib::max; using std::literals::_; say(Row().size(), max(1, 2), "abc"s.size());`,
        prints: "2 2 3",
    },
});
