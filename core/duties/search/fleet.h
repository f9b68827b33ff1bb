#pragma once

#include <vector>

namespace homeward::duties {

/// How many buses the depots need, as buses leave and come back. Any bus that is back can take the next
/// departure, so a depot needs as many as are ever out at once.
class Fleet {
public:
    explicit Fleet(int depots) : depots_(depots) {}

    /// So many more buses are out of a depot from a minute on. It is negative for those that come back.
    void add(int depot, int minute, int buses);

    int buses() const;

    /// Those that end the day at a depot which has no need of them.
    int astray() const;

    /// Takes up half of the buses that stand idle at any time, so that two searches that each have a copy
    /// cannot both count on the same one.
    void halveSlack(bool getsOddOne);

private:
    static constexpr int minutes = 4096;
    static constexpr int beforeMidnight = 512;

    /// Of a span of minutes in a binary tree: the buses that go out in it, and the most that have at any
    /// time.
    struct Node {
        int sum = 0;
        int peak = 0;
    };

    struct Depot {
        std::vector<Node> tree = std::vector<Node>(std::size_t{2} * minutes);
        int out = 0;

        void join(std::size_t node);
    };

    std::vector<Depot> depots_;
};

} // namespace homeward::duties
