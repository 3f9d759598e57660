#pragma once
#include <memory>
#include <string>
#include <vector>

namespace store {

struct Trace {
    Trace() = default;
    Trace(const Trace&);
    Trace(Trace&&) noexcept;
    mutable int seen = 0;
};

class Resource {
protected:
    virtual ~Resource() = default;
    virtual int weight() const;
    static int scale() { return 10; }
    mutable int touched = 0;
};

class Pool : public Resource {
public:
    enum State { idle, busy };
    struct Slot {
        int size;
        State state;
    };
    using Slots = std::vector<Slot>;

    explicit Pool(int count);
    ~Pool() override;
    int total(int extra = 0) const noexcept;
    Slot& first();
    const Slot& first() const;
    Pool& operator+=(int size);
    std::string describe(std::string prefix, Trace trace, int) const;
    std::string describe(int indent) const;
    std::unique_ptr<int> stamp(std::unique_ptr<int> token);
    int count_over(int limit) const;
    static int made_so_far(bool twice);

private:
    friend class Auditor;
    int weight() const override;
    Slots slots;
    static int made;
};

class Auditor {
    mutable int audits = 0;

public:
    int audit(const Pool& pool) const;
};

}  // namespace store
