// The part of QuickTest for the rules within shifts and between them.

#include "roster/search/quick_test.h"

namespace homeward::roster {

/// The slice holds whole shifts.
std::optional<QuickTest::Fault> QuickTest::testShifts(Slice slice) const {
    for (int place = slice.first + 1; place < slice.end; ++place) {
        if (const auto fault = work_.clash(workload_[place - 1], workload_[place]) ? blame(place - 1, place)
                                                                                   : std::nullopt) {
            return fault;
        }
    }
    // The last shift may have a new start, which the one after it must be near.
    const bool needsNext =
        startDrift_ && gapBefore(slice.end) < (startChange_ ? labour::changeHorizon : labour::driftHorizon);
    findShifts(needsNext ? widened({slice.first, slice.end + 1}, restGap_) : slice);
    for (const Shift& shift : shifts_) {
        if (sumsBreaks_ && shift.breaks < labour::BreaksInShift::dueFor(shift.duty.length() - shift.breaks)) {
            if (const auto fault = blame(shift.first, shift.last)) {
                return fault;
            }
        }
        for (const ShiftLimit& limit : shiftLimits_) {
            if (const auto fault = wholeOf(limit.measure, shift) > limit.most ? blame(shift.first, shift.last)
                                                                              : std::nullopt) {
                return fault;
            }
        }
    }
    auto fault = startDrift_ ? testStarts() : std::nullopt;
    for (const BreakLimit& limit : breakLimits_) {
        fault = fault ? fault : testBreaks(limit, slice);
    }
    return fault;
}

/// A stretch is the work between two weekly rests.
std::optional<QuickTest::Fault> QuickTest::testStretches(Slice changed) const {
    // The rest after a stretch's last shift may be a reduced one too.
    const Slice slice = widened(changed, std::max(weeklyGap_, signing_ + rules_.rest));
    int firstOfStretch = slice.first;
    for (int place = slice.first + 1; place < slice.end; ++place) {
        if (gapBefore(place) >= weeklyGap_) {
            firstOfStretch = place;
        } else if (work_[workload_[place]].arrives - work_[workload_[firstOfStretch]].departs >
                   longestStretch_) {
            if (const auto fault = blame(firstOfStretch, place)) {
                return fault;
            }
        }
    }
    if (allowances_.reducedRests == 0 || allowances_.countsRestsByWeek) {
        return std::nullopt;
    }
    findShifts(slice);
    return testReducedRests();
}

std::optional<QuickTest::Fault> QuickTest::testBreaks(const BreakLimit& limit, Slice slice) const {
    // What has been done since the last break, which was before the round trip at `first`.
    int first = slice.first;
    int last = slice.first;
    Moment since{};
    Minutes driving{};
    bool hadFirstPart = false;
    const auto faultAt = [&](Moment until) {
        return (limit.countsDriving ? driving : until - since) > limit.most ? blame(first, last)
                                                                            : std::nullopt;
    };
    std::optional<Moment> arrived;
    for (int place = slice.first; place < slice.end; ++place) {
        for (const DepotWork::Leg& leg : work_.legsOf(workload_[place])) {
            const Minutes gap = arrived ? leg.departs - *arrived : restGap_;
            const bool isRest = gap >= restGap_;
            if (isRest || gap + (hadFirstPart ? shortestBreak : Minutes(0)) >= limit.wholeBreak) {
                if (const auto fault =
                        arrived ? faultAt(*arrived + (isRest ? rules_.signOff : Minutes(0))) : std::nullopt) {
                    return fault;
                }
                first = place;
                since = leg.departs - (isRest ? rules_.signOn : Minutes(0));
                driving = {};
                hadFirstPart = false;
            } else {
                hadFirstPart = hadFirstPart || (limit.maySplit && gap >= shortestBreak);
            }
            last = place;
            driving += leg.driving;
            arrived = leg.arrives;
        }
    }
    return faultAt(*arrived + rules_.signOff);
}

std::optional<QuickTest::Fault> QuickTest::testReducedRests() const {
    int firstOfStretch = shifts_.front().first;
    int left = rules_.reducedRests;
    for (std::size_t index = 0; index < shifts_.size(); ++index) {
        const Shift& shift = shifts_[index];
        if (shift.startsAtHome && gapBefore(shift.first) >= weeklyGap_) {
            firstOfStretch = shift.first;
            left = rules_.reducedRests;
        }
        const bool isCutShort =
            index + 1 < shifts_.size() && shifts_[index + 1].duty.begins < shift.duty.ends + rules_.rest;
        if ((isCutShort || !within(shift.duty.length(), rules_.maxShift)) && --left < 0) {
            if (const auto fault =
                    blame(firstOfStretch, isCutShort ? shifts_[index + 1].first : shift.last)) {
                return fault;
            }
        }
    }
    return std::nullopt;
}

std::optional<QuickTest::Fault> QuickTest::testStarts() const {
    const Shift* before = &shifts_.front();
    for (const Shift& shift : std::span(shifts_).subspan(1)) {
        if (!shift.startsAtHome) {
            continue;
        }
        const Minutes apart = shift.duty.begins - before->duty.begins;
        bool movesTooFar = apart < labour::driftHorizon && std::chrono::abs(apart - oneDay) > *startDrift_;
        if (!movesTooFar && startChange_ && apart < labour::changeHorizon && apart > oneDay + *startChange_) {
            movesTooFar =
                work_.zone().dateAt(shift.duty.begins) == work_.zone().dateAt(before->duty.begins) + Days(1);
        }
        if (movesTooFar) {
            if (const auto fault = blame(before->first, shift.first)) {
                return fault;
            }
        }
        before = &shift;
    }
    return std::nullopt;
}

} // namespace homeward::roster
