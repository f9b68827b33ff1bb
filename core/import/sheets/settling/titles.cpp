#include "import/sheets/settling/titles.h"

#include "import/sheets/model/footnotes.h"
#include "text/days_in_prose.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <algorithm>

namespace homeward {
namespace {

constexpr int mostTitleRows = 30;
constexpr int mostTitles = 500;
constexpr int mostTextsOfATitleRow = 5;

/// The columns of the sections of one table, to tell which of them a title stands over.
class Columns {
public:
    explicit Columns(std::span<const Section> sections) {
        std::ranges::transform(sections, std::back_inserter(extents_), &Section::extent);
        // Tables side by side may share a column, such as that of the days.
        const auto columnOf = [](const Section& section, std::optional<int> field) {
            return originOf(section, section.records.first, field.value_or(*section.fields.departure)).column;
        };
        for (std::size_t index = 1; index < sections.size(); ++index) {
            const int begins = columnOf(sections[index], {});
            if (columnOf(sections[index - 1], sections[index - 1].fields.arrival) < begins &&
                extents_[index - 1].right >= begins) {
                extents_[index - 1].right = begins - 1;
            }
        }
    }

    /// A title stands over the sections that start nearest to its left.
    bool standsOver(int column, std::size_t section) {
        const auto distance = [&](Range cells) {
            return std::max({0, cells.left - column, 2 * (column - cells.right)});
        };
        const auto [nearest, isNew] = nearest_.try_emplace(column);
        if (isNew) {
            nearest->second = distance(std::ranges::min(extents_, {}, distance));
        }
        return distance(extents_[section]) == nearest->second;
    }

