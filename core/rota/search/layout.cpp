#include "rota/search/layout.h"

namespace homeward::rota {
namespace {

constexpr int priceOfLoneDay = 170;
constexpr int priceOfOtherDuty = 15;
/// A week three hours over its aim costs about as much as a start that moves by two.
constexpr int squaredMinutesPerPoint = 600;
constexpr int priceOfChangedCell = 400;
constexpr int priceOfLostDayOff = 800;

long long costOfRow(const RowFacts& facts, int aim) {
    const long long over = facts.paid - aim;
    return priceOfLoneDay * facts.loneDaysOff + facts.startChanges + priceOfOtherDuty * facts.dutyChanges +
           (over > 0 ? 2 : 1) * over * over / squaredMinutesPerPoint;
}

long long costOfChanges(const Cells& cells, const Cells& anchor) {
    long long cost = 0;
    for (std::size_t day = 0; day < cells.size(); ++day) {
        cost += cells[day] == anchor[day]
                    ? 0
                    : priceOfChangedCell + (anchor[day] == noDuty ? priceOfLostDayOff : 0);
    }
    return cost;
}

} // namespace

Layout::Layout(const RowTest& test, std::vector<Frame> frames)
    : test_(&test), frames_(std::move(frames)), rowOf_(test.count(), -1), weeks_(test.depth()) {
    for (int frame = 0; frame < std::ssize(frames_); ++frame) {
        const int length = frames_[frame].rotates ? static_cast<int>(frames_[frame].rows.size()) : 1;
        for (int place = 0; const Frame::Line& line : frames_[frame].rows) {
            if (place % length == 0) {
                cycles_.push_back({size(), length});
            }
            const int first = cycles_.back().first;
            links_.push_back({frame, first + (place + length - 1) % length, first + (place + 1) % length,
                              static_cast<int>(cycles_.size()) - 1, line.isLocked, line.anchor});
            cells_.push_back(line.cells);
            ++place;
        }
    }
    facts_.resize(size());
    scores_.resize(size());
    weekFaults_.resize(size());
    for (int row = 0; row < size(); ++row) {
        rescoreRow(row);
        for (const int duty : cells_[row]) {
            if (duty != noDuty) {
                rowOf_[duty] = row;
            }
        }
    }
    for (int row = 0; row < size(); ++row) {
        rescoreWeeks(row);
    }
    for (int cycle = 0; cycle < std::ssize(cycles_) && test.countsRests(); ++cycle) {
        oldCycleFaults_.emplace_back(cycle, 0);
    }
    rescoreRests();
    keep();
}

std::vector<Frame> Layout::framesWith(const std::vector<Cells>& cells) const {
    std::vector<Frame> frames = frames_;
    auto own = cells.begin();
    for (Frame& frame : frames) {
        std::ranges::for_each(frame.rows, [&](Frame::Line& line) { line.cells = *own++; });
    }
    return frames;
}

void Layout::set(int row, int day, int duty) {
    oldCells_.push_back({row, day, std::exchange(cells_[row][day], duty)});
}

void Layout::rescoreRow(int row) {
    const Frame& frame = frameOf(row);
    const RowFacts& facts = facts_[row] =
        test_->factsOf(cells_[previous(row)], cells_[row], cells_[next(row)]);
    const Score score{facts.fault + (frame.mostWorked
                                         ? RowTest::faultOf(facts.inWeek[RowFacts::worked] -
                                                            static_cast<int>(frame.mostWorked->count()))
                                         : 0),
                      costOfRow(facts, frame.aim) +
                          (links_[row].anchor ? costOfChanges(cells_[row], *links_[row].anchor) : 0)};
    total_ = total_ + score - std::exchange(scores_[row], score);
}

void Layout::rescoreWeeks(int row) {
    int earlier = row;
    for (const RowFacts*& facts : weeks_) {
        facts = &facts_[std::exchange(earlier, previous(earlier))];
    }
    const int fault = test_->faultOfWeeks(weeks_);
    total_.fault += fault - std::exchange(weekFaults_[row], fault);
}

Score Layout::rescoreRoughly() {
    int last = -1;
    for (const OldCell& cell : oldCells_) {
        if (std::exchange(last, cell.row) == cell.row) {
            continue;
        }
        for (const int row : {previous(cell.row), cell.row, next(cell.row)}) {
            if (std::ranges::find(oldRows_, row, &OldRow::row) == oldRows_.end()) {
                oldRows_.push_back({row, facts_[row], scores_[row]});
                rescoreRow(row);
            }
        }
    }
    for (const OldRow& old : oldRows_) {
        const RowFacts& now = facts_[old.row];
        const bool isSame = now.inWeek == old.facts.inWeek && now.daysAway == old.facts.daysAway;
        for (int step = 0, row = old.row; !isSame && step < test_->depth(); ++step, row = next(row)) {
            if (std::ranges::find(oldWeekFaults_, row, &std::pair<int, int>::first) == oldWeekFaults_.end()) {
                oldWeekFaults_.emplace_back(row, weekFaults_[row]);
                rescoreWeeks(row);
            }
        }
        const int cycle = links_[old.row].cycle;
        if (test_->countsRests() &&
            (now.restsBegun != old.facts.restsBegun || now.restsOpen != old.facts.restsOpen) &&
            std::ranges::find(oldCycleFaults_, cycle, &std::pair<int, int>::first) == oldCycleFaults_.end()) {
            oldCycleFaults_.emplace_back(cycle, cycles_[cycle].fault);
            total_.fault -= std::exchange(cycles_[cycle].fault, 0);
        }
    }
    return total_;
}

Score Layout::rescoreRests() {
    for (const auto& [index, old] : oldCycleFaults_) {
        Cycle& cycle = cycles_[index];
        cycle.fault = test_->faultOfCycle(std::span(facts_).subspan(cycle.first, cycle.size));
        total_.fault += cycle.fault;
    }
    return total_;
}

void Layout::keep() {
    for (const OldCell& cell : oldCells_) {
        if (cell.duty != noDuty) {
            rowOf_[cell.duty] = -1;
        }
    }
    for (const OldCell& cell : oldCells_) {
        if (const int duty = cells_[cell.row][cell.day]; duty != noDuty) {
            rowOf_[duty] = cell.row;
        }
    }
    oldTotal_ = total_;
    oldCells_.clear();
    oldRows_.clear();
    oldWeekFaults_.clear();
    oldCycleFaults_.clear();
}

void Layout::undo() {
    for (; !oldCells_.empty(); oldCells_.pop_back()) {
        cells_[oldCells_.back().row][oldCells_.back().day] = oldCells_.back().duty;
    }
    for (const OldRow& old : oldRows_) {
        facts_[old.row] = old.facts;
        scores_[old.row] = old.score;
    }
    for (const auto& [row, fault] : oldWeekFaults_) {
        weekFaults_[row] = fault;
    }
    for (const auto& [cycle, fault] : oldCycleFaults_) {
        cycles_[cycle].fault = fault;
    }
    total_ = oldTotal_;
    keep();
}

} // namespace homeward::rota
