#include "formats/cell_times.h"
#include "import/sheets/shorthand/written_out.h"
#include "text/days.h"
#include "text/days_in_prose.h"
#include "text/limits.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {
namespace {

QRegularExpressionMatch periodIn(const Written& written) {
    static const QRegularExpression period(
        R"(\A(\D*?) ?(\d\d?[:.]\d\d(?: ?[ap]m)?) ?[-–—] ?(\d\d?[:.]\d\d(?: ?[ap]m)?)\z)",
        QRegularExpression::CaseInsensitiveOption);
    return period.match(written.cell.text);
}

/// The fields under a header of headways. A period in one cell is both the first departure and the last.
std::optional<Fields> headwayFields(const SheetRecord& header, const SheetRecord& row) {
    Fields fields;
    for (int field = 0; field < std::ssize(header); ++field) {
        const auto says = [&](const char* list) { return hasListedWord(header[field].cell.text, list); };
        if (periodIn(row[field]).hasMatch() && !fields.departure) {
            fields.departure = fields.lastDeparture = field;
        } else if (says("headway") && !mentionsDays(row[field].cell.text)) {
            fields.headway = field;
        } else if (spelledTime(row[field].cell) && (says("first") || says("last"))) {
            (says("last") ? fields.lastDeparture : fields.departure) = field;
        }
    }
    return fields.headway && fields.departure && fields.lastDeparture ? std::optional(fields) : std::nullopt;
}

/// False if the row gives no run of departures. Days that stand before a period go to the last field.
bool addRun(SheetRecord row, const Fields& fields, const Table& sheet, Records& written, WrittenOut& result) {
    const auto period = periodIn(row[*fields.departure]);
    const auto first =
        spelledTime(period.hasMatch() ? Cell{period.captured(2)} : row[*fields.departure].cell);
    const auto last = period.hasMatch()
                          ? spelledTime(Cell{period.captured(3)})
                          : spelledTime(row[fields.lastDeparture.value_or(*fields.departure)].cell);
    const auto every = parseLength(row[*fields.headway].cell.text, NumberStyle::WholeMinutes);
    if (!first || !last || written.size() * row.size() > limits::cells) {
        return false;
    }
    if (every <= Minutes(0)) {
        throw Refusal(sheet.place(row[*fields.headway].origin.row, row[*fields.headway].origin.column),
                      Text::tr("%1 is not a headway. Write its minutes, like 30.")
                          .arg(quoted(row[*fields.headway].cell.text)));
    }
    row.back() = {Cell::ofText(period.captured(1)), row[*fields.departure].origin};
    for (const int field : {fields.lastDeparture.value_or(*fields.departure), *fields.headway}) {
        result.used.push_back(row[field].origin);
        row[field].cell = {};
    }
    for (Minutes time = *first; time <= *first + wrap(*last - *first, oneDay); time += *every) {
        row[*fields.departure].cell = {clockText(time)};
        // Where one period ends and the next begins, one bus leaves.
        if (written.empty() ||
            !std::ranges::equal(written.back(), row, [](const Written& x, const Written& y) {
                return sameName(x.cell.text, y.cell.text);
            })) {
            written.push_back(row);
        }
    }
    return true;
}

std::optional<Minutes> minuteIn(const Written& written) {
    const bool isMinute = written.cell.text.size() <= 2 && timeShape(written.cell) == TimeShape::Integer &&
                          written.cell.text.toInt() < 60;
    return isMinute ? std::optional(Minutes(written.cell.text.toInt())) : std::nullopt;
}

std::optional<Minutes> wholeTimeIn(const Written& written) {
    const auto time = written.cell.text.size() > 2 && timeShape(written.cell) != TimeShape::None
                          ? parseTime(written.cell.text)
                          : std::nullopt;
    return time ? std::optional(time->time) : std::nullopt;
}

/// It has minutes at several stops, and no whole time.
bool isOfMinutes(const SheetRecord& record) {
    return std::ranges::count_if(record, [](const Written& each) { return minuteIn(each).has_value(); }) >
               1 &&
           std::ranges::none_of(record, [](const Written& each) { return wholeTimeIn(each).has_value(); });
}

/// The trips that records of minutes stand for, after the trip before them and until the next. None unless
/// one of them has the minutes of such a neighbour, since fares and distances may stand between trips too.
Records tripsAtMinutes(const SheetRecord& before, std::span<const SheetRecord> patterns,
                       const SheetRecord& next) {
    std::map<std::pair<int, const SheetRecord*>, SheetRecord> trips;
    bool isEchoed = false;
    for (const SheetRecord& pattern : patterns) {
        SheetRecord blank = pattern;
        std::ranges::for_each(blank, [](Written& each) { each.cell = minuteIn(each) ? Cell{} : each.cell; });
        int echoes = 0;
        for (std::size_t field = 0; field < pattern.size(); ++field) {
            const auto minute = minuteIn(pattern[field]);
            const auto from = wholeTimeIn(before[field]);
            const auto until = wholeTimeIn(next[field]);
            if (minute && (!from || !until)) {
                return {};
            }
            if (!minute) {
                continue;
            }
            const Minutes hour(60);
            echoes += *from % hour == *minute || *until % hour == *minute ? 1 : 0;
            Minutes time = *from + Minutes(1) + wrap(*minute - *from - Minutes(1), hour);
            for (int index = 0; time < *from + wrap(*until - *from, oneDay); ++index, time += hour) {
                const QString& spelling = before[field].cell.text;
                trips.try_emplace({index, &pattern}, blank).first->second[field].cell = {
                    clockText(time)
                        .replace(':', spelling.contains(':')   ? ":"
                                      : spelling.contains('.') ? "."
                                                               : "")
                        .mid(time < 10 * hour && !spelling.startsWith('0') ? 1 : 0)};
            }
        }
        isEchoed = isEchoed || echoes > 1;
    }
    Records all;
    for (auto& [order, trip] : trips) {
        all.push_back(std::move(trip));
    }
    return isEchoed ? all : Records();
}

void writeOutMinutesIn(Records& records, const Table& sheet, WrittenOut& result) {
    for (auto first = records.begin();
         (first = std::find_if(first, records.end(), isOfMinutes)) != records.end();) {
        const auto end = std::find_if_not(first, records.end(), isOfMinutes);
        const Records trips =
            first == records.begin() || end == records.end() || records.size() > limits::tables
                ? Records()
                : tripsAtMinutes(first[-1], {first, end}, *end);
        if (trips.empty()) {
            first = end;
            continue;
        }
        const Position origin = std::ranges::find_if(*first, [](const Written& each) {
                                    return minuteIn(each).has_value();
                                })->origin;
        result.remarks.push_back(
            {sheet.place(origin.row, origin.column),
             Text::tr("The minutes from here on are read as trips in each hour, until the next trip.")});
        first = records.insert(records.erase(first, end), trips.begin(), trips.end()) + std::ssize(trips);
    }
}

} // namespace

