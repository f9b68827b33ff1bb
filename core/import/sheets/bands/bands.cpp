#include "import/sheets/bands/bands.h"

#include "import/sheets/bands/side_by_side.h"
#include "import/sheets/model/footnotes.h"
#include "text/days_in_prose.h"
#include "text/limits.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <algorithm>
#include <set>
#include <utility>

namespace homeward {
namespace {

constexpr int mostHeaderRecords = 4;

bool startsNewTable(const Grid& grid, int record, const std::set<int>& timeFields, bool underKnownHeader) {
    const QStringList texts = grid.textsIn(record, 2);
    if (texts.size() == 1 && grid.isDown() &&
        (endsInTitle(texts[0]) || saysReturn(texts[0]) || namesLine(texts[0]) ||
         (mentionsSeason(texts[0]) && !footnoteIn(texts[0])))) {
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
    return (overTimes.size() >= 2 || (timeFields.size() == 1 && !overTimes.isEmpty() && texts.size() > 1)) &&
           !underKnownHeader;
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
            bands.push_back({{record, record}, {gapStart, record - 1}, {}});
            checkSectionCount(std::ssize(bands), *grid.table);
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
        if (isListed || label == nullptr || !label->isExact || !holdsTimes(label->role) ||
            (label->role != Meaning::Duration && namesPlaces(grid, band, field))) {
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

bool isCapitals(const QString& text) {
    return !text.isEmpty() && std::ranges::all_of(text, [](QChar c) { return c.isUpper(); });
}

QString stopNameIn(const Grid& grid, int record, int field) {
    const Label& label = grid.label(record, field);
    const bool isOnlyRole = label.isExact && (label.role == Meaning::From || label.role == Meaning::To);
    return holdsTimes(label.role) || isOnlyRole ? label.rest : grid.at(record, field).text.simplified();
}

/// The header records, from the one with the most different names of places. Whole names come before codes.
std::vector<int> recordsOfNames(const Grid& grid, const Band& band) {
    std::map<int, std::pair<qsizetype, qsizetype>> merit;
    for (const int record : band.headers) {
        QSet<QString> names;
        for (const TimeField& time : band.times) {
            names << stopNameIn(grid, record, time.field);
        }
        names.removeIf([](const QString& name) { return !isPlaceName(name); });
        merit[record] = {names.size(),
                         std::ranges::count_if(names, [](const QString& name) { return !isCapitals(name); })};
    }
    std::vector<int> records = band.headers;
    std::ranges::stable_sort(records, std::greater(), [&](int record) { return merit[record]; });
    return records;
}

/// Among stops like FRD and WIR, STD is one too, and no "scheduled time of departure".
bool isAmongStopCodes(const Grid& grid, const Band& band, int record, int field) {
    const QString& text = grid.at(record, field).text;
    const auto isLikeIt = [&](const TimeField& time) {
        const QString& other = grid.at(record, time.field).text;
        return other.size() == text.size() && isCapitals(other) && !grid.label(record, time.field).role;
    };
    return text.size() <= 4 && isCapitals(text) && grid.label(record, field).role &&
           2 * std::ranges::count_if(band.times, isLikeIt) >=
               std::max<std::ptrdiff_t>(4, std::ssize(band.times));
}

std::vector<int> findLowHeaders(const Grid& grid, const Band& band) {
    std::vector<int> records;
    const bool isAbove = !band.headers.empty() && band.headers.front() >= band.gap.first &&
                         band.headers.front() <= band.gap.last;
    for (int record = band.gap.last;
         isAbove && record > band.headers.front() && std::ssize(records) < mostHeaderRecords; --record) {
        int labels = 0;
        for (int field = grid.fields.first; field <= grid.fields.last; ++field) {
            const Label& label = grid.label(record, field);
            labels += label.role && label.isExact ? 1 : 0;
        }
        if (labels > 0 && grid.isDown() && grid.textsIn(record, 2).size() > 1) {
            records.push_back(record);
        }
    }
    return records;
}

/// The places of a round tell which unknown word is that for leaving: "Lv Oak, Ar Fir, Lv Fir, Ar Oak".
void learnDeparturesOfRound(const Grid& grid, Band& band) {
    std::vector<TimeField>& times = band.times;
    if (times.size() != 4 || times[0].role) {
        return;
    }
    const QString home = times[0].name.section(' ', 1);
    const QString away = times[2].name.section(' ', 1);
    const bool shareFirstWord = times[0].name.section(' ', 0, 0) == times[2].name.section(' ', 0, 0);
    const bool isRound = !home.isEmpty() && home != away && times[1].name.endsWith(' ' + away) &&
                         times[3].name.endsWith(' ' + home);
    if (shareFirstWord && isRound && usualStep(grid, band, times[0].field, times[1].field) == Step::On) {
        times[0] = {times[0].field, Meaning::Departure, home};
        times[2] = {times[2].field, Meaning::Departure, away};
    }
}

/// Beside "Leaves Oak" and "Leaves Fir", the same unknown words before both names say the opposite.
void learnOppositeWords(std::vector<TimeField>& times) {
    constexpr std::size_t mostFields = 12;
    if (times.size() > mostFields) {
        return;
    }
    std::map<QString, std::map<std::size_t, TimeField>> learntByWords;
    for (std::size_t index = 0; index < times.size(); ++index) {
        const TimeField& time = times[index];
        const auto known = std::ranges::find_if(times, [&](const TimeField& other) {
            return other.role && !other.name.isEmpty() && time.name.endsWith(' ' + other.name);
        });
        if (!time.role && known != times.end()) {
            const Meaning role = known->role == Meaning::Departure ? Meaning::Arrival : Meaning::Departure;
            learntByWords[time.name.chopped(known->name.size())][index] = {time.field, role, known->name};
        }
    }
    for (const auto& [words, learnt] : learntByWords) {
        if (learnt.size() > 1) {
            for (const auto& [index, time] : learnt) {
                times[index] = time;
            }
        }
    }
}

} // namespace

void nameTimeFields(const Grid& grid, Band& band) {
    if (band.headers.empty()) {
        return;
    }
    const std::vector<int> records = recordsOfNames(grid, band);
    for (TimeField& time : band.times) {
        time = {time.field, {}, {}};
        if (isAmongStopCodes(grid, band, records[0], time.field)) {
            time.name = grid.at(records[0], time.field).text;
            continue;
        }
        time.name = stopNameIn(grid, records[0], time.field);
        // A cell over several stops is their title.
        if (records.size() > 1 && !grid.at(records[1], time.field).spanned &&
            !grid.at(records[1], time.field + 1).spanned) {
            time.code = stopNameIn(grid, records[1], time.field);
        }
        if (const auto place = placeLeftIn(time.name)) {
            time = {time.field, Meaning::Departure, *place};
        } else if (const Label* label = roleLabel(grid, band, time.field)) {
            time.role = label->role == Meaning::From ? Meaning::Departure
                        : label->role == Meaning::To ? Meaning::Arrival
                        : holdsTimes(label->role)    ? label->role
                                                     : std::nullopt;
        }
    }
    learnDeparturesOfRound(grid, band);
    learnOppositeWords(band.times);
    for (std::size_t i = 1; i < band.times.size(); ++i) {
        TimeField& before = band.times[i - 1];
        TimeField& time = band.times[i];
        if (before.role == Meaning::Departure && time.role == Meaning::Arrival && before.name == time.name) {
            // One name over a departure and then an arrival is a title, since nothing arrives where it left.
            before.title = time.title = std::exchange(time.name, {});
            before.name.clear();
        } else if (before.role == Meaning::Arrival && time.role == Meaning::Departure &&
                   time.name.isEmpty() && time.field == before.field + 1) {
            time.name = before.name;
        }
    }
}

bool namesPlaces(const Grid& grid, const Band& band, int field) {
    return std::ranges::all_of(
        std::array{band.records.first, (band.records.first + band.records.last) / 2, band.records.last},
        [&](int record) { return band.records.size() > 2 && isPlaceName(grid.at(record, field).text); });
}

void checkSectionCount(qsizetype count, const Table& table) {
    if (count > limits::tables) {
        throw Refusal(table.place(),
                      Text::tr("The file is over the limit of %L1 separate tables.").arg(limits::tables),
                      Setting::Range);
    }
}

const Label* roleLabel(const Grid& grid, const Band& band, int field) {
    // A "km" between the stops and the trips' numbers heads its own column, and not their row.
    const Label* found = nullptr;
    for (const auto* records : {&band.lowHeaders, &band.headers}) {
        for (const int record : *records) {
            if (const Label& label = grid.label(record, field);
                label.role && (found == nullptr || (found->role == Meaning::Other && !grid.isDown()))) {
                found = &label;
            }
        }
    }
    return found;
}

std::vector<Band> findBands(const Grid& grid) {
    std::vector<Band> bands = splitIntoBands(grid);
    for (std::size_t index = 0; index < bands.size(); ++index) {
        Band& band = bands[index];
        band.times = findTimeFields(grid, band.records);
        checkSectionCount(std::ssize(band.times), *grid.table);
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
        band.lowHeaders = findLowHeaders(grid, band);
        addHeadedFields(grid, band);
        nameTimeFields(grid, band);
    }
    return bands;
}

std::optional<int> headerRecordOf(const Grid& grid, const Band& band, int field) {
    for (const auto* records : {&band.lowHeaders, &band.headers}) {
        for (const int record : *records) {
            if (!grid.at(record, field).isEmpty()) {
                return record;
            }
        }
    }
    return std::nullopt;
}

QString headerOf(const Grid& grid, const Band& band, int field) {
    const auto record = headerRecordOf(grid, band, field);
    return record ? grid.at(*record, field).text : QString();
}

} // namespace homeward
