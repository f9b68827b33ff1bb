#pragma once

#include "project/project.h"

#include <random>

namespace homeward::test {

/// The same numbers with every standard library, which the standard's distributions do not promise.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    int between(int least, int most) {
        return least + static_cast<int>(engine_() % static_cast<unsigned>(most - least + 1));
    }
    bool oneIn(int cases) { return between(1, cases) == 1; }

    template <typename Items>
    auto pick(const Items& items) {
        return *(std::begin(items) + between(0, static_cast<int>(std::size(items)) - 1));
    }

private:
    std::mt19937 engine_;
};

/// Trips as "name departure arrival days".
Project projectOf(const QStringList& out, const QStringList& back);
Request requestOf(const QStringList& out, const QStringList& back);

/// A timetable in the form that projectOf() takes, without "daily" and without dates.
QStringList textsOf(const Timetable& trips);

/// Up to five departures each way, daily or weekly, with random rules and, in some, pins and bans.
Request smallRequest(Dice& dice, bool withOverrules);

enum class Spread { Even, Peaks, EqualTimes };

/// Made up, with about two hours to a trip.
Project largeProject(int departuresOut, int departuresBack, bool isWeekly, Spread spread = Spread::Even,
                     unsigned seed = 7);

} // namespace homeward::test
