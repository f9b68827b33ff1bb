#pragma once

#include "labour/terms.h"
#include "network/date_set.h"
#include "network/network.h"
#include "schedule/rules.h"

#include <optional>
#include <string>

namespace homeward::roster {

/// A crew's place in its roster. From one roster to the next, a crew is known as Crew::isSameAs() says.
enum class CrewId : int {};

inline constexpr CrewId noCrew{-1};

struct Absence {
    Date first{};
    Date last{};
    bool isSick = false; ///< Otherwise it is leave.
    Minutes since{};     ///< From the midnight that begins `first`, as for a crew that fell ill at work.

    Minutes until = oneDay; ///< From the midnight that begins `last`.

    static constexpr Minutes noon = oneDay / 2;
    DateRange dates() const { return {first, last + Days(1)}; }
    bool isHalfDay() const { return !isSick && (since > Minutes(0) || until < oneDay); }
    bool holds(const Absence& other) const {
        return isHalfDay() ? *this == other
                           : isSick == other.isSick && first <= other.first && last >= other.last;
    }

    bool operator==(const Absence&) const = default;
};

struct Crew {
    std::string name;
    DepotId depot{};
    std::vector<Absence> absences = {};
    bool isListed = true;              ///< Otherwise Homeward has made it up and numbered it.
    std::optional<Date> firstDay = {}; ///< Of employment.
    std::optional<Date> lastDay = {};
    labour::Terms terms = {};

    std::string number = {}; ///< On the payroll. It tells apart crews of one name.
    Limit weeklyHours = {};  ///< By its contract. It sets the crew's share of the work.
    DateSet wishes = {};     ///< Days that it would like to have off.
    std::string phone = {};
    std::string notes = {};
    bool isOutside = false; ///< It is of another firm, and has only the work that it is given by hand.

    /// Without the zeros before it, which spreadsheets drop.
    std::string bareNumber() const {
        return number.substr(std::min(number.find_first_not_of('0'), number.size()));
    }

    /// By the staff number if both have one, and else by the name. A made-up name holds in its depot only.
    bool isSameAs(const Crew& other) const {
        return !number.empty() && !other.number.empty()
                   ? bareNumber() == other.bareNumber()
                   : name == other.name && (depot == other.depot || (isListed && other.isListed));
    }

    bool isAmong(const std::vector<Crew>& crews) const {
        return std::ranges::any_of(crews, [&](const Crew& each) { return isSameAs(each); });
    }

    /// Its hours as a part of a full week's, times the part of these dates on which it is there.
    double shareOf(DateRange dates) const {
        constexpr std::chrono::duration<double> fullWeek = std::chrono::hours(40);
        int present = 0;
        for (Date date = dates.first; date < dates.end; ++date) {
            present += isAbsentOn(date) ? 0 : 1;
        }
        return (weeklyHours ? *weeklyHours / fullWeek : 1) * std::max(1, present) / dates.days();
    }

    bool isEmployedOn(Date date) const {
        return date >= firstDay.value_or(date) && date <= lastDay.value_or(date);
    }

    /// Its absences, and the years before and after its employment.
    std::vector<DateRange> datesOff() const {
        constexpr Days beyondAnyRoster(40'000);
        std::vector<DateRange> dates;
        std::ranges::transform(absences, std::back_inserter(dates), &Absence::dates);
        if (firstDay) {
            dates.push_back({*firstDay - beyondAnyRoster, *firstDay});
        }
        if (lastDay) {
            dates.push_back({*lastDay + Days(1), *lastDay + beyondAnyRoster});
        }
        return dates;
    }

    /// The same in real time.
    std::vector<Interval> timesOff(const Zone& zone) const {
        std::vector<Interval> times;
        for (const DateRange dates : datesOff()) {
            times.push_back(zone.intervalOf(dates));
        }
        for (std::size_t index = 0; index < absences.size(); ++index) {
            times[index].begins += absences[index].since;
            times[index].ends -= oneDay - absences[index].until;
        }
        return times;
    }

    bool isAbsentOn(Date date) const {
        return !isEmployedOn(date) || std::ranges::any_of(absences, [&](const Absence& each) {
            return each.dates().contains(date);
        });
    }
    bool operator==(const Crew&) const = default;
};

} // namespace homeward::roster
