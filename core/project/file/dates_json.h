#pragma once

#include "formats/json_node.h"
#include "network/unusual_dates.h"

#include <QJsonObject>

// Holidays, a feed's ids and a roster's unusual dates, as projects and the JSON of a roster hold them.

namespace homeward {

QJsonArray holidaysJson(const Holidays& holidays);
Holidays readHolidaysJson(const JsonNode& list);

QJsonArray feedIdsJson(const std::vector<FeedId>& ids);
std::vector<FeedId> readFeedIds(const JsonNode& list);

QJsonArray unusualDatesJson(const UnusualDates& dates);
UnusualDates readUnusualDates(const JsonNode& list);

} // namespace homeward
