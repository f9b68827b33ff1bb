#include "planning/rota_crews.h"

#include "roster/search/depots.h"
#include "rota/checker.h"
#include "rota/figures.h"

namespace homeward {
namespace {

using roster::Crew;

bool isEmployedIn(const Crew& crew, DateRange dates) {
    return crew.firstDay.value_or(dates.first) < dates.end &&
           crew.lastDay.value_or(dates.first) >= dates.first;
}

/// Its hours, if they are well under those of its depot's longest contract.
Limit partTimeOf(const Crew& crew, const std::vector<Crew>& crews) {
    Minutes fullTime{};
    for (const Crew& other : crews) {
        if (other.depot == crew.depot) {
            fullTime = std::max(fullTime, other.weeklyHours.value_or(std::chrono::hours(40)));
        }
    }
    return crew.weeklyHours && 5 * *crew.weeklyHours < 4 * fullTime ? crew.weeklyHours : std::nullopt;
}

/// Crews to whom the week's duties are all the same.
struct CrewGroup {
    std::vector<bool> allows;
    Limit maxHours;
    Limit partTime;
    std::vector<const Crew*> crews = {};

    bool takesAllOf(const CrewGroup& other) const {
        return !partTime && maxHours.value_or(oneWeek) >= other.maxHours.value_or(oneWeek) &&
               std::ranges::equal(allows, other.allows, std::greater_equal());
    }
};

std::vector<CrewGroup> groupsOf(const rota::Week& week, const std::vector<Crew>& crews) {
    std::vector<CrewGroup> groups;
    for (const Crew& crew : crews) {
        CrewGroup own{{}, crew.terms.maxHours, partTimeOf(crew, crews)};
        for (const DatedRoundTrip& duty : week.duties()) {
            own.allows.push_back(crew.terms == labour::Terms() ||
                                 labour::allows(crew.terms, duty, week.rules(), week.zone()));
        }
        const auto same = std::ranges::find_if(groups, [&](const CrewGroup& each) {
            return std::tie(each.allows, each.maxHours, each.partTime) ==
                   std::tie(own.allows, own.maxHours, own.partTime);
        });
        (same == groups.end() ? groups.emplace_back(std::move(own)) : *same).crews.push_back(&crew);
    }
    std::ranges::stable_sort(groups, std::greater(), [](const CrewGroup& each) {
        return std::tuple(!each.partTime, std::ranges::count(each.allows, true), each.crews.size());
    });
    return groups;
}

/// Remembers its answers, since most crews have the same terms.
class RowFit {
public:
    RowFit(const rota::Rota& rota, const rota::Week& week)
        : rota_(rota), week_(week), figures_(rota::figuresOf(rota, week)) {}

    bool fits(int row, const Crew& crew, Limit partTime) {
        const bool rotates = rota_.kind == rota::Kind::Rotating;
        if (partTime && 4 * (rotates ? figures_.meanPaid() : figures_.paid[row]) > 5 * *partTime) {
            return false;
        }
        const std::pair question(rotates ? 0 : row, crew.terms);
        auto known = std::ranges::find(answers_, question, &Answer::first);
        if (known == answers_.end()) {
            known =
                answers_.emplace(known, question, rota::checkTerms(rota_, week_, row, crew.terms).empty());
        }
        return known->second;
    }

private:
    using Answer = std::pair<std::pair<int, labour::Terms>, bool>;

