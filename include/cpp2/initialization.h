// Variables that are declared before they are constructed, and `out` parameters.
#ifndef CPP2KIT_INITIALIZATION_H
#define CPP2KIT_INITIALIZATION_H

#include <new>

#include "optional_features.h"

namespace cpp2::rt {

template <class T> class out;

/// The storage of `x: T;`. The compiler has proved that `construct` runs once, before any `value`.
template <class T> class deferred {
public:
    constexpr deferred() noexcept {}
    deferred(deferred const&) = delete;
    constexpr ~deferred() { reset(); }

    template <class... Args> constexpr void construct(Args&&... args) {
        cpp2_default.enforce(!object_, "a variable was constructed twice");
        object_ = ::new (static_cast<void*>(storage_)) T{static_cast<Args&&>(args)...};
    }

    constexpr T& value() noexcept {
        cpp2_default.enforce(object_, "a variable was used before it was constructed");
        return *std::launder(reinterpret_cast<T*>(storage_));
    }

private:
    friend class out<T>;

    constexpr void reset() noexcept {
        if (object_) object_->~T();
        object_ = nullptr;
    }

    alignas(T) unsigned char storage_[sizeof(T)];
    T* object_ = nullptr;
};

/// An `out` parameter. It constructs an argument that has no value yet, and assigns to any other.
template <class T> class out {
public:
    constexpr out(T* variable) noexcept : existing_{variable} {}
    constexpr out(deferred<T>* variable) noexcept : existing_{variable->object_} {
        if (!existing_) pending_ = variable;
    }
    constexpr out(out* passed_on) noexcept
        : out{passed_on->pending_ ? out{passed_on->pending_} : out{passed_on->existing_}} {}

    /// A call that throws leaves the caller's variable as unconstructed as it found it.
    constexpr ~out() {
        if (pending_ && watch_.is_unwinding()) pending_->reset();
    }

    template <class... Args> constexpr void construct(Args&&... args) {
        if (pending_ && !pending_->object_) {
            pending_->construct(static_cast<Args&&>(args)...);
        } else if constexpr (requires { *existing_ = T(static_cast<Args&&>(args)...); }) {
            value() = T(static_cast<Args&&>(args)...);
        } else {
            cpp2_default.report_violation("the 'out' argument has a value and is not assignable");
        }
    }

    constexpr T& value() noexcept { return pending_ ? pending_->value() : *existing_; }

private:
    T* existing_;
    deferred<T>* pending_ = nullptr;
    unwind_watch watch_;
};

}  // namespace cpp2::rt

#endif
