#include "import/tables/crew_terms.h"

#include "import/tables/table_words.h"
#include "import/words/labels.h"
#include "text/days.h"
#include "text/times.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <QRegularExpression>

namespace homeward {
namespace {

bool saysAny(const QString& text) {
    return nameKey(text).isEmpty() ? QStringList{"-", "–", "—"}.contains(text.trimmed())
                                   : hasWord(text, "any");
}

/// "37.5", "37,5", "37:30" or "37 h".
Limit parseHoursOfAWeek(const QString& text) {
    const Limit hours = parseLength(text, NumberStyle::Hours);
    return hours && *hours >= std::chrono::hours(1) && *hours <= oneWeek ? hours : std::nullopt;
}

Limit parseTimeOfDay(const QString& text, Minutes end) {
    const bool isFraction = text.startsWith("0.") && text.size() > 4;
    const auto read = parseTime(text, isFraction ? NumberStyle::DayFractions : NumberStyle::Clock);
    return read && read->time < end && read->mark.isEmpty() ? Limit(read->time) : std::nullopt;
}

std::optional<bool> parseYesOrNo(const QString& text) {
    if (hasWord(text, "yes") || text == "✓") {
        return true;
    }
    return hasWord(text, "no") ? std::optional(false) : std::nullopt;
}

/// Gives the parts that are neither a line nor a route.
QStringList readLinesAndRoutes(const QString& text, const Workplaces& workplaces, labour::Terms& terms) {
    static const QRegularExpression between("[;\n]");
    const auto takes = [&](const QString& title) {
        if (const auto line = workplaces.lineCalled(title)) {
            terms.lines.insert(*line);
            return true;
        }
        const auto route = workplaces.routeCalled(title);
        if (route) {
            terms.routes.insert(route->toStdString());
        }
        return route.has_value();
    };
    QStringList unknown;
    for (const QString& part : text.split(between, Qt::SkipEmptyParts)) {
        // A name may have a comma of its own, but "1, 2" is not route 12.
        const QStringList titles = part.split(',');
        const bool isList = std::ranges::all_of(
            titles, [&](const QString& each) { return workplaces.routeCalled(each).has_value(); });
        for (const QString& title : !isList && workplaces.lineCalled(part) ? QStringList{part} : titles) {
            if (!nameKey(title).isEmpty() && !takes(title) && !saysAny(title)) {
                unknown << title.trimmed();
            }
        }
    }
    return unknown;
}

} // namespace

Problems readTerms(const MappedSheet& sheet, int row, const Workplaces& workplaces, roster::Crew& crew) {
    const Table& table = *sheet.table;
    Problems errors;
    const auto read = [&](int column, auto& field, auto parse, const QString& error) {
        const QString text = table.at(row, column).text.simplified();
        if (text.isEmpty() || saysAny(text)) {
            return;
        }
        if (const auto value = parse(text)) {
            field = *value;
        } else {
            errors.push_back({table.place(row, column), error.arg(quoted(text))});
        }
    };
    labour::Terms& terms = crew.terms;
    const QString noHours = Text::tr("%1 is not a number of hours a week. Write it like 40 or 37:30.");
    const QString noTime = Text::tr("%1 is not a time of day. Write it like 06:30.");
    read(sheet.column("hours"), crew.weeklyHours, parseHoursOfAWeek, noHours);
    read(sheet.column("max-hours"), terms.maxHours, parseHoursOfAWeek, noHours);
    read(sheet.column("works-on"), terms.worksOn, parseDays,
         Text::tr("%1 is not a list of weekdays. Write it like Mon-Fri or Sat, Sun."));
    read(
        sheet.column("earliest"), terms.earliest,
        [](const QString& text) { return parseTimeOfDay(text, oneDay); }, noTime);
    read(
        sheet.column("latest"), terms.latest,
        [](const QString& text) { return parseTimeOfDay(text, 2 * oneDay); }, noTime);
    read(sheet.column("nights"), terms.worksNights, parseYesOrNo,
         Text::tr("%1 does not say whether the crew works nights. Write yes or no."));
    for (const QString& title :
         readLinesAndRoutes(table.at(row, sheet.column("lines")).text, workplaces, terms)) {
        errors.push_back({table.place(row, sheet.column("lines")),
                          Text::tr("%1 is not a line of the company. Write its two places, like Alder – "
                                   "Brook, the number of a route, or nothing for all lines.")
                              .arg(quoted(title))});
    }
    for (const auto& [column, field] :
         {std::pair(sheet.column("phone"), &crew.phone), std::pair(sheet.column("notes"), &crew.notes)}) {
        if (const QString text = table.at(row, column).text.simplified(); !text.isEmpty()) {
            *field = text.toStdString();
        }
    }
    return errors;
}

} // namespace homeward
