#include "pool.h"

#include <algorithm>
#include <iostream>

namespace store {

Trace::Trace(const Trace&) { std::cout << "copied "; }
Trace::Trace(Trace&&) noexcept { std::cout << "moved "; }

int Resource::weight() const { return 1; }

int Pool::made = 0;

Pool::Pool(int count) : slots(count, Slot{1, idle}) {
    made += 1;
    // The last slot is always taken.
    slots.back().state = busy;
    std::cout << "opened " << slots.size() << " of pool " << made << "\n";
}

Pool::~Pool() {
    std::cout << "closed " << slots.size() << " slots, touched " << this->touched << " times\n";
}

int Pool::total(int extra) const noexcept {
    int sum = extra;
    for (Slots::const_iterator it = slots.begin(); it != slots.end(); ++it) sum += it->size;
    touched += 1;
    return sum * weight();
}

int Pool::weight() const {
    const int inherited = Resource::weight();
    return inherited + scale() + Resource::touched;
}

Pool::Slot& Pool::first() {
    std::cout << "writable " << slots.size() << " " << total() << "\n";
    return slots.front();
}

const Pool::Slot& Pool::first() const {
    std::cout << "read-only " << slots.size() << " " << total() << "\n";
    return slots.front();
}

Pool& Pool::operator+=(int size) {
    Slot slot = first();
    slot.size = size;
    slots.push_back(slot);
    return *this;
}

std::string Pool::describe(std::string prefix, Trace trace, int) const {
    trace.seen += 1;
    prefix += std::to_string(trace.seen) + "/" + std::to_string(slots.size());
    return prefix;
}

std::string Pool::describe(int indent) const {
    const std::string self(indent, '-');
    return self + describe("pool ", Trace(), 0) + self;
}

std::unique_ptr<int> Pool::stamp(std::unique_ptr<int> token) {
    *token += total(made) + static_cast<int>(slots.size());
    return token;
}

int Pool::count_over(int limit) const {
    return std::count_if(slots.begin(), slots.end(), [this, limit](const Slot& slot) {
        return slot.size + touched > limit && slot.state == idle;
    });
}

int Pool::made_so_far(bool twice) {
    if (twice) return 2 * made + scale();
    return made + scale();
}

int Auditor::audit(const Pool& pool) const {
    audits += 1;
    return audits + pool.weight() + static_cast<int>(pool.slots.size());
}

}  // namespace store
