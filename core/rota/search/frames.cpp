#include "rota/search/frames.h"

#include "labour/rulebook.h"

#include <functional>

namespace homeward::rota {
namespace {

bool isLawfulAlone(const RowTest& test, const Frame& like, int duty) {
    constexpr std::size_t roomyCycle = 8;
    Frame alone{std::vector<Frame::Line>(like.rotates ? roomyCycle : 1), like.rotates, {}, like.mostWorked};
    alone.rows.front().cells[test.dayOf(duty)] = duty;
    return Layout(test, {alone}).score().fault == 0;
}

Frame emptyFrameOf(const Week& week, const RowTest& test, const Draft& draft) {
    Frame frame{.rotates = draft.rota.kind == Kind::Rotating, .mostWorked = draft.contract};
    for (const labour::Terms& terms : draft.terms) {
        if (terms.maxHours) {
            frame.mostWorked = std::min(*terms.maxHours, frame.mostWorked.value_or(*terms.maxHours));
        }
    }
    for (int duty = 0; duty < week.count(); ++duty) {
        const DatedRoundTrip& own = week.duties()[duty];
        const auto suits = [&](const labour::Terms& terms) {
            return labour::allows(terms, own, week.rules(), week.zone());
        };
        // The test sees only the rows on either side.
        frame.allows.push_back(own.away(week.rules()).length() <= labour::longestStretch &&
                               std::ranges::all_of(draft.terms, suits) && isLawfulAlone(test, frame, duty));
    }
    return frame;
}

int dutiesThatFit(Layout& layout, int row, int day) {
    constexpr int mostTried = 8;
    std::vector<int> duties;
    for (int duty = 0; duty < layout.test().count(); ++duty) {
        if (layout.test().dayOf(duty) == day && layout.mayHold(row, duty)) {
            duties.push_back(duty);
        }
    }
    const long long fault = layout.score().fault;
    int fitting = 0;
    for (std::size_t index = 0; index < duties.size(); index += 1 + duties.size() / mostTried / 2) {
        layout.set(row, day, duties[index]);
        fitting += layout.rescore().fault <= fault ? 1 : 0;
        layout.undo();
    }
    return fitting;
}

/// A day that stands alone goes first, so that the days off that are left lie together.
void markSpares(Layout& layout, int index, int daysOff, Row& row) {
    constexpr int saturday = 5;
    const RowFacts facts = layout.facts(index);
    std::vector<std::tuple<int, bool, int>> free;
    int mostSpares = -daysOff;
    for (int day = 0; day < daysInWeek; ++day) {
        if (facts.isAwayOn(day) || layout.cells()[index][day] != noDuty) {
            continue;
        }
        ++mostSpares;
        const bool isFreeWeekend =
            day >= saturday && !facts.isAwayOn(saturday) && !facts.isAwayOn(saturday + 1);
        if (!isFreeWeekend) {
            free.emplace_back((facts.isAwayOn(day - 1) ? 0 : 1) + (facts.isAwayOn(day + 1) ? 0 : 1),
                              day >= saturday, day);
        }
    }
    std::ranges::sort(free);
    for (const auto& [freeBeside, isWeekend, day] : free) {
        if (mostSpares > 0 && dutiesThatFit(layout, index, day) > 0) {
            row.cells[day].isSpare = true;
            --mostSpares;
        }
    }
}

} // namespace

std::vector<Frame> framesOf(const Week& week, const RowTest& test, const std::vector<Draft>& drafts) {
    std::vector<Frame> frames;
    std::vector<bool> isPlaced(week.count());
    for (const Draft& draft : drafts) {
        Frame& frame = frames.emplace_back(emptyFrameOf(week, test, draft));
        for (const Row& row : draft.rota.rows) {
            Frame::Line& line = frame.rows.emplace_back(Frame::Line{.isLocked = row.isLocked});
            for (int day = 0; day < daysInWeek; ++day) {
                if (const auto duty = week.find(day, row.cells[day].duty); duty && !isPlaced[*duty]) {
                    line.cells[day] = *duty;
                    isPlaced[*duty] = true;
                }
            }
        }
    }
    return frames;
}

void shareOutWork(const Week& week, const std::vector<Draft>& drafts, std::vector<Frame>& frames) {
    long long left = 0;
    long long rows = 0;
    std::ranges::for_each(week.duties(),
                          [&](const DatedRoundTrip& duty) { left += duty.duty->paid.count(); });
    for (std::size_t index = 0; index < frames.size(); ++index) {
        const Limit contract = drafts[index].contract;
        left -= contract ? contract->count() * std::ssize(frames[index].rows) : 0;
        rows += contract ? 0 : std::ssize(frames[index].rows);
    }
    for (std::size_t index = 0; index < frames.size(); ++index) {
        frames[index].aim = static_cast<int>(
            drafts[index].contract.value_or(Minutes(std::max(0LL, left) / std::max(1LL, rows))).count());
    }
}

std::vector<Rota> rotasOf(const Week& week, const std::vector<Draft>& drafts, Layout layout) {
    const int daysOff = std::max(2, labour::ruleNamed("days_off").in(week.rules()).count());
    const std::vector<Frame> frames = layout.framesWith(layout.cells());
    std::vector<Rota> rotas;
    int index = 0;
    for (std::size_t frame = 0; frame < frames.size(); ++frame) {
        const std::vector<Row>& old = drafts[frame].rota.rows;
        Rota& rota = rotas.emplace_back(drafts[frame].rota);
        rota.rows.assign(frames[frame].rows.size(), {});
        auto locked = old.begin();
        for (std::size_t place = 0; place < rota.rows.size(); ++place, ++index) {
            Row& row = rota.rows[place];
            if (frames[frame].rows[place].isLocked) {
                locked = std::find_if(locked, old.end(), std::mem_fn(&Row::isLocked));
                row = *locked++;
            } else if (!drafts[frame].contract) {
                markSpares(layout, index, daysOff, row);
            }
            for (int day = 0; day < daysInWeek; ++day) {
                const int duty = layout.cells()[index][day];
                row.cells[day].duty = duty == noDuty ? std::string() : week.duties()[duty].duty->name;
            }
            row.crew = place < old.size() ? old[place].crew : Holder();
        }
    }
    return rotas;
}

} // namespace homeward::rota