    bool beginsBefore(int column, std::size_t section) const { return column <= extents_[section].right; }

private:
    std::vector<Range> extents_;
    std::map<int, int> nearest_;
};

/// Santo Domingo is no Sunday, and Summer Hill no season.
QString withoutPlaces(QString text, const Section& section) {
    // A terminal A is no part of August.
    const auto remove = [&](const QString& place) { text.remove(place.size() > 2 ? place : QString()); };
    remove(section.course.ends.from);
    remove(section.course.ends.to);
    std::ranges::for_each(section.course.stops, remove, &Stop::name);
    return text;
}

/// A title that is about the timetable may have its days among any words. Another text, such as an office's
/// hours, may not.
std::optional<Weekdays> daysInLongTitle(const QString& title, bool isAlone, const Section& section) {
    const QString words = withoutPlaces(title, section);
    const bool isAboutTimetable =
        isAlone &&
        (words != title || endsInTitle(title) || std::ranges::any_of(tokenize(title), [](const Token& token) {
             return token.means(Meaning::Route) || (token.means(Meaning::Filler) && token.folded.size() > 5);
         }));
    auto found = daysAmongWords(words);
    if (!found) {
        found = daysAmongWords(words.section('(', 0, 0));
    }
    if (found && !isAboutTimetable && (isAlone || !words.startsWith(found->words))) {
        found.reset();
    }
    // With no stops to go by, one day's name at a terminal is part of that terminal's.
    const auto route = section.course.ends.isKnown() ? std::nullopt : endsInTitle(title);
    const bool mayBePlace = found && route && found->days.count() == 1 && found->words.front().isUpper() &&
                            (route->from.contains(found->words) || route->to.contains(found->words));
    return found && !mayBePlace ? std::optional(found->days) : std::nullopt;
}

bool namesSeason(const QString& text) {
    return mentionsSeason(text) || datesInTitle(text, DateOrder::DayFirst) ||
           datesInTitle(text, DateOrder::MonthFirst);
}

Problem daysTakenFrom(const FilePlace& place, const QString& text, Weekdays days) {
    return {place, Text::tr("The days are taken from %1: %2.").arg(quoted(text), daysText(days))};
}

bool shareTheirDates(const Section& x, const Section& y) {
    return x.days.usual == y.days.usual && x.season.title == y.season.title;
}

/// Two trips with one name and one title are a round: out, and then back.
bool isWayBackOf(const Section& out, const Section& back) {
    return shareTheirDates(out, back) && back.fields.arrival && back.fields.name == out.fields.name &&
           back.fields.departure > out.fields.arrival;
}

} // namespace

/// Rows with more texts than a title would have are headers.
std::vector<Titles::Title> Titles::titlesIn(Span rows) const {
    std::vector<Title> titles;
    for (int row = rows.first; row <= rows.last && std::ssize(titles) < mostTitles; ++row) {
        const qsizetype texts = rows_.textsIn(row, mostTextsOfATitleRow + 1).size();
        if (texts == 0 || texts > mostTextsOfATitleRow) {
            continue;
        }
        std::vector<Title> inRow;
        bool isHeader = false;
        for (int column = rows_.fields.first; column <= rows_.fields.last; ++column) {
            if (const Cell& cell = rows_.at(row, column); !cell.isEmpty() && !cell.spanned) {
                inRow.push_back({row, column, cell.text, rows_.origin(row, column), texts == 1});
                const Label& label = rows_.label(row, column);
                const bool headsDays =
                    label.role == Meaning::Days && inRow.size() == 1 && texts > 2 && !daysInTitle(cell.text);
                isHeader = isHeader || (label.isExact && (label.role == Meaning::Departure || headsDays));
            }
        }
        if (!isHeader && inRow.size() < 12) {
            titles.insert(titles.end(), inRow.begin(), inRow.end());
        }
    }
    return titles;
}

std::vector<Titles::Title> Titles::titlesOver(std::span<const Section> sections, Span above,
                                              Problems& remarks) const {
    std::vector<Title> titles = titlesIn({std::max(above.first, above.last - mostTitleRows), above.last});
    std::erase_if(titles, [&](const Title& title) {
        const bool isOfTrips = std::ranges::any_of(sections, [&](const Section& section) {
            return (section.orientation == Orientation::TripsAcross && section.fields.days == title.row) ||
                   std::ranges::count(section.course.stops, title.text, &Stop::name) > 0;
        });
        return isOfTrips || footnoteIn(title.text) ||
               (readLabel(title.text).role == Meaning::Other && title.text.contains(':'));
    });
    for (Title& title : titles) {
        title.days = daysInTitle(title.text);
        title.route = endsInTitle(title.text);
    }
    // Among other words, two letters are a day only beside other days.
    for (Title& title : titles) {
        const auto isOtherDays = [&](const Title& other) {
            return other.row == title.row && other.days && other.days != title.days;
        };
        if (title.text.size() < 3 && !title.isAlone && std::ranges::none_of(titles, isOtherDays)) {
            title.days.reset();
        }
    }
    // The nearest row that gives days wins, and days alone outweigh those among other words.
    const bool hasPlainDays =
        std::ranges::any_of(titles, [](const Title& title) { return title.days.has_value(); });
    std::optional<int> nearest;
    for (auto title = titles.rbegin(); title != titles.rend() && nearest.value_or(title->row) == title->row;
         ++title) {
        const auto days =
            title->days || (title->isAlone ? hasPlainDays : holdsTimes(readLabel(title->text).role))
                ? std::nullopt
                : daysInLongTitle(title->text, title->isAlone, sections.front());
        if (days) {
            title->days = days;
            title->route =
                endsInTitle(QString(title->text)
                                .remove(daysAmongWords(withoutPlaces(title->text, sections.front()))
                                            .value_or(DaysInText{})
                                            .words));
            remarks.push_back(daysTakenFrom(rows_.place(title->row, title->column), title->text, *days));
        }
        nearest = title->days ? title->row : nearest;
    }
    return titles;
}

void Titles::apply(std::span<Section> sections, Span above, Problems& remarks) {
    if (sections.empty()) {
        return;
    }
    const std::vector<Title> titles = titlesOver(sections, above, remarks);
    applyDays(sections, titles);
    applyRoutes(sections, titles);
    applyHeading(sections, titles);
    const auto ofSheet = daysInTitle(rows_.table->name());
    for (Section& section : sections) {
        applyMargin(section, remarks);
        section.days.usual = section.days.usual ? section.days.usual : ofSheet;
    }
}

/// A title of a route alone goes on with the days above, unless those headed only a section of another route.
void Titles::applyDays(std::span<Section> sections, const std::vector<Title>& titles) {
    const bool anyRoute =
        std::ranges::any_of(titles, [](const Title& title) { return title.route.has_value(); });
    std::vector<Title> ofDays;
    std::ranges::copy_if(titles, std::back_inserter(ofDays),
                         [](const Title& title) { return title.days.has_value(); });
    const std::optional<Title> before =
        !ofDays.empty() || (anyRoute && !daysOutrankRoutes_) ? std::nullopt : lastDays_;
    Columns columns(sections);
    for (std::size_t index = 0; index < sections.size(); ++index) {
        std::optional<Title> found;
        std::optional<Title> toTheLeft = before;
        for (const Title& title : ofDays) {
            const bool isOnlyOne = std::ranges::count(ofDays, title.row, &Title::row) == 1;
            found = isOnlyOne || columns.standsOver(title.origin.column, index) ? title : found;
            toTheLeft = columns.beginsBefore(title.origin.column, index) ? title : toTheLeft;
        }
        lastDays_ = found ? found : toTheLeft;
        if (Section& section = sections[index];
            lastDays_ && section.days.usual.value_or(*lastDays_->days) == lastDays_->days) {
            section.days.usual = lastDays_->days;
            section.days.cells.push_back(lastDays_->origin);
        }
    }
    if (!ofDays.empty()) {
        daysOutrankRoutes_ = anyRoute || lastRoutes_.empty() || !lastRoutes_.back();
    }
}

/// A title of days or of a season alone goes on with the route above.
void Titles::applyRoutes(std::span<Section> sections, const std::vector<Title>& titles) {
    const bool anyRoute =
        std::ranges::any_of(titles, [](const Title& title) { return title.route.has_value(); });
    const bool goesOn =
        !anyRoute && sections.size() == lastRoutes_.size() &&
        std::ranges::any_of(titles, [](const Title& title) { return title.days || namesSeason(title.text); });
    const auto ofSheet = endsInTitle(rows_.table->name());
    const bool sheetSaysReturn = saysReturn(rows_.table->name());
    Columns columns(sections);
    std::vector<std::optional<Endpoints>> routes;
    for (std::size_t index = 0; index < sections.size(); ++index) {
        Section& section = sections[index];
        std::optional<Endpoints> route = goesOn ? lastRoutes_[index] : std::nullopt;
        for (const Title& title : titles) {
            if (columns.standsOver(title.origin.column, index)) {
                route = title.route ? title.route : route;
                section.course.isReturn = section.course.isReturn || saysReturn(title.text);
            }
        }
        // Columns for other days or another season stand under the title of those before them.
        if (!route && index > 0 && !shareTheirDates(section, sections[index - 1])) {
            route = routes.back();
        }
        if (route && sections.size() == 2 && index == 1 && route == routes.back() &&
            isWayBackOf(sections.front(), section)) {
            route = route->reversed();
        }
        routes.push_back(route);
        route = route ? route : ofSheet;
        section.course.endsInTitle = route.value_or(Endpoints{});
        const bool isOwn =
            section.course.ends.isKnown() || section.course.isReturn || !section.records.only.empty();
        if (route && !isOwn) {
            section.course.ends =
                similarName(section.course.ends.from, route->to) ? route->reversed() : *route;
        }
        section.course.isReturn = section.course.isReturn || sheetSaysReturn;
    }
    lastRoutes_ = routes;
}

void Titles::applyHeading(std::span<Section> sections, const std::vector<Title>& titles) {
    QStringList lines;
    QStringList ofSeason;
    std::vector<Position> cells;
    for (const Title& title : titles) {
        if (title.isAlone) {
            lines << title.text;
        }
        if (title.isAlone && namesSeason(withoutPlaces(title.text, sections.front()))) {
            ofSeason << title.text;
            cells.push_back(title.origin);
        }
    }
    if (!ofSeason.isEmpty()) {
        lastSeason_ = ofSeason.join(", ");
        lastSeasonCells_ = cells;
    }
    lastHeading_ = lines.isEmpty() ? lastHeading_ : lines.join(", ");
    const QString& sheet = rows_.table->name();
    const QString season =
        lastSeason_.isEmpty() && namesSeason(withoutPlaces(sheet, sections.front())) ? sheet : lastSeason_;
    for (Section& section : sections) {
        section.headers.heading = lastHeading_;
        section.season.cells = section.season.title.isEmpty() ? lastSeasonCells_ : section.season.cells;
        section.season.title = section.season.title.isEmpty() ? season : section.season.title;
    }
}

/// Beside rows of stops, the only text that gives days is about all their trips.
void Titles::applyMargin(Section& section, Problems& remarks) const {
    if (section.days.usual || section.fields.days || !section.days.ticked.empty() ||
        section.course.stops.empty() || section.orientation == Orientation::TripsDown) {
        return;
    }
    std::optional<Position> found;
    for (const Stop& stop : section.course.stops) {
        for (int column = rows_.fields.first; column <= rows_.fields.last; ++column) {
            const Cell& cell = rows_.at(stop.field, column);
            const bool isBeside = column < section.records.first || column > section.records.last;
            if (!isBeside || cell.spanned || cell.text.size() < 5 || !cell.text.front().isLetter() ||
                cell.text == stop.name || !mentionsDays(cell.text)) {
                continue;
            }
            if (found && rows_.at(found->row, found->column).text != cell.text) {
                return;
            }
            found = found.value_or(Position{stop.field, column});
        }
    }
    const QString text = found ? rows_.at(found->row, found->column).text : QString();
    section.days.usual = daysInTitle(text);
    if (section.days.usual) {
        section.days.cells.push_back(rows_.origin(found->row, found->column));
        remarks.push_back(daysTakenFrom(rows_.place(found->row, found->column), text, *section.days.usual));
    }
}

void Titles::handOutFootnotes(std::span<Section> sections, const std::vector<Span>& tables) const {
    std::vector<Footnote> footnotes;
    for (std::size_t index = 0; index <= tables.size() && std::ssize(footnotes) < mostTitles; ++index) {
        const Span between{index == 0 ? rows_.records.first : tables[index - 1].last + 1,
                           index == tables.size() ? rows_.records.last : tables[index].first - 1};
        for (const Title& title : titlesIn(between)) {
            // The mark may stand in a cell of its own.
            const QString& before = rows_.at(title.row, title.column - 1).text;
            if (const auto note = footnoteIn(before.size() == 1 ? before + ") " + title.text : title.text)) {
                footnotes.push_back({note->mark, note->text, title.origin});
            }
        }
    }
    handOut(footnotes, sections);
}

} // namespace homeward
