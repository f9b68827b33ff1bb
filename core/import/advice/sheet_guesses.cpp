#include "import/advice/sheet_guesses.h"

#include "formats/cell_times.h"
#include "formats/text_file.h"
#include "import/advice/sheet_answers.h"
#include "import/sheets/settling/directions.h"

namespace homeward {
namespace {

constexpr qsizetype mostOfAKind = 10;

QList<Advice> eachOf(const QString& name, const QStringList& values) {
    QList<Advice> all;
    for (const QString& value : values.mid(0, mostOfAKind)) {
        all.push_back({{{name, {value}}}});
    }
    return all;
}

class Guesser {
public:
    Guesser(const std::vector<Workbook>& books, const Layout& layout, const ImportOptions& options)
        : books_(books), layout_(layout), options_(options) {}

    QList<Advice> guessesFor(Setting setting) const {
        const QList<Advice> shapes =
            options_.fields ? QList<Advice>() : eachOf("trips", {"down", "across", "boards", "calls"});
        const QList<Advice> boards = headsArrivals() ? QList<Advice>() : shapes.mid(2, 1);
        const Advice daily{{{"runs", {"daily"}}}, true};
        const Advice asRead{{{"as-read", {"on"}}}};
        switch (setting) {
        case Setting::Encoding: return eachOf("encoding", knownEncodings());
        case Setting::Sheet: return sheets();
        case Setting::Range: return filters() + ranges();
        case Setting::Orientation: return shapes.mid(0, 3);
        case Setting::Terminals: return terminals() + filters() + ranges();
        case Setting::Columns: return columns() + QList{asRead} + boards;
        case Setting::Days:
        case Setting::DayCodesOrDays: return {daily};
        case Setting::TravelTime: return {{{{"travel-time", {"1:00"}}}, true}};
        case Setting::Numbers: return eachOf("numbers", {"clock", "days", "hours", "minutes"});
        case Setting::Direction:
            return halves() + terminals() + sheets() + filters() + ranges() +
                   (layout_.terminals.isKnown() ? QList<Advice>() : boards);
        case Setting::Sense: return boards + shapes.mid(1, 1) + QList{asRead};
        case Setting::None: return shapes + columns();
        default: return {};
        }
    }

private:
    QList<Advice> terminals() const {
        QList<Advice> all;
        const auto add = [&](const QString& from, const QString& to, bool isExample = false) {
            const auto adviceOf = [&](const QString& x, const QString& y) {
                return Advice{{{"from", {x}}, {"to", {y}}}, isExample};
            };
            if (!from.isEmpty() && !to.isEmpty() && !sameName(from, to) &&
                !all.contains(adviceOf(from, to)) && !all.contains(adviceOf(to, from)) &&
                all.size() < mostOfAKind) {
                all << adviceOf(from, to);
            }
        };
        for (const Section& section : layout_.sections) {
            const std::vector<Stop>& stops = section.course.stops;
            add(section.course.ends.from,
                section.isLoop() ? stops[stops.size() / 2].name : section.course.ends.to, section.isLoop());
        }
        const QStringList places = all.isEmpty() ? placesIn(layout_) : QStringList();
        for (qsizetype index = places.size() - 1; index > 0; --index) {
            add(places.front(), places[index], places.size() > 2);
        }
        if (all.isEmpty()) {
            add(places.value(0, "A"), "B", true);
        }
        return options_.takesEveryLine ? QList<Advice>() : all;
    }

    /// Each alone, and then each with the next, which may be its way back.
    static QList<Advice> aloneOrInPairs(const QString& name, const QStringList& values) {
        QList<Advice> all = values.size() > 1 ? eachOf(name, values) : QList<Advice>();
        for (qsizetype index = 1; index < std::min(values.size(), mostOfAKind); ++index) {
            all.push_back({{{name, values.mid(index - 1, 2)}}});
        }
        return all;
    }

    QList<Advice> sheets() const {
        QStringList names;
        for (const Workbook& book : books_) {
            std::ranges::transform(book.sheets, std::back_inserter(names), &Table::name);
        }
        names.removeDuplicates();
        return aloneOrInPairs("sheet", names);
    }

    QList<Advice> ranges() const {
        QStringList tables;
        QStringList sides;
        for (const Section& section : layout_.sections) {
            const Range cells = section.tableCells;
            tables << rangeText(cells);
            sides << rangeText({cells.top, section.extent().left, cells.bottom, section.extent().right});
        }
        tables.removeDuplicates();
        sides.removeDuplicates();
        return aloneOrInPairs("range", tables) +
               (sides.size() > tables.size() ? aloneOrInPairs("range", sides) : QList<Advice>());
    }

