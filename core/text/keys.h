#pragma once

#include "network/dated_round_trip.h"
#include "pairing/line_network.h"
#include "schedule/plan.h"

#include <QString>

// How flags, JSON and project files spell these values.

namespace homeward {

inline QString depotKey(Terminal depot) {
    return depot == Terminal::A ? "A" : "B";
}

inline QString depotIdKey(DepotId depot) {
    return depotKey(terminalOf(depot));
}

inline QString directionKey(Terminal from) {
    return from == Terminal::A ? "a_to_b" : "b_to_a";
}

inline constexpr std::array legKinds{DatedLeg::Kind::Drive, DatedLeg::Kind::Ride, DatedLeg::Kind::Transfer};

inline QString legKindKey(DatedLeg::Kind kind) {
    return kind == DatedLeg::Kind::Drive ? "drive" : kind == DatedLeg::Kind::Ride ? "ride" : "transfer";
}

inline constexpr std::array errands{DatedLeg::Errand::HireOut, DatedLeg::Errand::HireBack,
                                    DatedLeg::Errand::HireEmpty, DatedLeg::Errand::Work,
                                    DatedLeg::Errand::OwnWork};

inline QString errandKey(DatedLeg::Errand errand) {
    return std::array{"", "hire_out", "hire_back", "hire_empty", "work", "own_work"}.at(
        static_cast<std::size_t>(errand));
}

inline constexpr std::array objectives{Objective::Longest, Objective::Total};

inline QString objectiveKey(Objective objective) {
    return objective == Objective::Longest ? "longest" : "total";
}

inline QString rulesKey(Preset preset) {
    return QString::fromStdString(std::string(presetKey(preset)));
}

inline constexpr std::array<std::optional<Terminal>, 3> depotRules{std::nullopt, Terminal::A, Terminal::B};

inline QString depotRuleKey(std::optional<Terminal> depot) {
    return depot ? depotKey(*depot) : "either";
}

/// The one of `values` that is spelled `key`, in any case.
template <typename Values, typename KeyOf>
std::optional<typename Values::value_type> byKey(const Values& values, KeyOf keyOf, const QString& key) {
    for (const auto& value : values) {
        if (key.compare(keyOf(value), Qt::CaseInsensitive) == 0) {
            return std::make_optional(value);
        }
    }
    return std::nullopt;
}

} // namespace homeward
