/** Containers, their adaptors and their iterators. */
import type { Table } from "./table.js";

/** The members of anything iterable. `changing` is the element as a mutable range yields it. */
export function range(self: string, element: string, changing = element): string {
    const constant = changing === element ? self : `const ${self}`;
    const accessors = ["begin", "end"].map(
        (name) => `
        iterator ${name}(); const_iterator ${name}() const; const_iterator c${name}() const;
        reverse_iterator r${name}(); const_reverse_iterator r${name}() const;
        const_reverse_iterator cr${name}() const;`,
    );
    return `
        using value_type = ${element}; using size_type = size_t; using difference_type = ptrdiff_t;
        using iterator = __iterator<${self}, ${changing}, false>;
        using const_iterator = __iterator<${constant}, const value_type, false>;
        using reverse_iterator = __iterator<${self}, ${changing}, true>;
        using const_reverse_iterator = __iterator<${constant}, const value_type, true>;
        size_t size() const; size_t max_size() const; bool empty() const; ${accessors.join("")}`;
}

const REFERENCES = "using reference = value_type&; using const_reference = const value_type&;";
const ENDS = `reference front(); const_reference front() const;
    reference back(); const_reference back() const;`;
const INDEXED = `reference operator[](size_t); const_reference operator[](size_t) const;
    reference at(size_t); const_reference at(size_t) const;`;
const DATA = "T* data(); const T* data() const;";

const OWNING = `
    $(); $(const $&); $($&&); $(initializer_list<value_type>);
    template <class I> $(I, I) requires __is_iterator<I>;
    void clear(); void swap($&);
    iterator erase(const_iterator); iterator erase(const_iterator, const_iterator);`;

function atEnd(end: string): string {
    return `void push_${end}(const T&); void push_${end}(T&&); void pop_${end}();
        template <class... A> reference emplace_${end}(A&&...);`;
}

const SEQUENCE = `${OWNING} ${ENDS} ${atEnd("back")}
    explicit $(size_t); $(size_t, const T&);
    void resize(size_t); void resize(size_t, const T&);
    void assign(size_t, const T&); void assign(initializer_list<T>);
    template <class I> void assign(I, I) requires __is_iterator<I>;
    iterator insert(const_iterator, const T&); iterator insert(const_iterator, T&&);
    iterator insert(const_iterator, size_t, const T&);
    iterator insert(const_iterator, initializer_list<T>);
    template <class I> iterator insert(const_iterator, I, I) requires __is_iterator<I>;
    template <class... A> iterator emplace(const_iterator, A&&...);`;

function associative(inserted: string): string {
    return `using key_type = K; ${REFERENCES} ${OWNING}
        template <class C> explicit $(const C&) requires __is_function_object<C>;
        ${inserted} insert(const value_type&); ${inserted} insert(value_type&&);
        iterator insert(const_iterator, const value_type&);
        void insert(initializer_list<value_type>);
        template <class I> void insert(I, I) requires __is_iterator<I>;
        template <class... A> ${inserted} emplace(A&&...);
        template <class... A> iterator emplace_hint(const_iterator, A&&...);
        size_t erase(const K&); size_t count(const K&) const; bool contains(const K&) const;
        iterator find(const K&); const_iterator find(const K&) const;
        iterator lower_bound(const K&); const_iterator lower_bound(const K&) const;
        iterator upper_bound(const K&); const_iterator upper_bound(const K&) const;
        pair<iterator, iterator> equal_range(const K&);
        pair<const_iterator, const_iterator> equal_range(const K&) const;
        void reserve(size_t); void rehash(size_t); size_t bucket_count() const;
        float load_factor() const;`;
}

const SET = `template <class K, class... R> struct $ { ${range("$", "K", "const K")}`;
const MAP = `template <class K, class V, class... R> struct $ {
    ${range("$", "pair<const K, V>")} using mapped_type = V;`;

const ADAPTOR = `using value_type = T; using size_type = size_t;
    size_t size() const; bool empty() const; void swap($&);
    void push(const T&); void push(T&&); void pop();`;

