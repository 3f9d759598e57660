/** Strings and streams. */
import { range } from "./containers.js";
import type { Table } from "./table.js";

const SEARCHES = "find rfind find_first_of find_last_of find_first_not_of find_last_not_of".split(
    " ",
);

function readable(character: string): string {
    const text = `const ${character}*`;
    const searches = SEARCHES.map(
        (
            name,
        ) => `size_t ${name}(const $&, size_t = 0) const; size_t ${name}(${text}, size_t = 0) const;
            size_t ${name}(${text}, size_t, size_t) const; size_t ${name}(${character}, size_t = 0) const;`,
    );
    return `static const size_t npos; size_t length() const; $ substr(size_t = 0, size_t = 0) const;
        const ${character}& operator[](size_t) const; const ${character}& at(size_t) const;
        const ${character}& front() const; const ${character}& back() const; ${text} data() const;
        int compare(const $&) const; int compare(${text}) const;
        int compare(size_t, size_t, const $&, ...) const; int compare(size_t, size_t, ${text}, ...) const;
        template <class A> bool starts_with(const A&) const;
        template <class A> bool ends_with(const A&) const;
        size_t copy(${character}*, size_t, size_t = 0) const; void swap($&); ${searches.join("")}`;
}

function stringClass(character: string): string {
    const text = `const ${character}*`;
    const sources = [
        "const $&",
        "const $&, size_t, size_t = 0",
        text,
        `${text}, size_t`,
        `size_t, ${character}`,
    ];
    const taking = (name: string, before = ""): string =>
        sources.map((source) => `$& ${name}(${before}${source});`).join("");
    return `struct $ { ${range("$", character)} ${readable(character)}
        $(); $($&&); ${sources.map((source) => `$(${source});`).join("")}
        $(initializer_list<${character}>); explicit $($_view);
        template <class I> $(I, I) requires __is_iterator<I>;
        operator $_view() const; ${text} c_str() const; ${character}* data();
        ${character}& operator[](size_t); ${character}& at(size_t);
        ${character}& front(); ${character}& back();
        $& operator+=(const $&); $& operator+=(${text}); $& operator+=(${character});
        $& operator+=($_view); $& append($_view); $& assign($_view); $& assign($&&);
        ${taking("append")} ${taking("assign")} ${taking("insert", "size_t, ")}
        ${taking("replace", "size_t, size_t, ")}
        template <class I> $& append(I, I) requires __is_iterator<I>;
        template <class I> $& assign(I, I) requires __is_iterator<I>;
        $& replace(const_iterator, const_iterator, ...); iterator insert(const_iterator, ...);
        $& erase(size_t = 0, size_t = 0);
        iterator erase(const_iterator); iterator erase(const_iterator, const_iterator);
        void push_back(${character}); void pop_back(); void clear(); void shrink_to_fit();
        void resize(size_t); void resize(size_t, ${character}); void reserve(size_t);
        size_t capacity() const;
    };`;
}

function viewClass(character: string): string {
    return `struct $ { ${range("$", character, `const ${character}`)} ${readable(character)}
        $(); $(const ${character}*); $(const ${character}*, size_t);
        template <class I> $(I, I) requires __is_iterator<I>;
        void remove_prefix(size_t); void remove_suffix(size_t);
    };`;
}

function concatenation(name: string, character: string): string {
    return [`const ${character}*`, character]
        .map((other) => `${name} $(const ${name}&, ${other}); ${name} $(${other}, const ${name}&);`)
        .concat(`${name} $(const ${name}&, const ${name}&);`)
        .join("");
}

const BUFFERED =
    "$(); explicit $(const string&, ...); explicit $(ios_base::openmode); string str() const; void str(const string&);";
const OF_FILE = "void open(...); void close(); bool is_open() const;";
const PARSING = "(const string&, size_t* = nullptr, int = 10);";