    const rota::Rota& rota_;
    const rota::Week& week_;
    rota::Figures figures_;
    std::vector<Answer> answers_;
};

void numberFreeRows(const std::vector<rota::Row*>& rows, DepotId depot) {
    const auto letter = static_cast<char>('A' + static_cast<int>(depot));

    std::set<std::string> taken;
    for (rota::Row* row : rows) {
        row->crew =
            !row->crew.name.empty() && taken.insert(row->crew.name).second ? row->crew : rota::Holder();
    }
    for (int number = 1; rota::Row * row : rows) {
        while (row->crew.name.empty()) {
            if (const std::string name = letter + std::to_string(number++); !taken.contains(name)) {
                row->crew.name = name;
            }
        }
    }
}

} // namespace

bool isHolder(const Crew& crew, const rota::Holder& holder) {
    return !holder.name.empty() &&
           crew.isSameAs({.name = holder.name, .depot = crew.depot, .number = holder.number});
}

const Crew* listedCrew(const std::vector<Crew>& crews, const rota::Holder& holder) {
    const auto found = std::ranges::find_if(crews, [&](const Crew& crew) { return isHolder(crew, holder); });
    return found == crews.end() ? nullptr : &*found;
}

std::vector<Crew> crewsWithoutRow(const std::vector<Crew>& crews, DepotId depot, DateRange dates,
                                  std::span<const rota::Rota> rotas) {
    std::vector<Crew> left;
    std::ranges::copy_if(crews, std::back_inserter(left), [&](const Crew& crew) {
        const auto hasIt = [&](const rota::Rota& rota) {
            return rota.depot == depot && std::ranges::any_of(rota.rows, [&](const rota::Row& row) {
                       return isHolder(crew, row.crew);
                   });
        };
        return crew.depot == depot && isEmployedIn(crew, dates) && std::ranges::none_of(rotas, hasIt);
    });
    return left;
}

std::vector<rota::Draft> draftsForCrews(const rota::Week& week, const std::vector<Crew>& crews,
                                        const rota::Rota& main, std::span<const rota::Rota> old) {
    std::vector<rota::Draft> drafts{{main}};
    const std::vector<CrewGroup> groups = groupsOf(week, crews);
    for (const CrewGroup& group : groups) {
        const Crew& first = *group.crews.front();
        if (&group == &groups.front()) {
            drafts.front().terms = {first.terms};
        } else if (!group.takesAllOf(groups.front())) {
            rota::Rota own{first.name, main.depot, group.crews.size() > 1 ? main.kind : rota::Kind::Fixed,
                           main.from};
            if (const auto known = std::ranges::find(old, own.name, &rota::Rota::name); known != old.end()) {
                own.rows = known->rows;
            }
            own.rows.resize(group.crews.size());
            for (std::size_t row = 0; row < own.rows.size(); ++row) {
                own.rows[row].crew = {group.crews[row]->name, group.crews[row]->number};
            }
            drafts.push_back({own, {first.terms}, group.partTime});
        }
    }
    return drafts;
}

rota::Draft draftOf(const rota::Rota& rota, const std::vector<Crew>& crews) {
    rota::Draft draft{rota};
    bool isAllPartTime = true;
    for (const rota::Row& row : rota.rows) {
        const Crew* crew = listedCrew(crews, row.crew);
        const Limit partTime = crew == nullptr ? std::nullopt : partTimeOf(*crew, crews);
        isAllPartTime = isAllPartTime && partTime;
        draft.contract = isAllPartTime ? std::max(draft.contract, partTime) : std::nullopt;
        if (crew != nullptr && std::ranges::count(draft.terms, crew->terms) == 0) {
            draft.terms.push_back(crew->terms);
        }
    }
    return draft;
}

void seatCrews(std::vector<rota::Rota>& rotas, const rota::Week& week, const std::vector<Crew>& crews,
               DateRange dates) {
    std::vector<rota::Row*> rows;
    for (rota::Rota& rota : rotas) {
        for (int row = 0; row < rota.size() && rota.depot == week.depot(); ++row) {
            rows.push_back(&rota.rows[row]);
        }
    }
    if (!roster::hasList(crews, week.depot())) {
        numberFreeRows(rows, week.depot());
        return;
    }
    // From the last, so that a crew on two rotas stays on the one that was made for it.
    std::set<const Crew*> seated;
    std::for_each(rows.rbegin(), rows.rend(), [&](rota::Row* row) {
        const Crew* crew = listedCrew(crews, row->crew);
        const bool stays = crew != nullptr && crew->depot == week.depot() &&
                           crew->lastDay.value_or(dates.first) >= dates.first && seated.insert(crew).second;
        row->crew = stays ? rota::Holder{crew->name, crew->number} : rota::Holder();
    });

    std::vector<Crew> waiting = crewsWithoutRow(crews, week.depot(), dates, rotas);
    std::ranges::stable_partition(waiting, [&](const Crew& crew) {
        return crew.isEmployedOn(dates.first) && crew.isEmployedOn(dates.last());
    });
    for (rota::Rota& rota : rotas) {
        if (rota.depot != week.depot() || waiting.empty()) {
            continue;
        }
        RowFit fit(rota, week);
        for (int row = 0; row < rota.size(); ++row) {
            const auto taker = std::ranges::find_if(waiting, [&](const Crew& crew) {
                return rota.rows[row].crew.name.empty() && fit.fits(row, crew, partTimeOf(crew, crews));
            });
            if (taker != waiting.end()) {
                rota.rows[row].crew = {taker->name, taker->number};
                waiting.erase(taker);
            }
        }
    }
}

} // namespace homeward
