import { testPrograms } from "./support.js";

testPrograms("functions", {
    "order of declaration does not matter": {
        code: `even: (n: int) -> bool = n == 0 || odd(n - 1);
            first: () -> int = { return Later().value; }
            odd: (n: int) -> bool = n != 0 && even(n - 1);
            Later: type = { public value: int = 9; }`,
        run: `say(even(4), first());`,
        prints: "1 9",
    },
    "in copies a scalar and refers to a class; in_ref always refers": {
        code: `seen: (a: int, in_ref b: int, c: std::string, inout n: int, inout s: std::string) = {
                n++; s += "!"; say(a, b, c);
            }`,
        run: `n := 1; s: std::string = "s"; seen(n, n, s, n, s); _ = n; _ = s;`,
        prints: "1 2 s!",
    },
    "copy, move and forward parameters are passed on at their last use": {
        code: `byCopy: (copy t: Tracked) = { _ = take(t); _ = take(t); }
            byMove: (move t: Tracked) = { _ = take(t); }
            byForward: (forward t) = { _ = take(t); }
            typed: (forward t: Tracked) = { _ = take(t); }`,
        run: `t: Tracked = (); byCopy(Tracked()); say("|"); byMove(Tracked()); say("|");
            byForward(t); byForward(Tracked()); say("|"); typed(t); typed(t);`,
        prints: "copy move | move | copy move | copy move",
    },
    "each branch has its own last use, and a loop has none": {
        code: `branches: (copy t: Tracked, c: bool) = { _ = take(t); if c { _ = take(t); } else { _ = take(t); } }
            loops: (copy t: Tracked) = { for (1, 2) do (_) { _ = take(t); } }`,
        run: `branches(Tracked(), true); branches(Tracked(), false); loops(Tracked());`,
        prints: "copy move copy move copy copy",
    },
    "a pin, a guard name or a second operand prevents the move": {
        code: `pinned: (copy t: Tracked) -> bool = { return take(t); _ = t; }`,
        run: `guarded: Tracked = (); t: Tracked = (); _ = take(guarded); _ = take(t) && take(t);
            _ = pinned(Tracked());`,
        prints: "copy copy copy copy",
    },
    "a capture can be a last use": {
        run: `t: Tracked = (); f := :() -> int = t$.id; say(f()); _ = f;`,
        prints: "move 0",
    },
    "move and forward can be written out": {
        code: `twice: (forward t) = { _ = take(forward t); _ = take(t); _ = t; }`,
        run: `t: Tracked = (); _ = take(move t); twice(Tracked()); _ = t;`,
        prints: "move move copy",
    },
    "a variable is constructed by its first assignment": {
        code: `fill: (out text: std::string, n: int) = { text = std::to_string(n); }
            generic: (out value) = { value = 8; }`,
        run: `for (true, false) do (c) {
                s: std::string; n: int;
                if c { s = ("ab"); } else { fill(out s, 5); }
                generic(out n); fill(out s, n + s.ssize() as i64 == 10); say(s, n);
            }`,
        prints: "1 8 0 8",
    },
    "named results are returned as one value or a struct": {
        code: `split: (n: int) -> (tens: int, ones: int = 0) = {
                tens = n / 10; if tens == 0 { return; } ones = n % 10;
            }
            one: () -> (text: std::string) = { text = "t"; }`,
        run: `say(split(42).tens, split(42).ones, split(7).ones, one());`,
        prints: "4 2 0 t",
    },
    "forward returns are references": {
        code: `front: (inout v: std::vector<int>) -> forward int = v[0];
            same: (inout n: int) = n;
            value: (n: int) -> _ = n;`,
        run: `v: std::vector<int> = (1); front(v) = 5; same(v[0])++; say(v[0], value(3));`,
        prints: "6 3",
    },
    "== makes a function constexpr, and aliases are constants": {
        code: `square: (n: int) -> int == n * n;
            side: int == 3;
            zero: <T> T == ();`,
        run: `cells: std::array<int, square(side)> = (); say(cells.size(), zero<double>);`,
        prints: "9 0",
    },
    "concepts, constraints and requires select overloads": {
        code: `small: <T> concept = sizeof(T) == 1;
            kind: <T> (_: T) -> int requires small<T> = 1;
            kind: (_: _ is std::floating_point) -> int = 2;`,
        run: `n: _ is std::integral = 4; say(kind('c'), kind(1.5), n);`,
        prints: "1 2 4",
    },
    "packs expand and fold": {
        code: `sum: (xs...: int) -> int = (0 + ... + xs);
            count: <Ts...: type> (xs...: Ts) -> std::size_t = { say(xs...); return sizeof...(Ts); }`,
        run: `say(sum(1, 2, 3)); say(count("a", 2));`,
        prints: "6 a 2 2",
    },
    "function types declare pointers and template arguments": {
        code: `bump: (inout n: int) = { n++; }
            apply: (f: *(inout n: int) -> void, inout n: int) = { f(n); }`,
        run: `n := 0; p: *(inout n: int) -> void = bump&;
            f: std::function<(inout n: int) -> void> = p; f(n); apply(p, n); say(n);`,
        prints: "2",
    },
    "a static local keeps its value": {
        code: `next: () -> int = { static n: int = 0; n++; return n; }`,
        run: `_ = next(); _ = next(); say(next());`,
        prints: "3",
    },
    "contracts report to their group, when active and flagged": {
        code: `Log: type = {
                is_active: (this) -> bool = true;
                report_violation: (this, text: *const char) = { say(text); }
            }
            group: Log = ();
            off: bool == false;
            grow: (inout n: int, by: int)
                pre<group>(by > 0, "pre") pre<group, off>(false, "flag") post<group>(n > n$, "post")
            = { assert<group>(by != 0, "assert"); assert<unevaluated>(nonsense); n += by; }
            make: (n: int) -> (r: std::string = "") post<group>(!r.empty(), "empty") = { if n > 0 { r = "x"; } }`,
        run: `n := 1; grow(n, 1); say("|"); grow(n, 0); say("|"); _ = make(1); _ = make(0); _ = n;`,
        prints: "| pre assert post | empty",
    },
    "namespaces nest, reopen and may be unnamed": {
        code: `a: namespace = { b: namespace = { n: int = 1; } }
            a: namespace = { m: int = b::n + 1; }
            _: namespace = { hidden: () -> int = 3; }
            short_name: namespace == a::b;`,
        run: `say(short_name::n, a::m, hidden());`,
        prints: "1 2 3",
    },
});
