#include "roster/search/free_crews.h"

#include <set>
#include <tuple>

namespace homeward::roster {

std::vector<int> giveToFreeCrews(Staffing& staffing, std::vector<int> pool) {
    const DepotWork& work = staffing.work();
    std::set<const SearchCrew*> rung;
    std::erase_if(pool, [&](int roundTrip) {
        const Date date = work[roundTrip].source->date(work.zone());
        std::vector<std::tuple<bool, bool, double, SearchCrew*>> ranked;
        for (SearchCrew& crew : staffing.crews) {
            Minutes away{};
            std::ranges::for_each(crew.workload, [&](int own) { away += work[own].load.away; });
            ranked.emplace_back(!crew.isSpareOn(date), !rung.contains(&crew),
                                static_cast<double>(away.count()) / crew.share, &crew);
        }
        std::ranges::sort(ranked);
        const auto taker = std::ranges::find_if(ranked, [&](const auto& each) {
            return staffing.tryGive(*std::get<SearchCrew*>(each), roundTrip);
        });
        if (taker != ranked.end()) {
            rung.insert(std::get<SearchCrew*>(*taker));
        }
        return taker != ranked.end();
    });
    return pool;
}

} // namespace homeward::roster
