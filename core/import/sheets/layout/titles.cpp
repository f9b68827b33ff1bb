#include "import/sheets/layout/titles.h"

#include "import/sheets/layout/footnotes.h"
#include "text/days.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

constexpr int mostTitleRows = 30;
constexpr int mostNotes = 500;

/// The blocks under a title: those that start nearest to its left, if it is one of several in its row.
bool standsOver(int column, const Block& block, std::span<const Block> blocks) {
    const auto distance = [&](const Block& other) {
        const Range extent = other.extent();
        return std::max({0, extent.left - column, 2 * (column - extent.right)});
    };
    return std::ranges::all_of(blocks,
                               [&](const Block& other) { return distance(block) <= distance(other); });
}

/// Santo Domingo is no Sunday.
QString withoutPlaces(QString text, const Block& block) {
    text.remove(block.route.from).remove(block.route.to);
    for (const Stop& stop : block.stops) {
        text.remove(stop.name);
    }
    return text;
}

} // namespace

Problem noteNotApplied(const FilePlace& place, const QString& note) {
    return {place, Text::tr("The note %1 was not applied. Check the days of the trips that it concerns.")
                       .arg(quoted(note))};
}

/// Rows with more texts than a title would have are headers.
std::vector<Titles::Title> Titles::titlesIn(Span rows) const {
    std::vector<Title> titles;
    for (int row = rows.first; row <= rows.last && std::ssize(titles) < mostNotes; ++row) {
        if (const qsizetype texts = rows_.textsIn(row, 6).size(); texts == 0 || texts == 6) {
            continue;
        }
        std::vector<Title> inRow;
        bool isHeader = false;
        for (int column = rows_.fields.first; column <= rows_.fields.last; ++column) {
            if (const Cell& cell = rows_.at(row, column); !cell.isEmpty() && !cell.spanned) {
                inRow.push_back({row, column, cell.text});
                const Label& label = rows_.label(row, column);
                isHeader =
                    isHeader || (label.isExact && (label.role == Meaning::Departure ||
                                                   (label.role == Meaning::Days && !daysInTitle(cell.text) &&
                                                    inRow.size() == 1 && rows_.textsIn(row, 3).size() > 2)));
            }
        }
        if (!isHeader && inRow.size() < 12) {
            titles.insert(titles.end(), inRow.begin(), inRow.end());
        }
    }
    return titles;
}

void Titles::apply(std::span<Block> blocks, Span above) {
    std::vector<Title> titles = titlesIn({std::max(above.first, above.last - mostTitleRows), above.last});
    std::erase_if(titles, [&](const Title& title) {
        const bool isDaysField = std::ranges::any_of(blocks, [&](const Block& block) {
            return block.orientation == Orientation::TripsAcross && block.fields.days == title.row;
        });
        const bool isStop = std::ranges::any_of(blocks, [&](const Block& block) {
            return std::ranges::count(block.stops, title.text, &Stop::name) > 0;
        });
        if (isDaysField) {
            applied_ << title.text;
        }
        return isDaysField || isStop || footnoteIn(title.text) ||
               (readLabel(title.text).role == Meaning::Other && title.text.contains(':'));
    });
    const auto hasDays = [](const Title& title) { return daysInTitle(title.text).has_value(); };
    const auto hasRoute = [](const Title& title) { return routeInTitle(title.text).has_value(); };
    const auto inRow = [&](const Title& title, auto holds) {
        return std::ranges::count_if(
            titles, [&](const Title& other) { return other.row == title.row && holds(other); });
    };

    // A title of days alone goes on with the route above, and the other way round.
    const bool anyRoute = std::ranges::any_of(titles, hasRoute);
    const bool anyDays = std::ranges::any_of(titles, hasDays);
    std::vector<std::optional<Route>> routes;
    for (Block& block : blocks) {
        std::optional<Route> route = !anyRoute && anyDays && blocks.size() == lastRoutes_.size()
                                         ? lastRoutes_[routes.size()]
                                         : std::nullopt;
        std::optional<Weekdays> days =
            anyDays || (anyRoute && !daysOutrankRoutes_) ? std::nullopt : lastDays_;
        for (const Title& title : titles) {
            const bool isOver = standsOver(title.column, block, blocks);
            if (hasDays(title) && (isOver || inRow(title, hasDays) == 1)) {
                days = daysInTitle(title.text);
                applied_ << title.text;
            }
            route = hasRoute(title) && isOver ? routeInTitle(title.text) : route;
            block.isReturn = block.isReturn || (isOver && saysReturn(title.text));
        }
        routes.push_back(route);
        if (&block == &blocks.back()) {
            daysOutrankRoutes_ =
                anyDays ? anyRoute || lastRoutes_.empty() || !lastRoutes_.back() : daysOutrankRoutes_;
            lastRoutes_ = routes;
            lastDays_ = days;
        }
        route = route ? route : routeInTitle(rows_.table.name());
        block.route =
            block.route.isKnown() || !route || block.isReturn || !block.only.empty() ? block.route : *route;
        block.days = block.days ? block.days : days ? days : daysInTitle(rows_.table.name());
        block.isReturn = block.isReturn || saysReturn(rows_.table.name());
    }
}

void Titles::finish(std::span<Block> blocks, const std::vector<Span>& tables, Problems& remarks) const {
    if (blocks.empty()) {
        return;
    }
    const auto isOfDays = [](const QString& text) { return mentionsDays(text) || saysHolidays(text); };
    std::vector<Footnote> footnotes;
    for (std::size_t index = 0; index <= tables.size(); ++index) {
        const Span between{index == 0 ? rows_.records.first : tables[index - 1].last + 1,
                           index == tables.size() ? rows_.records.last : tables[index].first - 1};
        for (const Title& title : titlesIn(between)) {
            // The mark may stand in a cell of its own.
            const QString& before = rows_.at(title.row, title.column - 1).text;
            const auto footnote = footnoteIn(before.size() == 1 ? before + ") " + title.text : title.text);
            if (footnote) {
                footnotes.push_back({footnote->mark, footnote->text, title.row, title.column});
            } else if (isOfDays(title.text) && !applied_.contains(title.text) &&
                       std::ranges::none_of(blocks, [&](const Block& block) {
                           return (block.days && block.days == daysInTitle(title.text)) ||
                                  !isOfDays(withoutPlaces(title.text, block));
                       })) {
                remarks.push_back(noteNotApplied(rows_.place(title.row, title.column), title.text));
            }
        }
    }
    for (const Footnote& unused : handOut(footnotes, blocks, rows_.table)) {
        remarks.push_back(
            noteNotApplied(rows_.place(unused.row, unused.column), unused.mark + ' ' + unused.text));
    }
    for (const Span table : tables) {
        for (int row = table.first; row <= table.last; ++row) {
            const QStringList texts = rows_.hasTime(row) ? QStringList() : rows_.textsIn(row, 3);
            for (const QString& text : texts) {
                if (texts.size() < 3 && isOfDays(text)) {
                    remarks.push_back(noteNotApplied(rows_.place(row, 0), text));
                }
            }
        }
    }
    if (const QString& name = rows_.table.name();
        isOfDays(name) && !daysInTitle(name) && !routeInTitle(name)) {
        remarks.push_back(noteNotApplied(rows_.table.place(), name));
    }
}

} // namespace homeward
