#include "io/roster/crew_list.h"

#include "io/keys.h"
#include "io/sheets/words/labels.h"
#include "io/text/translate.h"

#include <QRegularExpression>

namespace homeward::io {
namespace {

const QDate epoch(1970, 1, 1);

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

} // namespace

QDate toQDate(roster::Date date) {
    return epoch.addDays(date.time_since_epoch().count());
}

roster::Date fromQDate(QDate date) {
    return roster::Date(std::chrono::days(epoch.daysTo(date)));
}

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
    const QStringList depotHeaders{"depot", "депо", "base", "база"};
    for (int row = 0; row < table.rows() && problems.size() < 100; ++row) {
        const auto text = [&](int column) { return table.at(row, column).text.simplified(); };
        if ((text(0) + text(2) + text(3)).isEmpty() ||
            (crews.empty() && depotHeaders.contains(text(1).toLower()))) {
            continue;
        }
        const auto depot = text(1).isEmpty() ? usual : depotNamed(text(1), names);
        roster::Crew crew{text(0).toStdString(), depot.value_or(Terminal::A)};
        if (!depot) {
            problems.push_back(
                {table.place(row, 1),
                 Text::tr("%1 is not a depot. Write %2 or %3.").arg(quoted(text(1)), names.a, names.b)});
        }
        if (crew.name.empty() || std::ranges::count(crews, crew.name, &roster::Crew::name) > 0) {
            problems.push_back(
                {table.place(row, 0),
                 Text::tr("Each crew needs a name of its own, and %1 is not one.").arg(quoted(text(0)))});
        }
        for (const int column : {2, 3}) {
            if (const auto absences = parseAbsences(text(column), column == 3)) {
                std::ranges::copy(*absences, std::back_inserter(crew.absences));
            } else {
                problems.push_back(
                    {table.place(row, column),
                     Text::tr("%1 is not a list of dates. Write it like 2027-02-03, 2027-02-10..2027-02-14.")
                         .arg(quoted(text(column)))});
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

} // namespace homeward::io
