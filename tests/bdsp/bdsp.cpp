// Usage: bdsp FILE [MILLIONS_OF_MOVES]
//
// The cutting engine on the Bus Driver Scheduling Problem of Kletzander and Musliu. Only the price of a shift
// is this file's. It prints a row for each shift, with the numbers of its legs, and the cost on standard
// error.
//
// A file has the numbers of places and legs; the minutes between places, with the time to change buses on the
// diagonal; each place's work at the start and the end of a shift; and each leg's bus, start, end, from and
// to.

#include "cutting/cutter.h"

#include <fstream>
#include <iostream>
#include <numeric>
#include <string>

namespace {

using namespace homeward::cutting;

struct BusLeg {
    int bus = 0;
    Tasks::Span span;
    int number = 0;
    Task next = noTask; ///< On its bus.
};

struct Instance {
    std::vector<std::vector<int>> minutes;
    std::vector<std::pair<int, int>> signing; ///< On and off, for each place.
    std::vector<BusLeg> legs;                 ///< By their start.
};

Instance readInstance(const char* path) {
    std::ifstream file(path);
    file.exceptions(std::ios::failbit);
    int places = 0;
    int count = 0;
    file >> places >> count;
    Instance instance{{}, std::vector<std::pair<int, int>>(places), std::vector<BusLeg>(count)};
    instance.minutes.assign(places, std::vector<int>(places));
    for (std::vector<int>& row : instance.minutes) {
        std::ranges::for_each(row, [&](int& cell) { file >> cell; });
    }
    for (auto& [on, off] : instance.signing) {
        file >> on >> off;
    }
    for (int number = 0; BusLeg & leg : instance.legs) {
        file >> leg.bus >> leg.span.begins >> leg.span.ends >> leg.span.from >> leg.span.to;
        if (std::min(leg.span.from, leg.span.to) < 0 || std::max(leg.span.from, leg.span.to) >= places) {
            throw std::runtime_error("leg " + std::to_string(number) + " has an unknown place");
        }
        leg.number = number++;
    }
    std::ranges::stable_sort(instance.legs, {}, [](const BusLeg& leg) { return leg.span.begins; });
    for (auto leg = instance.legs.begin(); leg != instance.legs.end(); ++leg) {
        const auto next = std::ranges::find(std::next(leg), instance.legs.end(), leg->bus, &BusLeg::bus);
        leg->next = next == instance.legs.end() ? noTask : static_cast<Task>(next - instance.legs.begin());
    }
    return instance;
}

constexpr int longestShift = 840;

/// Driving needs a break of 30 minutes, two of 20 or three of 15 within four hours.
struct DrivingBreaks {
    int unbroken = 0;
    int ofTwenty = 0;
    int ofFifteen = 0;
    int excess = 0;

    void pause(int gap) {
        if (gap < 15) {
            return;
        }
        if (gap >= 30 || (gap >= 20 && ofTwenty > 0) || ofFifteen == 2) {
            *this = {.excess = allExcess()};
        } else {
            ofTwenty += gap >= 20 ? 1 : 0;
            ++ofFifteen;
        }
    }

    int allExcess() const { return excess + std::max(0, unbroken - 240); }
};

/// The rests of a shift, which decide how long it may be and how much of it is paid.
struct ShiftRests {
    int starts = 0;
    int ends = 0;
    int splits = 0;
    int splitTime = 0;
    int rests = 0;
    int unpaid = 0;
    bool hasEarly = false;
    bool hasWhole = false;
    bool hasCentral = false;

    void add(int begins, int length) {
        if (length >= 180) {
            ++splits;
            splitTime += length;
        } else if (length >= 15) {
            const auto within = [&](int margin) {
                return std::min(ends - margin, begins + length) - std::max(starts + margin, begins);
            };
            rests += length;
            hasEarly = hasEarly || begins <= starts + 360 + splitTime;
            hasWhole = hasWhole || length >= 30;
            hasCentral = hasCentral || within(180) >= 30;
            unpaid += within(120) >= 15 ? within(120) : 0;
        }
    }

    bool isRested() const { return hasEarly && hasWhole; }
    int work() const {
        return ends - starts - splitTime - (isRested() ? std::min(unpaid, hasCentral ? 90 : 60) : 0);
    }
    int mostWork() const {
        if (!isRested()) {
            return 359;
        }
        return rests >= 45 ? 600 : 540;
    }
};

class ShiftPrice : public WithoutChoices {
public:
    explicit ShiftPrice(const Instance& instance) : instance_(&instance) {}

