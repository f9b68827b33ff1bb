#include "roster/bounds/dearest_workload.h"

namespace homeward::roster {
namespace {

constexpr Minutes endless = 1000 * oneWeek;

} // namespace

DearestWorkload::DearestWorkload(const RelaxedWork& relaxed, std::size_t mostBlocks, const Watch& watch)
    : relaxed_(relaxed),
      // A weekly rest that is shorter than a daily one could lie inside a block.
      longestStretch_(relaxed.work().rules().weeklyRest &&
                              relaxed.test().weeklyGap() >= relaxed.test().restGap()
                          ? relaxed.test().longestStretch()
                          : endless) {
    for (int first = 0; first < relaxed.work().count() && isUsable_; ++first) {
        watch.check();
        listBlocksFrom(first, mostBlocks);
    }
    std::vector<Moment> ends;
    for (const int index : relaxed.work().open()) {
        ends.push_back(relaxed.work()[index].arrives);
    }
    std::ranges::sort(ends);
    for (Span& span : spans_) {
        span.rankOfEnd = static_cast<int>(std::ranges::lower_bound(ends, span.ends) - ends.begin());
    }
    blockPrices_.resize(blocks_.size());
}

void DearestWorkload::listBlocksFrom(int first, std::size_t mostBlocks) {
    const DepotWork& work = relaxed_.work();
    const QuickTest& test = relaxed_.test();
    const std::size_t firstBlock = blocks_.size();
    std::map<std::pair<Moment, int>, int> spanOfLast;
    Workload members;
    blocks_.push_back({none, first});
    for (std::size_t block = firstBlock; block < blocks_.size() && isUsable_; ++block) {
        members.clear();
        for (int part = static_cast<int>(block); part != none; part = blocks_[part].shorter) {
            members.insert(members.begin(), blocks_[part].last);
        }
        const Moment ends = work[members.back()].arrives;
        spanOfLast[{ends, members.back()}] = 0;
        members.push_back(0);
        for (int next = relaxed_.firstFrom(ends);
             next < work.count() && work[next].departs < ends + test.restGap(); ++next) {
            members.back() = next;
            if (relaxed_.allowsLastOf(members)) {
                blocks_.push_back({static_cast<int>(block), next});
            }
        }
        isUsable_ = blocks_.size() < mostBlocks;
    }
    for (auto& [end, span] : spanOfLast) {
        span = static_cast<int>(spans_.size());
        spans_.push_back({first, end.second, end.first, relaxed_.firstFrom(end.first + test.restGap()),
                          relaxed_.firstFrom(end.first + test.weeklyGap())});
    }
    for (Block& block : std::span(blocks_).subspan(firstBlock)) {
        block.span = spanOfLast[{work[block.last].arrives, block.last}];
    }
}

/// A span does not pay if another lies within it and earns as much.
void DearestWorkload::keepSpansThatPay(std::span<const double> prices) {
    for (Span& span : spans_) {
        span.price = 0;
    }
    for (int index = 0; const Block& block : blocks_) {
        const double price = prices[block.last] + (block.shorter == none ? 0 : blockPrices_[block.shorter]);
        if (Span& span = spans_[block.span]; price > span.price) {
            span.price = price;
            span.block = index;
        }
        blockPrices_[index++] = price;
    }
    dearestEndingBy_.assign(prices.size(), 0);
    paying_.clear();
    for (auto last = spans_.end(); last != spans_.begin();) {
        const auto first = std::ranges::lower_bound(spans_.begin(), last, last[-1].first, {}, &Span::first);
        for (const Span& span : std::span(first, last)) {
            if (span.price > dearestEndingBy_[span.rankOfEnd]) {
                paying_.push_back(span);
                for (auto dearest = dearestEndingBy_.begin() + span.rankOfEnd;
                     dearest != dearestEndingBy_.end() && *dearest < span.price; ++dearest) {
                    *dearest = span.price;
                }
            }
        }
        last = first;
    }
    std::ranges::reverse(paying_);
    steps_ += std::ssize(blocks_) + std::ssize(spans_);
}

/// Gives what a crew earns from there to the end, and the stretch's last span.
std::pair<double, int> DearestWorkload::bestStretchFrom(int firstSpan) {
    const DepotWork& work = relaxed_.work();
    const int opening = paying_[firstSpan].first;
    const Moment deadline = work[opening].departs + longestStretch_;
    const int end = relaxed_.firstFrom(deadline);
    std::fill(ready_.begin() + opening, ready_.begin() + end, Ready());
    std::pair best(0.0, none);
    Ready now;
    int index = firstSpan;
    for (int reached = opening; index < std::ssize(paying_) && paying_[index].first < end; ++index) {
        const Span& span = paying_[index];
        for (; reached <= span.first; ++reached) {
            now = ready_[reached].earned > now.earned ? ready_[reached] : now;
        }
        // A round trip that is too long by itself is staffed all the same.
        if (span.ends > deadline && span.last != opening) {
            continue;
        }
        const double earned = now.earned + span.price;
        before_[index] = now.span;
        if (span.afterRest < end && earned > ready_[span.afterRest].earned) {
            ready_[span.afterRest] = {earned, index};
        }
        if (const double all = earned + fresh_[span.afterWeeklyRest].earned; all > best.first) {
            best = {all, index};
        }
    }
    steps_ += index - firstSpan + end - opening;
    return best;
}

double DearestWorkload::find(std::span<const double> prices) {
    keepSpansThatPay(prices);
    ready_.resize(prices.size());
    before_.resize(paying_.size());
    fresh_.assign(prices.size() + 1, {});
    int span = static_cast<int>(paying_.size());
    for (int first = static_cast<int>(prices.size()) - 1; first >= 0; --first) {
        const int later = span;
        while (span > 0 && paying_[span - 1].first == first) {
            --span;
        }
        // With no limit on a stretch, the one from the very first span holds every other.
        const bool opens = span < later && (longestStretch_ != endless || span == 0);
        const double earned = opens ? bestStretchFrom(span).first : 0;
        fresh_[first] = earned > fresh_[first + 1].earned ? Ready{earned, span} : fresh_[first + 1];
    }
    trace();
    return fresh_.front().earned;
}

void DearestWorkload::trace() {
    workload_.clear();
    for (int opening = fresh_.front().span; opening != none;) {
        const int last = bestStretchFrom(opening).second;
        for (int span = last; span != none; span = before_[span]) {
            for (int block = paying_[span].block; block != none; block = blocks_[block].shorter) {
                workload_.push_back(blocks_[block].last);
            }
        }
        opening = fresh_[paying_[last].afterWeeklyRest].span;
    }
}

} // namespace homeward::roster
