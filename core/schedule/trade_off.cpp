#include "schedule/trade_off.h"

#include "assignment/frontier.h"
#include "schedule/squared_matrix.h"

namespace homeward {

std::vector<Figures> tradeOff(const Request& request, const Watch& watch) {
    std::vector<Figures> points;
    for (const auto point : assignment::frontier(squaredMatrix(betasOf(request), watch), watch)) {
        points.push_back({Minutes(point.largest), Minutes(point.total)});
    }
    return points;
}

} // namespace homeward