    Task usualNext(Task task) const { return instance_->legs[task].next; }

    Price price(std::span<const Task> shift) const {
        const BusLeg* last = &instance_->legs[shift.front()];
        const Tasks::Span& closing = instance_->legs[shift.back()].span;
        ShiftRests rests{last->span.begins - instance_->signing[last->span.from].first,
                         closing.ends + instance_->signing[closing.to].second};
        int driving = last->span.ends - last->span.begins;
        DrivingBreaks breaks{driving};
        int extras = 0;
        for (const Task task : shift.subspan(1)) {
            const BusLeg& leg = instance_->legs[task];
            const int gap = leg.span.begins - last->span.ends;
            int ride = 0;
            if (leg.bus != last->bus || leg.span.from != last->span.to) {
                const int needed = instance_->minutes[last->span.to][leg.span.from];
                if (gap < needed) {
                    return {.fault = Price::impossible};
                }
                ride = leg.span.from == last->span.to ? 0 : needed;
                extras += ride + (leg.bus != last->bus ? 30 : 0);
            }
            breaks.pause(gap);
            rests.add(last->span.ends, gap - ride);
            breaks.unbroken += leg.span.ends - leg.span.begins;
            driving += leg.span.ends - leg.span.begins;
            last = &leg;
        }
        const int length = rests.ends - rests.starts;
        return {2 * std::max(rests.work(), 390) + length + extras + 180 * rests.splits,
                breaks.allExcess() + std::max(0, rests.work() - rests.mostWork()) +
                    std::max(0, length - longestShift) + std::max(0, driving - 540)};
    }

private:
    const Instance* instance_;
};

Tasks tasksOf(const Instance& instance) {
    std::vector<Tasks::Span> spans;
    std::ranges::transform(instance.legs, std::back_inserter(spans), &BusLeg::span);
    std::vector<std::vector<int>> travel = instance.minutes;
    for (std::size_t place = 0; place < travel.size(); ++place) {
        travel[place][place] = 0;
    }
    return {spans, travel, longestShift, 30};
}

} // namespace

int main(int count, char** arguments) try {
    if (count < 2) {
        std::cerr << "Usage: bdsp FILE [MILLIONS_OF_MOVES]\n";
        return 2;
    }
    const Instance instance = readInstance(arguments[1]);
    const Tasks tasks = tasksOf(instance);
    Day<ShiftPrice> start{ShiftPrice(instance), {}};
    for (Task task = 0; task < tasks.count(); ++task) {
        start.duties.push_back({task});
    }
    const homeward::Watch watch;
    Cutter cutter(tasks, start, std::vector<bool>(tasks.count(), true), 1, watch);
    const long long moves = count > 2 ? 1'000'000 * std::stoll(arguments[2])
                                      : std::min(480'000'000LL, 1'500'000LL * tasks.count());
    // A small day gains from many short coolings, and a large one from one long one.
    const bool isSmall = tasks.count() < 350;
    const long long coolings =
        std::max(1LL, moves / ((isSmall ? 50'000LL : 200'000LL) * std::max(1, tasks.count())));
    // The first few moves join the legs, so that the engine sees how many shifts the day has.
    cutter.cool({.moves = 500LL * tasks.count()}, [](double) {});
    for (long long cooling = 0; cooling < coolings; ++cooling) {
        cutter.cool({.moves = moves / coolings,
                     .cold = isSmall ? 7 : 3.5,
                     .tolerance = 0.3,
                     .lure = isSmall ? 0.001 : 0.003,
                     .movesBetweenMeetings = 10},
                    [](double) {});
    }
    for (const Duty& shift : cutter.best().duties) {
        for (const Task task : shift) {
            std::cout << instance.legs[task].number << ' ';
        }
        std::cout << '\n';
    }
    std::cerr << cutter.best().price.cost << " in " << cutter.best().duties.size() << " shifts\n";
    return cutter.best().price.fault > 0 ? 1 : 0;
} catch (const std::exception& error) {
    std::cerr << arguments[1] << ": " << error.what() << '\n';
    return 2;
}