void writeOutHeadways(Records& rows, const std::optional<Fields>& given, const Table& sheet,
                      WrittenOut& result) {
    constexpr std::size_t deepestHeader = 30;
    std::optional<Fields> fields = given;
    std::size_t header = 0;
    for (; !fields && header + 1 < std::min(rows.size(), deepestHeader); ++header) {
        const auto hasDigit = [](const Written& each) {
            return !each.cell.isEmpty() && each.cell.text.back().isDigit();
        };
        const bool hasUnits = header + 2 < rows.size() && std::ranges::none_of(rows[header + 1], hasDigit);
        fields = headwayFields(rows[header], rows[header + (hasUnits ? 2 : 1)]);
    }
    if (!fields || !fields->headway || rows.empty() ||
        std::max({fields->departure, fields->lastDeparture, fields->headway}) >= std::ssize(rows.front())) {
        return;
    }
    if (!given) {
        SheetRecord& words = rows[header - 1];
        words[*fields->headway].cell = words[*fields->lastDeparture].cell = {};
        words[*fields->departure].cell = {wordFor(Meaning::Departure)};
    }
    Records written;
    for (SheetRecord& row : rows) {
        row.push_back({{}, row.back().origin});
        // An empty row would hide that two periods meet.
        const bool isGap = !written.empty() && spelledTime(written.back()[*fields->departure].cell) &&
                           std::ranges::all_of(row, [](const Written& each) { return each.cell.isEmpty(); });
        if (!isGap && !addRun(row, *fields, sheet, written, result)) {
            written.push_back(row);
        }
    }
    result.remarks.push_back(
        {sheet.place(static_cast<int>(header), *fields->headway),
         Text::tr("Each row is read as departures at its headway, from the first to the last.")});
    rows = std::move(written);
}

void writeOutMinutes(Records& rows, const Table& sheet, WrittenOut& result) {
    writeOutMinutesIn(rows, sheet, result);
    if (rows.size() <= limits::tables) {
        changeColumns(rows, sheet, [&](Records& columns) { writeOutMinutesIn(columns, sheet, result); });
    }
}

} // namespace homeward
