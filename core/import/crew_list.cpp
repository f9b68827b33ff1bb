#include "import/crew_list.h"

#include "import/sheets/words/labels.h"
#include "text/dates.h"
#include "text/keys.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {
namespace {

QDate parseDate(const QString& text) {
    // A spreadsheet's date cell shows its midnight.
    const QString day = QString(text).remove("00:00").trimmed();
    const QDate iso = QDate::fromString(day, "yyyy-MM-dd");
    return iso.isValid() ? iso : QDate::fromString(day, "d.M.yyyy");
}

std::optional<Terminal> depotNamed(const QString& text, const ByTerminal<QString>& names) {
    const auto found =
        std::ranges::find_if(terminals, [&](Terminal depot) { return sameName(text, names[depot]); });
    return found != terminals.end() ? *found : byKey(terminals, depotKey, text);
}

enum Field { Name, Depot, Leave, Sick };

/// Where the list is. A column of -1 is missing.
struct Columns {
    std::array<int, 4> of{0, 1, 2, 3};
    int firstRow = 0;
};

/// A header names two fields, or is the only cell of its row. What stands above it is a title.
Columns columnsOf(const Table& table) {
    const std::array<QStringList, 4> headers{
        {{"name", "crew", "driver", "екіпаж", "водій", "піб", "прізвище"},
         {"depot", "base", "депо", "база"},
         {"leave", "holiday", "holidays", "vacation", "відпустка"},
         {"sick", "sick days", "sick leave", "sickness", "ill", "illness", "лікарняний", "лікарняні",
          "хвороба"}}};
    for (int row = 0; row < std::min(table.rows(), 20); ++row) {
        Columns found{{-1, -1, -1, -1}, row + 1};
        std::vector<int> others;
        for (int column = 0; column < table.columns(); ++column) {
            const QString text = table.at(row, column).text.simplified().toLower();
            const auto field =
                std::ranges::find_if(headers, [&](const QStringList& words) { return words.contains(text); });
            if (field != headers.end() && found.of[field - headers.begin()] < 0) {
                found.of[field - headers.begin()] = column;
            } else if (!text.isEmpty()) {
                others.push_back(column);
            }
        }
        const auto named = std::ranges::count_if(found.of, [](int column) { return column >= 0; });

        if (found.of[Name] < 0 && !others.empty() && found.of[Depot] >= 0) {
            found.of[Name] = others.front();
        }
        if (found.of[Name] >= 0 && (named >= 2 || found.of[Depot] >= 0 || (others.empty() && row == 0))) {
            // Under a header that is not known, a column of dates must not be lost without a word. Beside
            // a column of leave, lone dates are rather those of birth or hiring.
            for (const int column : others) {
                for (int below = found.firstRow; below < table.rows() && column != found.of[Name]; ++below) {
                    const auto days = parseAbsences(table.at(below, column).text, false);
                    if (days && !days->empty() &&
                        (found.of[Leave] < 0 ||
                         (found.of[Sick] < 0 && days->front().first != days->back().last))) {
                        throw Refusal(
                            table.place(row, column),
                            Text::tr("The column %1 holds dates. Call it Leave or Sick, or remove it.")
                                .arg(quoted(table.at(row, column).text)));
                    }
                }
            }
            return found;
        }
    }
    return {};
}

} // namespace

std::optional<std::vector<roster::Absence>> parseAbsences(const QString& text, bool isSick) {
    static const QRegularExpression between("[,;]");
    static const QRegularExpression until(R"(\.\.|[–—]|\s-\s|(?<=\d\.\d{4})-)");
    std::vector<roster::Absence> absences;
    for (const QString& part : text.trimmed().split(between, Qt::SkipEmptyParts)) {
        const QStringList ends = part.split(until);
        const QDate first = parseDate(ends.front());
        const QDate last = parseDate(ends.back());
        if (ends.size() > 2 || !first.isValid() || !last.isValid() || last < first) {
            return std::nullopt;
        }
        absences.push_back({fromQDate(first), fromQDate(last), isSick});
    }
    return absences;
}

QString absencesText(const std::vector<roster::Absence>& absences, bool isSick) {
    QStringList parts;
    for (const roster::Absence& absence : absences) {
        if (absence.isSick == isSick) {
            parts << toQDate(absence.first).toString(Qt::ISODate) +
                         (absence.last == absence.first ? ""
                                                        : ".." + toQDate(absence.last).toString(Qt::ISODate));
        }
    }
    return parts.join(", ");
}

std::vector<roster::Crew> readCrews(const Table& table, const ByTerminal<QString>& names,
                                    std::optional<Terminal> usual) {
    constexpr std::size_t mostCrews = 5000;
    std::vector<roster::Crew> crews;
    Problems problems;
    const Columns columns = columnsOf(table);
    for (int row = columns.firstRow; row < table.rows() && problems.size() < 100; ++row) {
        const auto text = [&](Field field) { return table.at(row, columns.of[field]).text.simplified(); };
        const auto place = [&](Field field) { return table.place(row, std::max(0, columns.of[field])); };
        if ((text(Name) + text(Leave) + text(Sick)).isEmpty()) {
            continue;
        }
        const auto depot = text(Depot).isEmpty() ? usual : depotNamed(text(Depot), names);
        roster::Crew crew{text(Name).toStdString(), depotAt(depot.value_or(Terminal::A))};
        if (!depot) {
            problems.push_back(
                {place(Depot),
                 Text::tr("%1 is not a depot. Write %2 or %3.").arg(quoted(text(Depot)), names.a, names.b)});
        }
        if (crew.name.empty() || std::ranges::count(crews, crew.name, &roster::Crew::name) > 0) {
            problems.push_back(
                {place(Name), crew.name.empty()
                                  ? Text::tr("The crew has no name.")
                                  : Text::tr("There is already a crew called %1.").arg(quoted(text(Name)))});
        }
        for (const Field field : {Leave, Sick}) {
            if (const auto absences = parseAbsences(text(field), field == Sick)) {
                std::ranges::copy(*absences, std::back_inserter(crew.absences));
            } else {
                problems.push_back(
                    {place(field),
                     Text::tr("%1 is not a list of dates. Write it like 2027-02-03, 2027-02-10..2027-02-14.")
                         .arg(quoted(text(field)))});
            }
        }
        if (crews.size() == mostCrews) {
            throw Refusal(table.place(), Text::tr("The file is over the limit of %L1 rows.").arg(mostCrews));
        }
        crews.push_back(std::move(crew));
    }
    refuseIfAny(std::move(problems));
    return crews;
}

} // namespace homeward
