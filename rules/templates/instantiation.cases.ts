export default {
    declines: {
        "an explicit instantiation": {
            cpp: "template <class T> struct Box { T get() { return T(); } };\ntemplate struct Box<int>;",
            reason: "explicit-instantiation",
        },
        "a default on a forward declaration": {
            cpp: "template <class T = int> struct Box;\ntemplate <class T> struct Box {};",
            reason: "redeclared-template",
        },
    },
};