    /// Arrivals are never lists of departures.
    bool headsArrivals() const {
        return std::ranges::any_of(layout_.sections, [](const Section& section) {
            return readLabel(cellOf(section, section.records.first - 1, section.fields.arrival).text).role ==
                   Meaning::Arrival;
        });
    }

    /// Of the only table, above and below its only empty row.
    QList<Advice> halves() const {
        if (layout_.sections.size() != 1 || layout_.sections[0].orientation != Orientation::TripsDown) {
            return {};
        }
        const Section& section = layout_.sections[0];
        std::vector<int> gaps;
        for (int record = section.records.first; record <= section.records.last; ++record) {
            if (cellOf(section, record, section.fields.departure).isEmpty() &&
                cellOf(section, record, section.fields.name).isEmpty()) {
                gaps.push_back(originOf(section, record, *section.fields.departure).row);
            }
        }
        if (gaps.empty() || gaps.back() - gaps.front() >= std::ssize(gaps)) {
            return {};
        }
        Range above = section.tableCells;
        Range below = above;
        above.bottom = gaps.front() - 1;
        below.top = gaps.back() + 1;
        return {{{{"range", {rangeText(above), rangeText(below)}}}}};
    }

    /// By the values that tell one table's sections apart.
    QList<Advice> filters() const {
        QStringList values;
        for (const Section& section : layout_.sections) {
            if (const auto& only = section.records.only;
                only.size() == 1 && section.orientation == Orientation::TripsDown) {
                values << columnLetters(only.begin()->first) + '=' + only.begin()->second;
            }
        }
        values.removeDuplicates();
        return aloneOrInPairs("where", values);
    }

    /// By what the columns hold, in the first rows with times.
    QList<Advice> columns() const {
        if (layout_.sheets.empty()) {
            return {};
        }
        const Table& sheet = books_[layout_.sheets[0].book].sheets[layout_.sheets[0].sheet];
        constexpr int corner = 40;
        std::vector<int> times;
        std::vector<int> places;
        for (int column = 0; column < std::min(sheet.columns(), corner); ++column) {
            int timeCount = 0;
            QStringList names;
            for (int row = 0; row < std::min(sheet.rows(), corner); ++row) {
                const Cell& cell = sheet.at(row, column);
                timeCount += timeShape(cell) > TimeShape::Integer ||
                                     (timeShape(cell) == TimeShape::Integer && cell.text.size() == 4)
                                 ? 1
                                 : 0;
                if (isPlaceName(cell.text)) {
                    names << cell.text;
                }
            }
            if (2 * timeCount >= std::min(sheet.rows(), corner)) {
                times.push_back(column);
            } else if (names.removeDuplicates() > 0 && names.size() > 1) {
                places.push_back(column);
            }
        }
        QStringList all;
        const auto add = [&](const Fields& fields) { all << columnsAnswer(fields, Orientation::TripsDown); };
        for (std::size_t index = 0; index < std::min<std::size_t>(times.size(), 2); ++index) {
            const auto arrival = times[index] == times.back() ? std::nullopt : std::optional(times.back());
            if (places.size() > 1) {
                add({.departure = times[index],
                     .arrival = arrival,
                     .place = places[0],
                     .destination = places[1]});
            }
            add({.departure = times[index], .arrival = arrival});
        }
        return eachOf("columns", all);
    }

    const std::vector<Workbook>& books_;
    const Layout& layout_;
    const ImportOptions& options_;
};

} // namespace

void addGuesses(Problems& problems, const std::vector<Workbook>& books, const Layout& layout,
                const ImportOptions& options) {
    // A few bad cells are mistakes in the file. Many show that it is read the wrong way.
    constexpr int manyCells = 4;
    const bool isMisread = (std::ranges::count(problems, Setting::None, &Problem::settledBy) >= manyCells &&
                            problems.back().settledBy != Setting::Direction) ||
                           layout.sections.empty();
    const Guesser guesser(books, layout, options);
    std::map<Setting, QList<Advice>> known;
    QStringList codes;
    for (const Problem& problem : problems) {
        codes << (problem.settledBy == Setting::DayCodes ? problem.advice.value(0).answers.value("day-code")
                                                         : QStringList());
    }
    codes.removeDuplicates();
    for (Problem& problem : problems) {
        const Setting setting = problem.settledBy;
        if (!known.contains(setting)) {
            known[setting] = guesser.guessesFor(setting);
        }
        // The codes are all asked about at once.
        if (setting == Setting::DayCodes) {
            problem.advice = {{{{"day-code", codes}}, true}};
        } else if (setting != Setting::None || isMisread) {
            problem.advice << known[setting];
        }
    }
}

} // namespace homeward
