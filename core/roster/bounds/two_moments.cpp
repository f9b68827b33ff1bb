#include "roster/bounds/two_moments.h"

#include "assignment/matching.h"

#include <numeric>

namespace homeward::roster {
namespace {

using assignment::unmatched;

/// Each is a test of two round trips. This many take about a second.
constexpr long long mostSteps = 20'000'000;

/// Round trips that all clash, and to which no other can be added.
struct Peak {
    Moment at;
    std::vector<int> roundTrips;
};

std::vector<Peak> peaksOf(const DepotWork& work) {
    std::vector<Peak> peaks;
    std::vector<int> underWay;
    for (int next = 0; next < work.count(); ++next) {
        std::erase_if(underWay, [&](int index) { return !work.clash(index, next); });
        underWay.push_back(next);
        const auto isOver = [&](int index) { return !work.clash(index, next + 1); };
        if (next + 1 == work.count() || std::ranges::any_of(underWay, isOver)) {
            peaks.push_back({work[next].departs, underWay});
        }
    }
    return peaks;
}

class TwoMoments {
public:
    explicit TwoMoments(const RelaxedWork& relaxed) : relaxed_(relaxed), known_(relaxed.work().count()) {}

    bool hasSteps() const { return steps_ < mostSteps; }

    /// By König's theorem. Empty as soon as it is clear that there are no more than `toBeat`.
    std::vector<int> mostThatExcludeEachOther(std::span<const int> early, std::span<const int> late,
                                              int toBeat) {
        late = late.subspan(std::ranges::upper_bound(late, early.back()) - late.begin());
        assignment::Matching matching(static_cast<int>(early.size()), static_cast<int>(late.size()));
        auto left = std::ssize(early) + std::ssize(late);
        for (int row = 0; row < matching.rows() && left > toBeat; ++row) {
            left -= augment(early, late, matching, row) ? 1 : 0;
        }
        if (left <= toBeat) {
            return {};
        }
        rows_.clear();
        for (int row = 0; row < matching.rows(); ++row) {
            if (matching.columnOf(row) == unmatched) {
                rows_.push_back(row);
            }
        }
        search(early, late, matching);
        std::vector<int> found;
        std::ranges::transform(rows_, std::back_inserter(found), [&](int row) { return early[row]; });
        for (int column = 0; column < matching.columns(); ++column) {
            if (reachedFrom_[column] == unmatched) {
                found.push_back(late[column]);
            }
        }
        return found;
    }

private:
    bool fit(int first, int second) {
        ++steps_;
        std::vector<bool>& row = known_[first];
        while (first + std::ssize(row) < second) {
            row.push_back(relaxed_.allowsBoth(first, first + static_cast<int>(row.size()) + 1));
        }
        return row[second - first - 1];
    }

    bool augment(std::span<const int> early, std::span<const int> late, assignment::Matching& matching,
                 int row) {
        for (int column = 0; column < matching.columns(); ++column) {
            if (matching.rowOf(column) == unmatched && fit(early[row], late[column])) {
                matching.match(row, column);
                return true;
            }
        }
        rows_ = {row};
        const auto end = search(early, late, matching);
        if (end) {
            matching.flipPath(*end, reachedFrom_);
        }
        return end.has_value();
    }

    /// Along alternating paths from `rows_`, which it extends. Gives the free column at which it stopped.
    std::optional<int> search(std::span<const int> early, std::span<const int> late,
                              const assignment::Matching& matching) {
        reachedFrom_.assign(late.size(), unmatched);
        for (std::size_t next = 0; next < rows_.size(); ++next) {
            for (int column = 0; column < matching.columns(); ++column) {
                if (reachedFrom_[column] != unmatched || !fit(early[rows_[next]], late[column])) {
                    continue;
                }
                reachedFrom_[column] = rows_[next];
                if (matching.rowOf(column) == unmatched) {
                    return column;
                }
                rows_.push_back(matching.rowOf(column));
            }
        }
        return std::nullopt;
    }

    const RelaxedWork& relaxed_;
    std::vector<std::vector<bool>> known_; ///< For each round trip, whether each of those after it fits.
    std::vector<int> rows_;
    std::vector<int> reachedFrom_;
    long long steps_ = 0;
};

} // namespace

Certificate boundByTwoMoments(const RelaxedWork& relaxed, int toBeat) {
    const DepotWork& work = relaxed.work();
    const std::vector<Peak> peaks = peaksOf(work);
    // The highest first, so that the lower ones need not be tried.
    std::vector<std::size_t> byHeight(peaks.size());
    std::iota(byHeight.begin(), byHeight.end(), 0);
    std::ranges::stable_sort(byHeight, std::greater(),
                             [&](std::size_t peak) { return peaks[peak].roundTrips.size(); });

    // Further apart, a rest lies between most pairs.
    const Minutes reach = relaxed.test().restGap() + work.rules().maxShift.value_or(Minutes(0));
    TwoMoments moments(relaxed);
    std::vector<int> best;
    for (const std::size_t first : byHeight) {
        const Peak& early = peaks[first];
        for (std::size_t second = first + 1;
             second < peaks.size() && peaks[second].at <= early.at + reach && moments.hasSteps(); ++second) {
            if (auto found =
                    moments.mostThatExcludeEachOther(early.roundTrips, peaks[second].roundTrips, toBeat);
                !found.empty()) {
                best = std::move(found);
                toBeat = static_cast<int>(best.size());
            }
        }
    }
    Certificate certificate;
    for (const int index : best) {
        certificate.prices[work[index].inRoster.value()] = 1;
    }
    return certificate;
}

} // namespace homeward::roster
