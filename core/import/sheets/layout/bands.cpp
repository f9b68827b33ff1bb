#include "import/sheets/layout/bands.h"

#include "text/days.h"
#include "text/limits.h"
#include "text/translate.h"

#include <algorithm>
#include <set>

namespace homeward {
namespace {

constexpr int mostHeaderRecords = 4;

bool startsNewTable(const Grid& grid, int record, const std::set<int>& timeFields, bool underKnownHeader) {
    const QStringList texts = grid.textsIn(record, 2);
    if (texts.size() == 1 && grid.isDown() && (routeInTitle(texts[0]) || saysReturn(texts[0]))) {
        return true;
    }
    // A heading of days may have a remark beside it.
    const auto isFilled = [&](int field) {
        return !grid.at(record, field).isEmpty() && grid.at(record, field).text != texts[0];
    };
    if (grid.isDown() && std::ranges::none_of(timeFields, isFilled) && daysInTitle(texts[0])) {
        return true;
    }
    QSet<QString> overTimes;
    for (const int field : timeFields) {
        if (holdsTimes(grid.label(record, field).role)) {
            return true;
        }
        if (!isSkipped(grid.at(record, field))) {
            overTimes << grid.at(record, field).text;
        }
    }
    // Under "Departure" and "Arrival", other words are mistakes in a trip.
    return (overTimes.size() >= 2 || (timeFields.size() == 1 && texts.size() > 1)) && !underKnownHeader;
}

std::vector<Band> splitIntoBands(const Grid& grid) {
    std::vector<Band> bands;
    std::set<int> timeFields;
    bool isBroken = true;
    bool underKnownHeader = false;
    for (int record = grid.records.first; record <= grid.records.last; ++record) {
        if (!grid.hasTime(record)) {
            isBroken = isBroken || (!grid.textsIn(record, 1).isEmpty() &&
                                    startsNewTable(grid, record, timeFields, underKnownHeader));
            continue;
        }
        if (std::exchange(isBroken, false)) {
            const int gapStart = bands.empty() ? grid.records.first : bands.back().records.last + 1;
            bands.push_back({{record, record}, {gapStart, record - 1}, {}, {}});
            checkBlockCount(std::ssize(bands), grid.table);
            timeFields.clear();
            underKnownHeader = false;
        }
        bands.back().records.last = record;
        for (int field = grid.fields.first; field <= grid.fields.last; ++field) {
            if (grid.isTime(record, field) && timeFields.insert(field).second &&
                record > grid.records.first) {
                underKnownHeader =
                    underKnownHeader || holdsTimes(grid.label(bands.back().records.first - 1, field).role);
            }
        }
    }
    return bands;
}

/// Mostly times. A few that are not are errors, which reading the trips reports.
std::vector<TimeField> findTimeFields(const Grid& grid, Span records) {
    std::vector<TimeField> fields;
    for (int field = grid.fields.first; field <= grid.fields.last; ++field) {
        int times = 0;
        int others = 0;
        for (int record = records.first; record <= records.last; ++record) {
            const bool isTime = grid.isTime(record, field);
            times += isTime ? 1 : 0;
            others += !isTime && !isSkipped(grid.at(record, field)) ? 1 : 0;
        }
        if (times > 0 && 2 * times >= others) {
            fields.push_back({field, {}, {}});
        }
    }
    return fields;
}

/// The records of `candidates`, taken from `nearest`, that have text over at least half the fields of times.
std::vector<int> findHeaders(const Grid& grid, const Band& band, Span candidates, int nearest) {
    std::vector<int> headers;
    const int step = nearest == candidates.last ? -1 : 1;
    for (int record = nearest;
         record >= candidates.first && record <= candidates.last && std::ssize(headers) < mostHeaderRecords;
         record += step) {
        const auto filled = std::ranges::count_if(
            band.times, [&](const TimeField& time) { return !grid.at(record, time.field).isEmpty(); });
        const bool hasRole = std::ranges::any_of(band.times, [&](const TimeField& time) {
            return holdsTimes(grid.label(record, time.field).role);
        });
        const bool isTitle = grid.textsIn(record, 2).size() < 2;
        if (hasRole ? !isTitle || band.times.size() == 1 || !grid.isDown()
                    : 2 * filled >= std::ssize(band.times) && !isTitle) {
            headers.push_back(record);
        }
    }
    return headers;
}

/// A header of "Departure" or "Arrival" makes a field one of times even if all its cells are wrong or empty.
void addHeadedFields(const Grid& grid, Band& band) {
    for (int field = grid.fields.first; field <= grid.fields.last; ++field) {
        const Label* label = roleLabel(grid, band, field);
        const auto place = std::ranges::lower_bound(band.times, field, {}, &TimeField::field);
        const bool isListed = place != band.times.end() && place->field == field;
        if (isListed || label == nullptr || !label->isExact || !holdsTimes(label->role)) {
            continue;
        }
        const auto hasSameRole = [&](const TimeField& time) {
            const Label* other = roleLabel(grid, band, time.field);
            return other != nullptr && other->role == label->role;
        };
        if (std::ranges::none_of(band.times, hasSameRole)) {
            band.times.insert(place, {field, {}, {}});
        }
    }
}

QString stopNameIn(const Grid& grid, int record, int field) {
    const Label& label = grid.label(record, field);
    const bool isOnlyRole = label.isExact && (label.role == Meaning::From || label.role == Meaning::To);
    return holdsTimes(label.role) || isOnlyRole ? label.rest : grid.at(record, field).text.simplified();
}

/// Of several header records, the stops are in the one with the most different names of places.
void nameTimeFields(const Grid& grid, Band& band) {
    if (band.headers.empty()) {
        return;
    }
    const int nameRecord = std::ranges::max(band.headers, {}, [&](int record) {
        QSet<QString> names;
        for (const TimeField& time : band.times) {
            names << stopNameIn(grid, record, time.field);
        }
        return std::ranges::count_if(names, isPlaceName);
    });
    for (TimeField& time : band.times) {
        time.name = stopNameIn(grid, nameRecord, time.field);
        if (const auto place = placeLeftIn(time.name)) {
            time = {time.field, Meaning::Departure, *place};
            continue;
        }
        if (const Label* label = roleLabel(grid, band, time.field)) {
            const bool isEnd = label->role == Meaning::From || label->role == Meaning::To;
            time.role = holdsTimes(label->role) ? label->role : std::nullopt;
            time.role =
                isEnd ? std::optional(label->role == Meaning::From ? Meaning::Departure : Meaning::Arrival)
                      : time.role;
        }
    }
    for (std::size_t i = 1; i < band.times.size(); ++i) {
        TimeField& before = band.times[i - 1];
        TimeField& time = band.times[i];
        if (before.role == Meaning::Departure && time.role == Meaning::Arrival && before.name == time.name) {
            // One name over a departure and then an arrival is a title, since nothing arrives where it left.
            before.name = time.name = QString();
        } else if (before.role == Meaning::Arrival && time.role == Meaning::Departure &&
                   time.name.isEmpty() && time.field == before.field + 1) {
            time.name = before.name;
        }
    }
}

/// Where the table that starts at `start` ends, given that the stop of `at` has come before. The two tables
/// share a field if the trip turns round in it.
std::pair<std::size_t, std::size_t> turnBefore(const std::vector<TimeField>& times, std::size_t start,
                                               std::size_t at) {
    std::size_t firstOfLast = at - 1;
    while (firstOfLast > start && sameName(times[firstOfLast - 1].name, times[at - 1].name)) {
        --firstOfLast;
    }
    if (firstOfLast > start && sameName(times[firstOfLast - 1].name, times[at].name)) {
        return {firstOfLast + 1, at - 1};
    }
    for (std::size_t i = at - 1; i > start; --i) {
        if (sameName(times[i - 1].name, times[i].name)) {
            return {i, i};
        }
    }
    return {at, at};
}

bool repeatsStop(const std::vector<TimeField>& times, std::size_t start, std::size_t at) {
    const QString& name = times[at].name;
    return !name.isEmpty() && !sameName(times[at - 1].name, name) &&
           std::any_of(&times[start], &times[at], [&](const TimeField& earlier) {
               return earlier.name.compare(name, Qt::CaseInsensitive) == 0;
           });
}

bool startsOwnTable(const std::vector<TimeField>& times, std::size_t start, std::size_t at,
                    const std::vector<int>& nameFields) {
    const TimeField& time = times[at];
    const TimeField& before = times[at - 1];
    const bool repeatsRole = time.role && time.name.isEmpty() &&
                             std::any_of(&times[start], &times[at],
                                         [&](const TimeField& earlier) { return earlier.role == time.role; });
    const bool afterNames =
        nameFields.size() > 1 && at - start > 1 && std::ranges::any_of(nameFields, [&](int field) {
            return field > before.field && field < time.field;
        });
    const bool leavesElsewhere = before.role == Meaning::Arrival && time.role == Meaning::Departure &&
                                 at - start > 1 && times[start].role == Meaning::Departure &&
                                 !similarName(before.name, time.name);
    const bool bothDepart =
        times.size() == 2 && before.role == Meaning::Departure && time.role == Meaning::Departure;
    return repeatsRole || afterNames || leavesElsewhere || bothDepart ||
           (daysInTitle(time.name) && daysInTitle(before.name));
}

} // namespace

void checkBlockCount(qsizetype count, const Table& table) {
    if (count > limits::tables) {
        throw Refusal(table.place(),
                      Text::tr("The file is over the limit of %L1 separate tables.").arg(limits::tables),
                      Setting::Range);
    }
}

const Label* roleLabel(const Grid& grid, const Band& band, int field) {
    // A "km" between the stops and the trips' numbers heads its own column, and not their row.
    const Label* found = nullptr;
    for (const int record : band.headers) {
        if (const Label& label = grid.label(record, field);
            label.role && (found == nullptr || (found->role == Meaning::Other && !grid.isDown()))) {
            found = &label;
        }
    }
    return found;
}

std::vector<Band> findBands(const Grid& grid) {
    std::vector<Band> bands = splitIntoBands(grid);
    for (std::size_t index = 0; index < bands.size(); ++index) {
        Band& band = bands[index];
        band.times = findTimeFields(grid, band.records);
        checkBlockCount(std::ssize(band.times), grid.table);
        band.headers = findHeaders(grid, band, band.gap, band.gap.last);
        if (band.headers.empty() && index > 0) {
            band.headers = bands[index - 1].headers;
        } else if (band.headers.empty() && !grid.isDown()) {
            // The stops may stand to the right of the trips.
            const bool hasNext = index + 1 < bands.size();
            const Span after =
                hasNext ? bands[index + 1].gap : Span{band.records.last + 1, grid.records.last};
            band.headers = findHeaders(grid, band, after, after.first);
            if (hasNext) {
                bands[index + 1].followsHeader = true;
            }
        }
        addHeadedFields(grid, band);
        nameTimeFields(grid, band);
    }
    return bands;
}

std::vector<std::vector<TimeField>> splitSideBySide(const Grid& grid, const Band& band) {
    std::vector<int> nameFields;
    for (int field = grid.fields.first; field <= grid.fields.last; ++field) {
        if (const Label* label = roleLabel(grid, band, field);
            label != nullptr && label->role == Meaning::Trip) {
            nameFields.push_back(field);
        }
    }
    const std::vector<TimeField>& times = band.times;
    std::vector<std::vector<TimeField>> tables;
    std::size_t start = 0;
    for (std::size_t at = 1; at <= times.size(); ++at) {
        std::pair cut{at, at};
        if (at < times.size() && !startsOwnTable(times, start, at, nameFields)) {
            if (!repeatsStop(times, start, at)) {
                continue;
            }
            cut = turnBefore(times, start, at);
        }
        tables.emplace_back(times.data() + start, times.data() + cut.first);
        start = cut.second;
    }
    return tables;
}

} // namespace homeward