export const CONTAINERS: Table = [
    [
        "__iterator",
        `template <class C, class E, bool R> struct $ {
            using value_type = __remove_cv<E>; using difference_type = ptrdiff_t;
            $(); template <class D, class F> $(const $<D, F, R>&);
            __element<C, E> operator*() const; E* operator->() const;
            __element<C, E> operator[](ptrdiff_t) const;
            $& operator++(); $ operator++(int); $& operator--(); $ operator--(int);
            $& operator+=(ptrdiff_t); $& operator-=(ptrdiff_t);
            $ operator+(ptrdiff_t) const; $ operator-(ptrdiff_t) const;
            template <class D, class F> ptrdiff_t operator-(const $<D, F, R>&) const;
            __iterator<C, E, false> base() const;
        };`,
    ],
    ["__bit_reference", "struct $ { operator bool() const; void flip(); };"],
    [
        "initializer_list",
        `template <class T> struct $ {
            using value_type = T; size_t size() const; const T* begin() const; const T* end() const;
        };`,
    ],
    [
        "vector",
        `template <class T, class... R> struct $ { ${range("$", "T")}
            using reference = __vector_element<T>; using const_reference = __vector_element<const T>;
            ${SEQUENCE} ${INDEXED} ${DATA}
            void reserve(size_t); size_t capacity() const; void shrink_to_fit();
        };`,
    ],
    [
        "deque",
        `template <class T, class... R> struct $ { ${range("$", "T")} ${REFERENCES}
            ${SEQUENCE} ${INDEXED} ${atEnd("front")} void shrink_to_fit();
        };`,
    ],
    [
        "list forward_list",
        `template <class T, class... R> struct $ { ${range("$", "T")} ${REFERENCES}
            ${SEQUENCE} ${atEnd("front")}
            size_t remove(const T&); template <class F> size_t remove_if(F);
            void reverse(); void sort(...); void splice(...); void merge(...); size_t unique(...);
        };`,
    ],
    [
        "array",
        `template <class T, size_t N> struct $ { ${range("$", "T")} ${REFERENCES}
            ${ENDS} ${INDEXED} ${DATA} void fill(const T&); void swap($&);
        };`,
    ],
    [
        "span",
        `template <class T, class... R> struct $ {
            using element_type = T; using iterator = __iterator<$, T, false>;
            iterator begin() const; iterator end() const; size_t size() const; bool empty() const;
            size_t size_bytes() const; T& operator[](size_t) const; T& front() const;
            T& back() const; T* data() const; span<T> first(size_t) const;
            span<T> last(size_t) const; span<T> subspan(size_t, size_t = 0) const;
        };`,
    ],
    ["set unordered_set", `${SET} ${associative("pair<iterator, bool>")} };`],
    ["multiset unordered_multiset", `${SET} ${associative("iterator")} };`],
    ["multimap unordered_multimap", `${MAP} ${associative("iterator")} };`],
    [
        "map unordered_map",
        `${MAP} ${associative("pair<iterator, bool>")}
            V& operator[](const K&); V& operator[](K&&); V& at(const K&); const V& at(const K&) const;
            template <class... A> pair<iterator, bool> try_emplace(A&&...);
            template <class A, class B> pair<iterator, bool> insert_or_assign(A&&, B&&);
        };`,
    ],
    [
        "stack",
        `template <class T, class... R> struct $ { ${ADAPTOR}
            T& top(); const T& top() const; template <class... A> T& emplace(A&&...);
        };`,
    ],
    [
        "queue",
        `template <class T, class... R> struct $ { ${ADAPTOR} ${REFERENCES} ${ENDS}
            template <class... A> T& emplace(A&&...);
        };`,
    ],
    [
        "priority_queue",
        `template <class T, class... R> struct $ { ${ADAPTOR}
            const T& top() const; template <class... A> void emplace(A&&...);
        };`,
    ],
    [
        "bitset",
        `template <size_t N> struct $ {
            bool operator[](size_t) const; __unknown operator[](size_t);
            bool test(size_t) const; bool all() const; bool any() const; bool none() const;
            size_t count() const; size_t size() const; string to_string(...) const;
            $& set(); $& set(size_t, bool = true); $& reset(); $& reset(size_t); $& flip();
            $& flip(size_t); unsigned long to_ulong() const; unsigned long long to_ullong() const;
            $ operator~() const; $ operator<<(size_t) const; $ operator>>(size_t) const;
            $& operator&=(const $&); $& operator|=(const $&); $& operator^=(const $&);
            $& operator<<=(size_t); $& operator>>=(size_t);
        };`,
    ],
    [
        "valarray",
        `template <class T> struct $ : __unknown {
            using value_type = T; size_t size() const; void resize(size_t, T = T());
            $(); $(const $&); $($&&); explicit $(size_t); $(const T&, size_t); $(const T*, size_t);
            $(initializer_list<T>); explicit $(const __unknown&) requires __is_slice<T>;
            T& operator[](size_t); const T& operator[](size_t) const;
            T sum() const; T min() const; T max() const;
        };`,
    ],
    ["back_inserter", "template <class C> back_insert_iterator<C> $(C&);"],
    ["front_inserter", "template <class C> front_insert_iterator<C> $(C&);"],
    ["inserter", "template <class C, class I> insert_iterator<C> $(C&, I);"],
    [
        "begin end",
        "template <class C> __begin<C> $(C&); template <class C> __begin<const C> $(const C&);",
    ],
    ["cbegin cend", "template <class C> __begin<const C> $(const C&);"],
    ["size", "template <class C> size_t $(const C&);"],
    ["ssize", "template <class C> ptrdiff_t $(const C&);"],
    ["empty", "template <class C> bool $(const C&);"],
    ["next prev", "template <class I> I $(I, ptrdiff_t = 1);"],
    ["advance", "template <class I, class N> void $(I&, N);"],
    ["distance", "template <class I> ptrdiff_t $(I, I);"],
    ["erase", "template <class C, class T> size_t $(C&, const T&);"],
    ["erase_if", "template <class C, class F> size_t $(C&, F);"],
    [
        "rbegin rend crbegin crend data to_array make_move_iterator make_reverse_iterator",
        "__unknown $(...);",
    ],
    [
        "iterator_traits",
        `template <class I> struct $ {
            using reference = __pointee<I>; using value_type = __decay<__pointee<I>>;
        };`,
    ],
    [
        `back_insert_iterator front_insert_iterator insert_iterator istream_iterator ostream_iterator
        istreambuf_iterator ostreambuf_iterator move_iterator reverse_iterator allocator
        allocator_traits`,
        "template <class... A> struct $ : __unknown {};",
    ],
    [
        `input_iterator_tag output_iterator_tag forward_iterator_tag bidirectional_iterator_tag
        random_access_iterator_tag`,
        "struct $ : __unknown {};",
    ],
];
