#pragma once

#include "cutting/cut.h"

#include <optional>

namespace homeward::cutting {

/// Two tasks that a move puts next to each other in a duty. `noTask` is the duty's start or end.
struct Join {
    Task first = noTask;
    Task second = noTask;
};

/// The engine takes a model, which gives it
///
///     Price price(std::span<const Task> duty) const;
///     Task usualNext(Task task) const;   // What would follow without a change of work, or noTask.
///
/// A model may also have choices of its own, which the search then makes together with the duties. One that
/// has none derives from this. Where a choice changes a task's price, the model adds the task to `touched`.
struct WithoutChoices {
    /// The share of the moves that go to vary().
    static constexpr int variedPercent = 0;

    /// Fits its choices to a move of tasks. False refuses the move.
    static bool follow(std::span<const Join> /*joins*/, Random& /*random*/, std::vector<Task>& /*touched*/) {
        return true;
    }

    /// Changes a choice near a task, and leaves the duties alone.
    static bool vary(Task /*task*/, const Cut& /*cut*/, Random& /*random*/, std::vector<Task>& /*touched*/) {
        return false;
    }

    /// What its choices cost besides the duties.
    static Price ownPrice() { return {}; }

    /// Whether that can still fall. If not, it is worked out only for a move that the duties would take.
    static bool mayGetCheaper() { return false; }

    /// The same with the choices just made, or nothing to refuse them. `isDesperate` says that no price of a
    /// fault has led to a lawful day.
    static std::optional<Price> settle(bool /*isDesperate*/) { return Price(); }

    /// One of these ends every move.
    static void keep() {}
    static void undo() {}

    /// From now on it leaves alone all but these tasks, and unless `ownsTotals` whatever binds the whole day.
    static void confineTo(const std::vector<bool>& /*tasks*/, bool /*ownsTotals*/) {}

    /// Takes the choices that a confined copy has made.
    static void takeFrom(const WithoutChoices& /*copy*/) {}
};

} // namespace homeward::cutting
