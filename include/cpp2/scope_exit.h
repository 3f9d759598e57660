// Code that runs when a scope ends: `finally`, `finally_success` and postconditions.
#ifndef CPP2KIT_SCOPE_EXIT_H
#define CPP2KIT_SCOPE_EXIT_H

#include "optional_features.h"

namespace cpp2 {
namespace rt {

template <class Action> class at_most_once {
public:
    constexpr explicit at_most_once(Action action) : action_(cpp2::move(action)) {}
    constexpr at_most_once(at_most_once&& other)
        : action_(cpp2::move(other.action_)), is_due_{std::exchange(other.is_due_, false)} {}

    constexpr void run() {
        if (std::exchange(is_due_, false)) action_();
    }

private:
    Action action_;
    bool is_due_ = true;
};

}  // namespace rt

/// Calls the action when the scope ends, however it ends.
template <class Action> class finally {
public:
    constexpr explicit finally(Action action) noexcept : action_{cpp2::move(action)} {}
    constexpr finally(finally&&) = default;
    constexpr ~finally() { action_.run(); }

private:
    rt::at_most_once<Action> action_;
};

/// Calls the action when the scope ends, unless an exception ends it.
template <class Action> class finally_success {
public:
    explicit finally_success(Action action) noexcept : action_{cpp2::move(action)} {}
    finally_success(finally_success&&) = default;
    ~finally_success() {
        if (!watch_.is_unwinding()) action_.run();
    }

private:
    rt::at_most_once<Action> action_;
    rt::unwind_watch watch_;
};

namespace rt {

/// A function's postconditions: checked in order, once, unless an exception ends the function.
template <class... Checks> class postconditions : at_most_once<Checks>... {
public:
    explicit postconditions(Checks... checks) : at_most_once<Checks>{cpp2::move(checks)}... {}
    postconditions(postconditions const&) = delete;
    ~postconditions() { run(); }

    /// Checks early, before the named results are moved out.
    void run() {
        if (!watch_.is_unwinding()) (at_most_once<Checks>::run(), ...);
    }

private:
    unwind_watch watch_;
};

}  // namespace rt
}  // namespace cpp2

#endif
