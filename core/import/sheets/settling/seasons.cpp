#include "import/sheets/settling/seasons.h"

#include "import/sheets/settling/season_dates.h"
#include "text/dates.h"
#include "text/translate.h"

#include <algorithm>
#include <set>

namespace homeward {
namespace {

constexpr std::ptrdiff_t mostVersionsCompared = 20;

/// The departures that one table gives for one direction and one set of days.
struct Version {
    const Section* section;
    std::set<Minutes> departures;
};

QString daysWrittenFor(const Section& section, int record) {
    QString days = cellOf(section, record, section.fields.days).text;
    for (const HeadedField& dates : fieldsOfDates) {
        days += '|' + cellOf(section, record, section.fields.*dates.field).text;
    }
    for (const auto& [field, ticked] : section.days.ticked) {
        days += '|' + cellOf(section, record, field).text;
    }
    return days;
}

bool areTwoBoards(const Section& x, const Section& y) {
    return x.tableNumber == y.tableNumber && !x.fields.arrival && !y.fields.arrival &&
           x.fields.departure != y.fields.departure;
}

bool areAlternatives(const Version& x, const Version& y) {
    const auto shared =
        std::ranges::count_if(y.departures, [&](Minutes time) { return x.departures.contains(time); });
    const bool overlap =
        *x.departures.begin() <= *y.departures.rbegin() && *y.departures.begin() <= *x.departures.rbegin();
    const bool standApart = x.section->headers.heading != y.section->headers.heading ||
                            x.section->sheet != y.section->sheet || areTwoBoards(*x.section, *y.section);
    return x.section->season.title != y.section->season.title || (overlap && standApart) ||
           2 * shared > std::min(std::ssize(x.departures), std::ssize(y.departures));
}

/// Tables that the user has chosen one by one are meant to be added.
bool areBothChosen(const Section& x, const Section& y, const ImportOptions& options) {
    const auto rangeOf = [&](const Section& section) {
        const Range cells = section.extent();
        return std::ranges::find_if(options.ranges,
                                    [&](Range range) { return range.contains(cells.top, cells.left); });
    };
    return x.sheet != y.sheet ? !options.sheets.isEmpty() && x.sheet.book == y.sheet.book
                              : rangeOf(x) != rangeOf(y);
}

Problem question(const Section& first, const Section& second) {
    const bool areSheets = first.sheet.book == second.sheet.book && first.sheet != second.sheet;
    const auto nameOf = [&](const Section& section) {
        const QString title = section.season.title.isEmpty() ? section.headers.heading : section.season.title;
        return areSheets
                   ? quoted(section.table->name())
                   : rangeText(section.extent()) + (title.isEmpty() ? QString() : " (" + quoted(title) + ')');
    };
    return {
        placeOf(second),
        Text::tr("%1 and %2 both give trips in one direction for the same days, as two seasons would. Choose "
                 "one, or each of them if they run together.")
            .arg(nameOf(first), nameOf(second)),
        areSheets ? Setting::Sheet : Setting::Range};
}

QString seasonText(const Calendar& season) {
    QStringList parts;
    if (season.first) {
        parts << Text::tr("from %1").arg(isoText(*season.first));
    }
    if (season.last) {
        parts << Text::tr("until %1").arg(isoText(*season.last));
    }
    if (!season.except.empty()) {
        parts << Text::tr("except %1").arg(dateSetKey(season.except));
    }
    return parts.join(", ");
}

QString seasonOf(const Section& section, bool areSheets) {
    return !section.season.title.isEmpty() ? section.season.title
           : areSheets                     ? section.table->name()
                                           : section.headers.heading;
}

/// A table that comes later, and the earlier one that it is an alternative to.
using Rivals = std::pair<const Section*, const Section*>;

/// Gives the seasons their dates, if these can be told. Else asks for them, if the seasons have titles.
bool dateSeasons(const std::vector<Rivals>& rivals, const ImportOptions& options, Layout& layout) {
    const bool areSheets = rivals.front().first->sheet != rivals.front().second->sheet;
    QStringList titles;
    for (const auto& [first, second] : rivals) {
        const QStringList both{seasonOf(*first, areSheets), seasonOf(*second, areSheets)};
        if (both[0] == both[1] || both[1].isEmpty()) {
            return false;
        }
        titles << both;
    }
    titles.removeDuplicates();
    std::ranges::copy_if(titles, std::back_inserter(layout.seasons),
                         [](const QString& title) { return !title.isEmpty(); });
    const auto calendars = datesOfSeasons(titles, options);
    if (!calendars) {
        return false;
    }
    for (Section& section : layout.sections) {
        if (const auto dates = calendars->find(seasonOf(section, areSheets));
            dates != calendars->end() && section.from) {
            section.season.dates = *dates;
            std::ranges::copy(section.season.cells, std::back_inserter(section.days.cells));
            if (titles.removeOne(dates.key())) {
                layout.remarks.push_back(
                    {placeOf(section), Text::tr("The trips under %1 are a season: %2.")
                                           .arg(quoted(dates.key()), seasonText(*dates))});
            }
        }
    }
    return true;
}

std::vector<Rivals> findRivals(const Layout& layout, const ImportOptions& options) {
    std::map<std::tuple<LineWay, std::optional<Weekdays>, QString, QString>, std::vector<Version>> timetables;
    for (const Section& section : layout.sections) {
        for (int record = section.records.first; section.from && record <= section.records.last; ++record) {
            const auto departs = roughTimeOf(section, record, section.fields.departure);
            if (!departs || !holdsRecord(section, record)) {
                continue;
            }
            const QString route =
                options.takesEveryLine ? section.course.ends.from + '>' + section.course.ends.to : QString();
            auto& versions =
                timetables[{*section.from, section.days.usual, daysWrittenFor(section, record), route}];
            if (versions.empty() || versions.back().section->tableNumber != section.tableNumber ||
                versions.back().section->season.title != section.season.title ||
                areTwoBoards(*versions.back().section, section)) {
                versions.push_back({&section, {}});
            }
            versions.back().departures.insert(*departs);
        }
    }
    std::vector<Rivals> rivals;
    for (const auto& [key, versions] : timetables) {
        for (auto second = versions.begin(); second != versions.end(); ++second) {
            const auto end = versions.begin() + std::min(second - versions.begin(), mostVersionsCompared);
            const auto first = std::find_if(versions.begin(), end, [&](const Version& version) {
                return areAlternatives(version, *second) &&
                       !areBothChosen(*version.section, *second->section, options);
            });
            if (first != end) {
                rivals.emplace_back(first->section, second->section);
            }
        }
    }
    return rivals;
}

} // namespace

void askAboutSeasons(Layout& layout, const ImportOptions& options) {
    const std::vector<Rivals> rivals = findRivals(layout, options);
    if (rivals.empty() || dateSeasons(rivals, options, layout)) {
        return;
    }
    layout.doubts.push_back(question(*rivals.front().first, *rivals.front().second));
    if (!layout.seasons.isEmpty()) {
        layout.doubts.push_back({placeOf(*rivals.front().second),
                                 Text::tr("To keep both as seasons, give the dates of %1. One season may go "
                                          "without, and has all the other dates.")
                                     .arg(quoted(layout.seasons.back())),
                                 Setting::Seasons,
                                 {{{{"season",
                                     {layout.seasons.back() + '=' +
                                      QString("%1-06-01..%1-08-31").arg(QDate::currentDate().year())}}},
                                   true}}});
    }
    // A table goes as a whole, and a board by itself.
    const auto partOf = [](const Section& section) {
        return std::tuple(section.tableNumber, section.season.title,
                          section.fields.arrival ? std::nullopt : section.fields.departure);
    };
    std::set<std::tuple<int, QString, std::optional<int>>> later;
    for (const auto& [first, second] : rivals) {
        later.insert(partOf(*second));
    }
    for (Section& section : layout.sections) {
        section.season.isOther = later.contains(partOf(section));
        section.from = section.season.isOther ? std::nullopt : section.from;
    }
}

} // namespace homeward
