// The part of QuickTest for the rules within shifts and between them.

#include "roster/search/quick_test.h"

namespace homeward::roster {

std::optional<QuickTest::Fault> QuickTest::testGaps(Slice slice) const {
    int firstOfStretch = slice.first;
    for (int place = slice.first + 1; place < slice.end; ++place) {
        if (work_.clash(workload_[place - 1], workload_[place])) {
            if (const auto fault = blame(place - 1, place)) {
                return fault;
            }
        }
        if (gapBefore(place) >= weeklyGap_) {
            firstOfStretch = place;
        } else if (work_[workload_[place]].arrives - work_[workload_[firstOfStretch]].departs >
                   longestStretch_) {
            if (const auto fault = blame(firstOfStretch, place)) {
                return fault;
            }
        }
    }
    return std::nullopt;
}

std::optional<QuickTest::Fault> QuickTest::testShifts() const {
    for (const Shift& shift : shifts_) {
        for (const ShiftLimit& limit : shiftLimits_) {
            if (wholeOf(limit.measure, shift) > limit.most) {
                if (const auto fault = blame(shift.first, shift.last)) {
                    return fault;
                }
            }
        }
    }
    return std::nullopt;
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
            if (isRest || gap + (hadFirstPart ? labour::shortestBreak : Minutes(0)) >= limit.wholeBreak) {
                if (const auto fault =
                        arrived ? faultAt(*arrived + (isRest ? rules_.signOff : Minutes(0))) : std::nullopt) {
                    return fault;
                }
                first = place;
                since = leg.departs - (isRest ? rules_.signOn : Minutes(0));
                driving = {};
                hadFirstPart = false;
            } else {
                hadFirstPart = hadFirstPart || (limit.maySplit && gap >= labour::shortestBreak);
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
        if (apart < labour::driftHorizon &&
            (apart < oneDay - *startDrift_ || apart > oneDay + *startDrift_)) {
            if (const auto fault = blame(before->first, shift.first)) {
                return fault;
            }
        }
        before = &shift;
    }
    return std::nullopt;
}

} // namespace homeward::roster
