#include "project/project_patch.h"

namespace homeward {
namespace patches {

/// A list as the runs of items that it shares with another, and the items between those.
template <typename T>
class ListPatch {
public:
    ListPatch() = default;

    template <typename List>
    ListPatch(const List& fromList, const List& toList) {
        const std::span<const T> from(fromList.begin(), fromList.end());
        std::size_t next = 0;
        for (const T& item : toList) {
            // An edit moves few items far, so one that is not near is taken for new.
            constexpr std::size_t lookAhead = 32;
            const auto near = from.subspan(next, std::min(lookAhead, from.size() - next));
            const auto same = std::ranges::find(near, item);
            if (same == near.end()) {
                pieces_.push_back({.own = item});
                continue;
            }
            const std::size_t index = next + (same - near.begin());
            if (pieces_.empty() || pieces_.back().own || index != next) {
                pieces_.push_back({.first = index});
            }
            ++pieces_.back().count;
            next = index + 1;
        }
        pieces_.shrink_to_fit();
    }

    /// Items that `from` has lost since are left out.
    template <typename List>
    std::vector<T> appliedTo(const List& from) const {
        const auto size = static_cast<std::size_t>(from.size());
        std::vector<T> list;
        for (const Piece& piece : pieces_) {
            if (piece.own) {
                list.push_back(*piece.own);
            } else {
                list.insert(list.end(), from.begin() + std::min(size, piece.first),
                            from.begin() + std::min(size, piece.first + piece.count));
            }
        }
        return list;
    }

private:
    struct Piece {
        std::optional<T> own = {};
        std::size_t first = 0;
        std::size_t count = 0;
    };

    std::vector<Piece> pieces_;
};

/// A map as the entries in which it differs from another.
template <typename Map>
class MapPatch {
public:
    MapPatch(const Map& from, const Map& to) {
        for (const auto& [key, value] : from) {
            if (!to.contains(key)) {
                gone_.push_back(key);
            }
        }
        for (const auto& [key, value] : to) {
            if (const auto known = from.find(key); known == from.end() || known->second != value) {
                changed_.emplace(key, value);
            }
        }
    }

    Map appliedTo(const Map& from) const {
        Map made = changed_;
        made.insert(from.begin(), from.end());
        for (const auto& key : gone_) {
            made.erase(key);
        }
        return made;
    }

private:
    Map changed_;
    std::vector<typename Map::key_type> gone_;
};

using WorkPatch = ListPatch<roster::RosteredRoundTrip>;

/// A roster as it differs from another of the same dates.
class RosterPatch {
public:
    RosterPatch(const roster::Roster& from, const roster::Roster& to)
        : rest_(to), crews_(from.crews, to.crews), had_(from.had, to.had),
          runs_(from.facts.runs, to.facts.runs), shifts_(from.facts.shifts, to.facts.shifts),
          buses_(from.facts.buses, to.facts.buses) {
        rest_.crews = {};
        rest_.network = {};
        rest_.unusual.clear();
        rest_.had.clear();
        rest_.facts = {{}, {}, to.facts.reasons, {}};
        for (std::size_t list = 0; list < lists.size(); ++list) {
            work_.at(list) = WorkPatch(from.*lists.at(list), to.*lists.at(list));
            rest_.*lists.at(list) = std::vector<roster::RosteredRoundTrip>();
        }
        if (from.network != to.network) {
            network_ = to.network;
        }
        if (from.unusual != to.unusual) {
            unusual_ = to.unusual;
        }
    }

    roster::Roster appliedTo(const roster::Roster& from) const {
        roster::Roster made = rest_;
        made.network = network_.value_or(from.network);
        made.unusual = unusual_.value_or(from.unusual);
        made.crews = ById<roster::CrewId, roster::Crew>(crews_.appliedTo(from.crews));
        for (std::size_t list = 0; list < lists.size(); ++list) {
            made.*lists.at(list) = work_.at(list).appliedTo(from.*lists.at(list));
        }
        made.had = had_.appliedTo(from.had);
        made.facts.runs = runs_.appliedTo(from.facts.runs);
        made.facts.shifts = shifts_.appliedTo(from.facts.shifts);
        made.facts.buses = buses_.appliedTo(from.facts.buses);
        return made;
    }

private:
    static constexpr std::array lists{&roster::Roster::roundTrips, &roster::Roster::history,
                                      &roster::Roster::carriedIn, &roster::Roster::standbys};

    roster::Roster rest_; ///< Its small members.
    ListPatch<roster::Crew> crews_;
    MapPatch<roster::CrewDays> had_;
    MapPatch<decltype(roster::Facts::runs)> runs_;
    MapPatch<decltype(roster::Facts::shifts)> shifts_;
    MapPatch<decltype(roster::Facts::buses)> buses_;
    std::array<WorkPatch, lists.size()> work_;
    std::optional<Network> network_;
    std::optional<UnusualDates> unusual_;
};

} // namespace patches

struct ProjectPatch::Differences {
    /// With only the rosters that have no counterpart, and without what the members below hold.
    Project rest;
    patches::ListPatch<roster::Crew> crews;
    patches::ListPatch<Withdrawn> withdrawn;

    // By the index in `from`. To share a roster here would keep it alive after the next edit had replaced it.
    std::vector<int> sameRosters;
    std::map<int, patches::RosterPatch> changedRosters;
};

ProjectPatch::ProjectPatch(const Project& from, Project to) {
    Differences found{{}, {from.crews, to.crews}, {from.withdrawn, to.withdrawn}, {}, {}};
    const roster::Timeline rosters = std::exchange(to.rosters, {});
    for (int index = 0; index < rosters.size(); ++index) {
        const std::optional<int> counterpart = from.rosters.indexOn(rosters[index].start);
        if (from.rosters.indexOf(rosters[index])) {
            found.sameRosters.push_back(*counterpart);
        } else if (counterpart && from.rosters[*counterpart].dates() == rosters[index].dates()) {
            found.changedRosters.try_emplace(*counterpart, from.rosters[*counterpart], rosters[index]);
        } else {
            to.rosters.insertShared(rosters, index);
        }
    }
    to.crews = std::vector<roster::Crew>();
    to.withdrawn = QList<Withdrawn>();
    found.rest = std::move(to);
    differences_ = std::make_shared<const Differences>(std::move(found));
}

Project ProjectPatch::appliedTo(const Project& from) const {
    Project made = differences_->rest;
    made.crews = differences_->crews.appliedTo(from.crews);
    const std::vector<Withdrawn> withdrawn = differences_->withdrawn.appliedTo(from.withdrawn);
    made.withdrawn = {withdrawn.begin(), withdrawn.end()};
    for (const int index : differences_->sameRosters) {
        made.rosters.insertShared(from.rosters, index);
    }
    for (const auto& [index, patch] : differences_->changedRosters) {
        made.rosters.insert(patch.appliedTo(from.rosters[index]));
    }
    return made;
}

} // namespace homeward