export const TEXT: Table = [
    ["string", stringClass("char")],
    ["wstring", stringClass("wchar_t")],
    ["string_view", viewClass("char")],
    ["wstring_view", viewClass("wchar_t")],
    ["operator+", concatenation("string", "char") + concatenation("wstring", "wchar_t")],
    ...["string", "string_view", "ostream", "istream"].map((name): Table[number] => [
        `basic_${name}`,
        `template <class C, class... R> using $ = __of_characters<${name}, C>;`,
    ]),
    ["to_string", "template <class A> string $(A) requires __is_arithmetic<A>;"],
    ["to_wstring", "template <class A> wstring $(A) requires __is_arithmetic<A>;"],
    ["stoi", `int $${PARSING}`],
    ["stol", `long $${PARSING}`],
    ["stoll", `long long $${PARSING}`],
    ["stoul", `unsigned long $${PARSING}`],
    ["stoull", `unsigned long long $${PARSING}`],
    ["stof", "float $(const string&, size_t* = nullptr);"],
    ["stod", "double $(const string&, size_t* = nullptr);"],
    ["stold", "long double $(const string&, size_t* = nullptr);"],
    [
        "getline",
        "istream& $(istream&, string&, char = 0); istream& $(istream&&, string&, char = 0);",
    ],
    ["streamsize streamoff", "using $ = __$;"],
    [
        "ios_base",
        `struct $ {
            using openmode = __unknown; using fmtflags = __unknown; using iostate = __unknown;
            static const __unknown in, out, app, ate, binary, trunc, beg, cur, end, fixed, scientific,
                left, right, hex, dec, floatfield, showpoint, badbit, failbit, eofbit, goodbit;
            static bool sync_with_stdio(bool = true);
            streamsize precision() const; streamsize precision(streamsize);
            streamsize width() const; streamsize width(streamsize);
            fmtflags flags() const; fmtflags flags(fmtflags); fmtflags setf(...); void unsetf(fmtflags);
        };`,
    ],
    [
        "ios",
        `struct $ : ios_base {
            explicit operator bool() const; bool operator!() const; bool good() const;
            bool eof() const; bool fail() const; bool bad() const; void clear(iostate = 0);
            char fill() const; char fill(char); ostream* tie() const; ostream* tie(ostream*);
        };`,
    ],
    [
        "ostream",
        `struct $ : ios {
            $& put(char); $& write(const char*, streamsize); $& flush(); $& seekp(...);
            streampos tellp();
        };`,
    ],
    [
        "istream",
        `struct $ : ios {
            int get(); $& get(char&); $& get(char*, streamsize, char = 0); int peek(); $& unget();
            $& putback(char); $& getline(char*, streamsize, char = 0); $& read(char*, streamsize);
            $& ignore(streamsize = 1, int = 0); streamsize gcount() const; $& seekg(...);
            streampos tellg();
        };`,
    ],
    ["iostream", "struct $ : istream, ostream {};"],
    ["ostringstream", `struct $ : ostream { ${BUFFERED} };`],
    ["istringstream", `struct $ : istream { ${BUFFERED} };`],
    ["stringstream", `struct $ : iostream { ${BUFFERED} };`],
    ["ofstream", `struct $ : ostream { ${OF_FILE} };`],
    ["ifstream", `struct $ : istream { ${OF_FILE} };`],
    ["fstream", `struct $ : iostream { ${OF_FILE} };`],
    ["cout cerr clog", "extern ostream $;"],
    ["cin", "extern istream $;"],
    ["wcout wcerr", "extern wostream $;"],
    ["wcin", "extern wistream $;"],
    ["endl ends flush", "ostream& $(ostream&);"],
    ["ws", "istream& $(istream&);"],
    [
        `fixed scientific hexfloat defaultfloat hex dec oct left right internal boolalpha noboolalpha
        showpoint noshowpoint showpos noshowpos showbase noshowbase uppercase nouppercase skipws
        noskipws unitbuf`,
        "ios_base& $(ios_base&);",
    ],
    ["__manipulator", "struct $ {};"],
    ["setw setprecision setbase", "__manipulator $(int);"],
    ["setfill", "template <class C> __manipulator $(C);"],
    ["setiosflags resetiosflags quoted put_time get_time", "__manipulator $(...);"],
    ["format vformat to_chars from_chars regex_replace", "__unknown $(...);"],
    ["regex_match regex_search", "bool $(...);"],
    [
        `wostream wistream wstringstream wostringstream wistringstream streambuf stringbuf filebuf
        streampos locale regex smatch cmatch sregex_iterator u8string u16string u32string`,
        "struct $ : __unknown {};",
    ],
    ["char_traits", "template <class C> struct $ : __unknown {};"],
];
