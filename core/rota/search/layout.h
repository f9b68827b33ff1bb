#pragma once

#include "rota/search/row_test.h"

namespace homeward::rota {

/// A rota as the search sees it.
struct Frame {
    struct Line {
        Cells cells = emptyCells;
        bool isLocked = false;
        std::optional<Cells> anchor = {}; ///< Each cell that differs from this has a price.
    };

    std::vector<Line> rows = {};
    bool rotates = true;
    std::vector<bool> allows = {}; ///< For each duty.
    Limit mostWorked = {};
    int aim = 0; ///< For a row's paid minutes.
};

/// Less is better. The cost is in about minutes by which a start moves.
struct Score {
    long long fault = 0;
    long long cost = 0;

    Score operator+(const Score& more) const { return {fault + more.fault, cost + more.cost}; }
    Score operator-(const Score& less) const { return {fault - less.fault, cost - less.cost}; }
    auto operator<=>(const Score&) const = default;
};

/// The cells of a depot's rotas, with a score that follows each change. Rows are counted through all of them.
class Layout {
public:
    /// The test must outlive it.
    Layout(const RowTest& test, std::vector<Frame> frames);

    const RowTest& test() const { return *test_; }
    int size() const { return static_cast<int>(cells_.size()); }
    const std::vector<Cells>& cells() const { return cells_; }
    const RowFacts& facts(int row) const { return facts_[row]; }
    bool isFaulty(int row) const { return scores_[row].fault + weekFaults_[row] > 0; }
    const Frame& frameOf(int row) const { return frames_[links_[row].frame]; }
    int next(int row) const { return links_[row].next; }
    int previous(int row) const { return links_[row].previous; }
    bool mayHold(int row, int duty) const {
        return !links_[row].isLocked && (duty == noDuty || frameOf(row).allows[duty]);
    }
    /// Negative for one that is in no cell.
    int rowOf(int duty) const { return rowOf_[duty]; }
    const Score& score() const { return total_; }
    /// With these cells, which are of this layout at some time.
    std::vector<Frame> framesWith(const std::vector<Cells>& cells) const;

    // A change is some calls of set(), then rescore(), and then keep() or undo().
    void set(int row, int day, int duty);
    /// All but the count of weekly rests, which is slow and is taken to be kept.
    Score rescoreRoughly();
    /// After that.
    Score rescoreRests();
    Score rescore() {
        rescoreRoughly();
        return rescoreRests();
    }
    void keep();
    void undo();

private:
    struct Link {
        int frame = 0;
        int previous = 0;
        int next = 0;
        int cycle = 0;
        bool isLocked = false;
        std::optional<Cells> anchor;
    };
    struct Cycle {
        int first = 0;
        int size = 0;
        int fault = 0;
    };
    struct OldCell {
        int row;
        int day;
        int duty;
    };
    struct OldRow {
        int row;
        RowFacts facts;
        Score score;
    };

    void rescoreRow(int row);
    void rescoreWeeks(int row);

    const RowTest* test_;
    std::vector<Frame> frames_;
    std::vector<Link> links_;
    std::vector<Cycle> cycles_;
    std::vector<Cells> cells_;
    std::vector<int> rowOf_;
    std::vector<RowFacts> facts_;
    std::vector<Score> scores_;
    std::vector<int> weekFaults_;
    Score total_;

    // Of the change in hand.
    Score oldTotal_;
    std::vector<OldCell> oldCells_;
    std::vector<OldRow> oldRows_;
    std::vector<std::pair<int, int>> oldWeekFaults_;
    std::vector<std::pair<int, int>> oldCycleFaults_;
    std::vector<const RowFacts*> weeks_;
};

} // namespace homeward::rota
