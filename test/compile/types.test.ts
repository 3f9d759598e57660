import { testPrograms } from "./support.js";

const ALL_FOUR = `a: T = (); b := a; b = a; c := (move a); c = T(); _ = a; _ = b; _ = c;`;

testPrograms("types", {
    "a type cannot be copied unless it says how": {
        code: `T: type = { n: int = 0; }`,
        run: `say(std::is_default_constructible_v<T>, std::is_move_constructible_v<T>, std::is_copy_assignable_v<T>);`,
        prints: "1 0 0",
    },
    "a copy constructor gives all four operations, memberwise": {
        code: `T: type = { t: Tracked = (); operator=: (out this) = {} operator=: (out this, that) = {} }`,
        run: `${ALL_FOUR} say(std::is_nothrow_move_constructible_v<T>);`,
        prints: "copy copy= move move= 1",
    },
    "a written assignment is not replaced, and also moves": {
        code: `T: type = {
                t: Tracked = ();
                operator=: (out this) = {}
                operator=: (out this, that) = { say("new"); }
                operator=: (inout this, that) = { t = that.t; say("set"); }
            }`,
        run: ALL_FOUR,
        prints: "copy new copy= set move new move= set",
    },
    "a converting constructor also assigns, resetting other members": {
        code: `T: type = {
                public n: int; public mark: char = '-'; public kept: int = 0;
                operator=: (out this, value: int) = { n = value; }
                operator=: (inout this, c: char) = { n = _; mark = c; kept = _; }
            }`,
        run: `t: T = 1; t.kept = 5; t = 'x'; say(t.n, t.mark, t.kept); t = 2; say(t.n, t.mark, t.kept);`,
        prints: "1 x 5 2 - 0",
    },
    "only a default constructor is explicit, unless implicit": {
        code: `A: type = { operator=: (out this) = {} }
            B: type = { operator=: (implicit out this) = {} operator=: (out this, _: int) = {} }
            which: (_: A) -> int = 1;
            which: (_: B) -> int = 2;`,
        run: `make := :() -> B = (); say(which(make()), which(5));`,
        prints: "2 2",
    },
    "leading assignments initialise members, with out parameters between": {
        code: `T: type = {
                public a: const int; public b: std::vector<int>;
                operator=: (out this, out seen: int, n: int) = { this.a = n; seen = a; b = std::vector<int>(2, n); b.push_back(1); }
            }`,
        run: `seen: int; t: T = (out seen, 4); say(t.a, t.b.size(), seen);`,
        prints: "4 3 4",
    },
    "methods are qualified by how they take this": {
        code: `T: type = {
                t: Tracked = ();
                how: (this) -> int = 1;
                how: (inout this) -> int = 2;
                how: (move this) -> int = { _ = take(t); return 3; }
                shared: () -> int = 4;
            }`,
        run: `a: const T = (); b: T = (); last := T().how(); say(a..how(), b..how(), last, T::shared()); _ = a; _ = b;`,
        prints: "move 1 2 3 4",
    },
    "virtual functions and destructors dispatch": {
        code: `Shape: type = {
                operator=: (out this) = {}
                operator=: (virtual move this) = { say("~shape"); }
                sides: (virtual this) -> int;
                twice: (virtual this) -> int = sides() * 2;
            }
            Square: final type = {
                this: Shape = ();
                operator=: (move this) = { say("~square"); }
                sides: (override this) -> int = 4;
                twice: (final this) -> int = Shape::twice() + 1;
            }`,
        run: `{ s: std::unique_ptr<Shape> = new<Square>(); say(s*.twice(), s* is Square, std::is_abstract_v<Shape>); }`,
        prints: "9 1 1 ~square ~shape",
    },
    "a member declared before a base is initialised before it": {
        code: `Base: type = { operator=: (out this, name: std::string, _: int) = { say(name); } }
            T: type = {
                name: std::string;
                this: Base;
                operator=: (out this) = { name = "early"; Base = (name, 0); }
            }`,
        run: `_: T = ();`,
        prints: "early",
    },
    "operators: comparisons default, ++ gains a postfix form, others are friends": {
        code: `N: type = {
                n: int;
                operator=: (out this, value: int) = { n = value; }
                operator=: (out this, that) = {}
                operator<=>: (this, that) -> std::strong_ordering;
                operator++: (inout this) -> forward N = { n++; return this; }
                operator+: (a: N, b: N) -> N = a.n + b.n;
                operator[]: (this, i: int) -> (low: int, high: int) = { low = n; high = i; }
                operator<<: (inout o: std::ostream, x: N) -> forward std::ostream = { o << x.n; return o; }
            }`,
        run: `a: N = 1; old := a..operator++(0); say(old, a, a + a, old < a, old == a, a[7].high);`,
        prints: "1 2 4 1 0 7",
    },
    "templates nest, with defaults, constants and aliases": {
        code: `Box: <T: type = int, N: int = 2> type requires (N > 0) = {
                Item: type == T;
                limit: int == N * 2;
                Cursor: <_> type = { at: <U> (this, u: U) -> T = T(u) + N; }
            }
            Small: <T> type == Box<T, 1>;`,
        run: `c: Box<>::Cursor<void> = (); x: Small<long>::Item = 3; say(c.at(1.5), Box<>::limit, x);`,
        prints: "3 4 3",
    },
    "a function expression in a method sees the members": {
        code: `T: type = {
                n: int = 1;
                go: (inout this) = { live := :() -> int = n; old := :() -> int = n$; n = 2; say(live(), old()); _ = old; }
            }`,
        run: `t: T = (); t.go(); _ = t;`,
        prints: "2 1",
    },
    "data is private and functions are public, unless stated": {
        code: `T: type = { a: int = 0; public b: int = 0; private f: (this) -> int = a; g: (this) -> int = f(); }`,
        run: `hasA := :<U>(u: U) -> decltype(u.a) = u.a; hasB := :<U>(u: U) -> decltype(u.b) = u.b;
            say(std::is_invocable_v<decltype(hasA), T>, std::is_invocable_v<decltype(hasB), T>, T().g());`,
        prints: "0 1 0",
    },
    "metafunctions run before lowering": {
        code: `Colour: @enum type = { red; green; }
            Point: @struct type = { x: int = 1; y: int = 2; }`,
        run: `p: Point = (); q := p; say(Colour::green.to_string(), p.x + q.y);`,
        prints: "green 3",
    },
});
