#include "project/file/packing.h"

#include "project/file/roster_json.h"
#include "project/file/round_trip_json.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"

#include <QJsonDocument>

#include <charconv>

namespace homeward {
namespace {

/// Nothing in a roster lies farther from its first date.
constexpr Days farthest(3 * limits::rosterDays);

/// Groups of numbers, as in "370,12,3 375,13,4". JSON's own lists would take a line for each number.
void appendGroup(QByteArray& text, std::initializer_list<long long> numbers) {
    char separator = ' ';
    for (const long long number : numbers) {
        if (!text.isEmpty()) {
            text += separator;
        }
        std::array<char, 24> digits{};
        text.append(digits.data(),
                    std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr - digits.data());
        separator = ',';
    }
}

template <std::size_t Size>
std::vector<std::array<int, Size>> groupsIn(const JsonNode& node) {
    const QByteArray text = node.text().toLatin1();
    std::vector<std::array<int, Size>> groups;
    const char* const end = text.constData() + text.size();
    for (const char* at = text.constData(); at != end;) {
        for (int& number : groups.emplace_back()) {
            const auto [next, error] = std::from_chars(at, end, number);
            const char separator = &number == &groups.back().back() ? ' ' : ',';
            if (error != std::errc() || (next != end && *next != separator)) {
                node.refuse();
            }
            at = next == end ? end : next + 1;
        }
    }
    return groups;
}

QJsonObject partJson(const DatedLeg& leg) {
    QJsonObject json{{"kind", legKindKey(leg.kind)},
                     {"id", static_cast<int>(leg.trip)},
                     {"name", QString::fromStdString(leg.name)},
                     {"from", static_cast<int>(leg.from)},
                     {"to", static_cast<int>(leg.to)},
                     {"minutes", static_cast<int>((leg.arrives - leg.departs).count())}};
    putLegBody(json, leg);
    if (leg.followsRest) {
        json["follows_rest"] = true;
    }

    return json;
}

DatedLeg readPart(const JsonNode& node, const FileShape& shape) {
    const auto place = [&](const char* key) {
        return static_cast<PlaceId>(node[key].integer(0, shape.places - 1));
    };
    const int length = node["minutes"].integer(1, static_cast<int>(Minutes(farthest).count()));
    DatedLeg leg{node["kind"].oneOf(legKinds, legKindKey),
                 static_cast<TripId>(node["id"].integer(0, JsonNode::largest)),
                 node["name"].text().toStdString(),
                 place("from"),
                 place("to"),
                 Moment(),
                 Moment(Minutes(length)),
                 Minutes(node["breaks"].isMissing() ? 0 : node["breaks"].integer(0, length)),
                 node["follows_rest"].flag(),
                 node["trip_id"].textOrEmpty().toStdString()};
    readPlacedBreaks(node, leg);
    readLegDetails(node, shape.places, leg);
    return leg;
}

void moveBy(DatedLeg& leg, Minutes by) {
    leg.departs += by;
    leg.arrives += by;
}

/// The depot and whether it is stranded, and then each leg with the minute at which it departs.
DatedRoundTrip readPattern(const JsonNode& node, const std::vector<DatedLeg>& legs, const FileShape& shape) {
    const auto groups = groupsIn<2>(node);
    if (groups.size() < 2 || !shape.depots.has(static_cast<DepotId>(groups[0][0])) || groups[1][1] != 0) {
        node.refuse();
    }
    DatedRoundTrip pattern{static_cast<DepotId>(groups[0][0]), {}, groups[0][1] != 0};
    for (const auto& [leg, minute] : std::span(groups).subspan(1)) {
        // A change of the clocks can move a departure by an hour or two, and no more.
        const bool isInOrder = pattern.legs.empty() || Moment(Minutes(minute)) >= pattern.arrives() - oneDay;
        if (leg < 0 || leg >= std::ssize(legs) || !isInOrder || Minutes(minute) > farthest) {
            node.refuse();
        }
        moveBy(pattern.legs.emplace_back(legs[leg]), Minutes(minute));
    }
    if (pattern.isStranded && !pattern.drives()) {
        node.refuse();
    }
    return pattern;
}

} // namespace

int Packer::numberOf(const DatedLeg& leg) {
    const auto isSame = [&](const DatedLeg& known) {
        return known.arrives - known.departs == leg.arrives - leg.departs &&
               std::tie(known.kind, known.from, known.to, known.breaks, known.followsRest, known.name,
                        known.feedId, known.placedBreaks, known.route, known.bus, known.restOfTrip,
                        known.errand) == std::tie(leg.kind, leg.from, leg.to, leg.breaks, leg.followsRest,
                                                  leg.name, leg.feedId, leg.placedBreaks, leg.route, leg.bus,
                                                  leg.restOfTrip, leg.errand);
    };
    for (auto [each, end] = legsByTrip_.equal_range(leg.trip); each != end; ++each) {
        if (isSame(legs_[each->second])) {
            return each->second;
        }
    }
    moveBy(legs_.emplace_back(leg), -leg.departs.time_since_epoch());
    return legsByTrip_.emplace(leg.trip, static_cast<int>(legs_.size()) - 1)->second;
}

int Packer::numberOf(const DatedRoundTrip& roundTrip) {
    QByteArray text;
    appendGroup(text, {static_cast<int>(roundTrip.depot), roundTrip.isStranded ? 1 : 0});
    for (const DatedLeg& leg : roundTrip.legs) {
        appendGroup(text, {numberOf(leg), (leg.departs - roundTrip.departs()).count()});
    }
    auto known = patternNumbers_.constFind(text);
    if (known == patternNumbers_.cend()) {
        known = patternNumbers_.insert(text, static_cast<int>(patterns_.size()));
        patterns_ << QString::fromLatin1(text);
    }
    return *known;
}

int Packer::Records::numberOf(const QJsonObject& record) {
    const QByteArray text = QJsonDocument(record).toJson(QJsonDocument::Compact);
    if (!numbers.contains(text)) {
        numbers[text] = static_cast<int>(all.size());
        all << record;
    }
    return numbers[text];
}

QJsonArray Packer::pack(std::span<const roster::RosteredRoundTrip> roundTrips) {
    QJsonArray days;
    for (auto next = roundTrips.begin(); next != roundTrips.end();) {
        const Date date = Zone().dateAt(next->departs());
        QByteArray work;
        QByteArray events;
        QByteArray duties;
        QJsonArray locked;
        QJsonArray byHand;
        for (int index = 0; next != roundTrips.end() && Zone().dateAt(next->departs()) == date;
             ++next, ++index) {
            appendGroup(work, {(next->departs() - Zone().startOf(date)).count(), numberOf(*next),
                               static_cast<int>(next->crew)});
            events.append(next->event.data(), std::ssize(next->event));
            if (next->isLocked) {
                locked << index;
            }
            if (next->isByHand) {
                byHand << index;
            }
            if (next->duty) {
                appendGroup(duties, {index, duties_.numberOf(dutyLabelJson(*next)),
                                     (next->duty->date - date).count()});
            }
        }
        QJsonObject day{{"date", isoText(date)}, {"work", QString::fromLatin1(work)}};
        if (events.count('\0') < events.size()) {
            day["uids"] = QString::fromLatin1(events.toBase64());
        }
        if (!locked.isEmpty()) {
            day["locked"] = locked;
        }
        if (!byHand.isEmpty()) {
            day["by_hand"] = byHand;
        }
        if (!duties.isEmpty()) {
            day["duties"] = QString::fromLatin1(duties);
        }
        days << day;
    }
    return days;
}

QJsonObject Packer::parts() const {
    return {{"legs", jsonList(legs_, partJson)},
            {"round_trips", patterns_},
            {"crews", crews_.all},
            {"duties", duties_.all}};
}

Unpacker::Unpacker(const JsonNode& parts, const FileShape& shape) {
    std::vector<DatedLeg> legs;
    for (const JsonNode& leg : parts["legs"].items()) {
        legs.push_back(readPart(leg, shape));
    }
    for (const JsonNode& pattern : parts["round_trips"].items()) {
        patterns_.push_back(readPattern(pattern, legs, shape));
    }
    for (const JsonNode& record : parts["crews"].items()) {
        crews_.push_back(readCrew(record, shape));
    }
    std::ranges::transform(parts["duties"].items(), std::back_inserter(duties_), readDutyLabel);
}

const roster::Crew& Unpacker::crew(const JsonNode& number) const {
    return crews_[number.integer(0, static_cast<int>(crews_.size()) - 1)];
}

void Unpacker::unpackMarks(const JsonNode& day, Date date, std::span<roster::RosteredRoundTrip> work) const {
    for (const auto& [key, mark] : {std::pair("locked", &roster::RosteredRoundTrip::isLocked),
                                    std::pair("by_hand", &roster::RosteredRoundTrip::isByHand)}) {
        for (const JsonNode& index : day[key].items()) {
            work[index.integer(0, static_cast<int>(work.size()) - 1)].*mark = true;
        }
    }
    if (day["duties"].isMissing()) {
        return;
    }
    for (const auto& [index, label, days] : groupsIn<3>(day["duties"])) {
        if (index < 0 || index >= std::ssize(work) || label < 0 || label >= std::ssize(duties_) ||
            days < -daysInWeek || days > daysInWeek) {
            day["duties"].refuse();
        }
        labelAs(work[index], duties_[label], date + Days(days));
    }
}

std::vector<roster::RosteredRoundTrip> Unpacker::unpack(const JsonNode& list, const roster::Roster& roster) {
    constexpr auto eventSize = static_cast<qsizetype>(sizeof(roster::EventId));
    std::vector<roster::RosteredRoundTrip> all;
    for (const JsonNode& day : list.items()) {
        const Date date = fromQDate(day["date"].date());
        if (std::chrono::abs(date - roster.start) > farthest) {
            day["date"].refuse();
        }
        const auto groups = groupsIn<3>(day["work"]);
        const auto events = QByteArray::fromBase64Encoding(day["uids"].textOrEmpty().toLatin1(),
                                                           QByteArray::AbortOnBase64DecodingErrors);
        if (!events ||
            (!events.decoded.isEmpty() && events.decoded.size() != std::ssize(groups) * eventSize)) {
            day["uids"].refuse();
        }
        const std::size_t first = all.size();
        for (const auto& [minute, pattern, number] : groups) {
            const auto crew = static_cast<roster::CrewId>(number);
            if (minute < 0 || Minutes(minute) >= oneDay || pattern < 0 || pattern >= std::ssize(patterns_) ||
                (crew != roster::noCrew && !roster.crews.has(crew))) {
                day["work"].refuse();
            }
            // A few bytes here can stand for a long round trip, so the size of the file is no bound.
            legsUnpacked_ += std::ssize(patterns_[pattern].legs);
            if (legsUnpacked_ > limits::storedLegs) {
                list.refuse(
                    Text::tr(
                        "The rosters are over the limit of %L1 legs. Delete one that you no longer need.")
                        .arg(limits::storedLegs));
            }
            roster::RosteredRoundTrip& each =
                all.emplace_back(roster::RosteredRoundTrip{patterns_[pattern], crew});
            for (DatedLeg& leg : each.legs) {
                moveBy(leg, Zone().startOf(date).time_since_epoch() + Minutes(minute));
            }
            if (!events.decoded.isEmpty()) {
                std::copy_n(events.decoded.constData() + (all.size() - 1 - first) * eventSize, eventSize,
                            each.event.begin());
            }
        }
        unpackMarks(day, date, std::span(all).subspan(first));
    }
    all.shrink_to_fit();
    return all;
}

} // namespace homeward
