#include "formats/cell_times.h"
#include "import/sheets/shorthand/written_out.h"
#include "text/translate.h"

#include <QRegularExpression>

#include <algorithm>
#include <span>

namespace homeward {
namespace {

constexpr int fewestHours = 3;
constexpr int latestHour = 27;
constexpr int mostRecords = 1000; ///< An hour may have a record for each of its departures.

struct Minute {
    int value;
    QString mark;
    Position origin;
};

std::optional<int> hourIn(const Cell& cell) {
    bool isNumber = false;
    const int hour = cell.text.size() <= 2 ? cell.text.toInt(&isNumber) : 0;
    return isNumber && hour >= 0 && hour <= latestHour ? std::optional(hour) : std::nullopt;
}

/// Adds the minutes of "05 35a". False if the cell holds anything else, or they do not rise.
bool addMinutes(const Written& written, bool mustRise, std::vector<Minute>& minutes) {
    static const QRegularExpression minute(R"(\G([0-5]?\d)([*#†]{1,2}|\p{L})?(?:[\s,;]+|\z))");
    const bool isFilled =
        std::ranges::any_of(written.cell.text, [](QChar c) { return c.isLetterOrNumber(); });
    const QString text = isFilled && !isSkipped(written.cell) ? written.cell.text : QString();
    qsizetype end = 0;
    for (const auto& match : minute.globalMatch(text)) {
        const int value = match.captured(1).toInt();
        if (mustRise && !minutes.empty() && value <= minutes.back().value) {
            return false;
        }
        minutes.push_back({value, match.captured(2), written.origin});
        end = match.capturedEnd();
    }
    return end == text.size();
}

/// The hours that begin a run of records, in one field.
struct HourRun {
    std::size_t first = 0;
    std::size_t end = 0;
    std::size_t field = 0;
};

HourRun runFrom(const Records& records, std::size_t first) {
    const SheetRecord& record = records[first];
    const auto filled =
        std::ranges::find_if_not(record, [](const Written& each) { return each.cell.isEmpty(); });
    HourRun run{first, first, static_cast<std::size_t>(filled - record.begin())};
    for (std::optional<int> before; filled != record.end() && run.end < records.size(); ++run.end) {
        const auto hour = hourIn(records[run.end][run.field].cell);
        const int step = hour && before ? (*hour - *before + 24) % 24 : 1;
        if (!hour || step > 4 || run.end - first > mostRecords) {
            break;
        }
        before = hour;
    }
    return run;
}

/// Rows numbered 1, 2, 3 are trips, and so is anything under "Trip" or beside "Arrival".
bool mayBeHours(const Records& records, HourRun run) {
    const auto hourAt = [&](std::size_t index) { return hourIn(records[index][run.field].cell); };
    if (run.end - run.first < fewestHours || hourAt(run.first) == 1 ||
        hourAt(run.first) == hourAt(run.end - 1)) {
        return false;
    }
    return run.first == 0 || std::ranges::none_of(records[run.first - 1], [](const Written& header) {
               const Label label = readLabel(header.cell.text);
               return label.isExact && label.role != Meaning::Departure && label.role != Meaning::Days;
           });
}

/// The first field of each list of minutes. A list begins after a field of hours, or under a header of its
/// own.
std::vector<std::size_t> listsOf(const Records& records, HourRun run, std::vector<bool>& holdsHours) {
    const std::span ofRun(records.data() + run.first, run.end - run.first);
    std::vector<std::size_t> starts;
    for (std::size_t field = run.field; field < holdsHours.size(); ++field) {
        holdsHours[field] = std::ranges::all_of(ofRun, [&](const SheetRecord& record) {
            return record[field].cell.text == record[run.field].cell.text;
        });
        bool isHeaded = false;
        for (std::size_t above = run.first - std::min<std::size_t>(2, run.first);
             above < run.first && field > 0; ++above) {
            // "Time 1" and "Time 2" head one list.
            const auto wordsAt = [&](std::size_t at) {
                return QString(records[above][at].cell.text).removeIf([](QChar c) { return c.isDigit(); });
            };
            isHeaded = isHeaded || (!wordsAt(field).isEmpty() && wordsAt(field) != wordsAt(field - 1));
        }
        if (!holdsHours[field] && (holdsHours[field - 1] || isHeaded)) {
            starts.push_back(field);
        }
    }
    return starts;
}

/// A record for each departure, with each list in its first field. None if the cells are no minutes.
Records timesOf(const Records& records, HourRun run, bool isTold) {
    const std::size_t width = records.front().size();
    std::vector<bool> holdsHours(width);
    const std::vector<std::size_t> starts = listsOf(records, run, holdsHours);
    Records times;
    for (std::size_t list = 0; list < starts.size(); ++list) {
        std::size_t count = 0;
        for (std::size_t index = run.first; index < run.end; ++index) {
            const SheetRecord& record = records[index];
            std::vector<Minute> minutes;
            for (std::size_t field = starts[list];
                 field < (list + 1 < starts.size() ? starts[list + 1] : width); ++field) {
                if (!holdsHours[field] && !addMinutes(record[field], !isTold, minutes)) {
                    return {};
                }
            }
            for (const Minute& minute : minutes) {
                if (count == times.size()) {
                    times.push_back(record);
                    std::ranges::for_each(times.back(), [](Written& each) { each.cell = {}; });
                }
                const QString text =
                    QString::asprintf("%02d:%02d ", *hourIn(record[run.field].cell), minute.value) +
                    minute.mark;
                times[count++][starts[list]] = {{text.trimmed()}, minute.origin};
            }
        }
    }
    return times.size() >= 2 ? times : Records();
}

bool writeOutHoursIn(Records& records, const Table& sheet, WrittenOut& result) {
    Records written;
    bool isChanged = false;
    for (std::size_t index = 0; index < records.size();) {
        const HourRun run = runFrom(records, index);
        Records times = mayBeHours(records, run) ? timesOf(records, run, result.isBoards) : Records();
        if (times.empty()) {
            // Trips numbered from 1 do not become hours from 2.
            const std::size_t end = std::max(index + 1, run.end);
            written.insert(written.end(), records.data() + index, records.data() + end);
            index = end;
            continue;
        }
        const Position first = records[index][run.field].origin;
        for (; index < run.end; ++index) {
            result.used.push_back(records[index][run.field].origin);
        }
        result.remarks.push_back(
            {sheet.place(first.row, first.column),
             Text::tr(
                 "The numbers from here on are read as hours, each with the minutes of its departures.")});
        std::ranges::move(times, std::back_inserter(written));
        isChanged = true;
    }
    records = std::move(written);
    return isChanged;
}

/// Two columns of which one has the hour in every row of numbers, and the next its minute.
void joinHoursAndMinutes(Records& rows, const Table& sheet, WrittenOut& result) {
    const auto timeAt = [](const SheetRecord& row, std::size_t field) {
        const auto hour = hourIn(row[field].cell);
        const QString& minute = row[field + 1].cell.text;
        return hour && minute.size() <= 2 && timeShape(row[field + 1].cell) == TimeShape::Integer &&
                       minute.toInt() < 60
                   ? QString::asprintf("%02d:%02d", *hour, minute.toInt())
                   : QString();
    };
    for (std::size_t field = 0; rows.size() > fewestHours && field + 1 < rows.front().size(); ++field) {
        const auto count = [&](auto holds) {
            return std::ranges::count_if(rows, [&](const SheetRecord& row) {
                return !timeAt(row, field).isEmpty() && holds(row[field + 1].cell.text.toInt());
            });
        };
        if (count([](int) { return true; }) + 2 < std::ssize(rows) ||
            count([](int minute) { return minute > latestHour; }) == 0 ||
            2 * count([](int minute) { return minute % 5 == 0; }) < std::ssize(rows)) {
            continue;
        }
        for (SheetRecord& row : rows) {
            if (const QString time = timeAt(row, field); !time.isEmpty()) {
                row[field].cell = {time};
                row[field + 1].cell = {};
                result.used.push_back(row[field + 1].origin);
            }
        }
        result.remarks.push_back(
            {sheet.place(0, static_cast<int>(field)),
             Text::tr("The columns %1 and %2 are read as hours and their minutes.")
                 .arg(columnLetters(static_cast<int>(field)), columnLetters(static_cast<int>(field) + 1))});
    }
}

} // namespace

void writeOutHours(Records& rows, const Table& sheet, WrittenOut& result) {
    // Beside whole times, small numbers are fares or distances.
    constexpr int mostTimesInHeadings = 3;
    int times = 0;
    for (const SheetRecord& row : rows) {
        times += static_cast<int>(std::ranges::count_if(
            row, [](const Written& each) { return timeShape(each.cell) == TimeShape::Clear; }));
        if (times > mostTimesInHeadings) {
            return;
        }
    }
    bool isFound = writeOutHoursIn(rows, sheet, result);
    if (!isFound) {
        changeColumns(rows, sheet, [&](Records& columns) {
            isFound = writeOutHoursIn(columns, sheet, result) || isFound;
        });
    }
    result.isBoards = result.isBoards || isFound;
    if (!isFound && times == 0) {
        joinHoursAndMinutes(rows, sheet, result);
    }
}

} // namespace homeward
