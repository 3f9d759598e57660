export default {
    converts: {
        "comments from the declaration and the definition": {
            cpp: `struct Dial {
                    int value = 0;
                    // Turns it clockwise.
                    void turn(int steps = 1);
                };

                // Steps are whole clicks.
                void Dial::turn(int clicks) { value += clicks; }
                void run() { Dial d; d.turn(); d.turn(2); std::cout << d.value; }`,
            has: ["turn: (inout this, clicks: int = 1)"],
            lacks: ["Dial::turn"],
            guards: true,
            prints: "3",
        },
        "the signature keeps the class's spelling": {
            cpp: `struct Greeter { using Text = std::string; Text greet(const std::string& name) const; };
                using namespace std;
                Greeter::Text Greeter::greet(const string& name) const { return "hi " + name; }`,
            has: ["greet: (this, name: std::string) -> Text"],
            keeps: ["std"],
        },
        "a template whose definition uses other names": {
            cpp: `template <class T> struct Box { T item; template <class F> T apply(F f) const; };
                template <class U> template <class G> U Box<U>::apply(G g) const { U result = g(item); return result; }
                int twice(int n) { return 2 * n; }
                void run() { Box<int> box{4}; std::cout << box.apply(twice); }`,
            has: ["apply: <F> (this, copy g: F) -> T"],
            guards: true,
            prints: "8",
        },
    },
    declines: {
        "a method that is never defined": {
            cpp: "struct Api { int call(); };",
            reason: "member-not-defined",
        },
        "a specialised member": {
            cpp: "template <class T> struct Name { int id() { return 0; } };\ntemplate <> int Name<int>::id() { return 1; }",
            reason: "template-specialisation",
        },
        "swapped template names": {
            cpp: "template <class A, class B> struct P { A f(); };\ntemplate <class B, class A> B P<B, A>::f() { return B(); }",
            reason: "template-names-differ",
        },
    },
};
