#include "import/advice/sheet_answers.h"

#include "text/days.h"
#include "text/rule_values.h"
#include "text/translate.h"

namespace homeward {
namespace {

struct NamedField {
    QString name;
    std::optional<int> Fields::*member;
    QString title;
};

/// Where a field has two names, the first is its own.
std::vector<NamedField> namedFields() {
    using enum TripField;
    return {{"trip", &Fields::name, Text::tr("Trip")},
            {"place", &Fields::place, Text::tr("Place")},
            {"destination", &Fields::destination, Text::tr("Destination")},
            {"departure", &Fields::departure, Text::tr("Departure")},
            {"arrival", &Fields::arrival, Text::tr("Arrival")},
            {"duration", &Fields::duration, Text::tr("Duration")},
            {"days", &Fields::days, Text::tr("Days")},
            {"breaks", &Fields::breaks, Text::tr("Breaks")},
            {"first", &Fields::firstDate, fieldTitle(FirstDate)},
            {"last", &Fields::lastDate, fieldTitle(LastDate)},
            {"except", &Fields::exceptDates, fieldTitle(ExceptDates)},
            {"extra", &Fields::extraDates, fieldTitle(ExtraDates)},
            {"route", &Fields::route, fieldTitle(Route)},
            {"calls", &Fields::calls, fieldTitle(Calls)},
            {"block", &Fields::block, fieldTitle(Block)},
            {"duty", &Fields::duty, fieldTitle(Duty)},
            {"headway", &Fields::headway, Text::tr("Headway")},
            {"last-departure", &Fields::lastDeparture, Text::tr("Last departure")},
            {"time", &Fields::departure, Text::tr("Departure")},
            {"first-departure", &Fields::departure, Text::tr("Departure")}};
}

/// Letters name columns, so trips run down. Numbers name rows, so they run across.
bool readFields(const QString& text, ImportOptions& options) {
    const std::vector<NamedField> known = namedFields();
    Fields fields;
    QSet<bool> byLetter;
    for (const QString& part : QString(text).remove(' ').split(',')) {
        const auto field = std::ranges::find(known, part.section('=', 0, 0).toLower(), &NamedField::name);
        const QString place = part.section('=', 1);
        const auto column = columnByLetters(place);
        if (field == known.end() || (!column && place.toInt() < 1)) {
            return false;
        }
        fields.*field->member = column.value_or(place.toInt() - 1);
        byLetter << column.has_value();
    }
    if (!fields.departure || byLetter.size() != 1) {
        return false;
    }
    options.fields = fields;
    options.orientation = byLetter.contains(true) ? Orientation::TripsDown : Orientation::TripsAcross;
    return true;
}

bool readShape(const QString& text, ImportOptions& options) {
    options.asBoards = text == "boards";
    options.asCalls = text == "calls";
    if (text == "down" || text == "across") {
        options.orientation = text == "down" ? Orientation::TripsDown : Orientation::TripsAcross;
    }
    return options.asBoards || options.asCalls || options.orientation;
}

std::optional<DateSet> datesAfterName(const QString& text, const ImportOptions& options) {
    auto dates = parseDateSet(text.section('=', -1), options.dateOrder.value_or(DateOrder::DayFirst));
    return dates && !dates->empty() && !fold(text.section('=', 0, -2)).isEmpty() ? dates : std::nullopt;
}

bool readDayCode(const QString& text, ImportOptions& options) {
    const QString code = fold(text.section('=', 0, -2));
    if (const auto days = parseDays(text.section('=', -1)); days && text.contains('=')) {
        options.dayCodes[code] = *days;
        return true;
    }
    const auto dates = datesAfterName(text, options);
    if (dates) {
        options.dateCodes[code] = *dates;
    }
    return dates.has_value();
}

} // namespace

QStringList sheetAnswerNames() {
    return {"encoding", "sheet",    "range",  "where",      "trips",       "columns", "from",   "to",
            "runs",     "day-code", "season", "date-order", "travel-time", "numbers", "as-read"};
}

ImportOptions optionsOf(const Answers& answers, const Complain& complain) {
    const auto last = [&](const char* name) {
        return answers.value(name).isEmpty() ? QString() : answers[name].back();
    };
    const auto each = [&](const char* name, const QString& expected,
                          const std::function<bool(const QString&)>& read) {
        for (const QString& value : answers.value(name)) {
            if (!read(value)) {
                complain(name, value, expected);
            }
        }
    };
    ImportOptions options{.encoding = last("encoding"),
                          .sheets = answers.value("sheet"),
                          .terminals = {last("from"), last("to")},
                          .takesAsRead = last("as-read") == "on"};
    each("travel-time", Text::tr("hours and minutes such as 9:30, up to 999:59"),
         [&](const QString& text) { return (options.travelTime = parseRuleTime(text)).has_value(); });
    each("runs", Text::tr("days such as Mon-Fri"),
         [&](const QString& text) { return (options.days = parseDays(text)).has_value(); });
    each("trips", "down | across | boards | calls",
         [&](const QString& text) { return readShape(text, options); });
    each("numbers", "clock | days | hours | minutes", [&](const QString& text) {
        const qsizetype style = QStringList{"clock", "days", "hours", "minutes"}.indexOf(text);
        options.numbers = style < 0 ? std::nullopt : std::optional(static_cast<NumberStyle>(style));
        return style >= 0;
    });
    each("columns",
         Text::tr("roles and their columns, such as trip=A,departure=B,arrival=C. The roles are: %1")
             .arg(titlesOfFields().keys().join(", ")),
         [&](const QString& text) { return readFields(text, options); });
    each("range", Text::tr("cells such as A1:C9"), [&](const QString& text) {
        const auto range = parseRange(text);
        if (range) {
            options.ranges.push_back(*range);
        }
        return range.has_value();
    });
    each("where", Text::tr("a column and a value, such as Line=7"), [&](const QString& text) {
        if (text.indexOf('=') > 0) {
            options.filters.push_back({text.section('=', 0, 0).trimmed(), text.section('=', 1).trimmed()});
        }
        return text.indexOf('=') > 0;
    });
    each("date-order", "dmy | mdy", [&](const QString& text) {
        options.dateOrder = dateOrderIn({{"date-order", {text}}});
        return text == "dmy" || text == "mdy";
    });
    each("day-code", Text::tr("a code and its days, such as D=Mon-Fri"),
         [&](const QString& text) { return readDayCode(text, options); });
    each("season", Text::tr("a title and its dates, such as Summer=2027-06-01..2027-08-31"),
         [&](const QString& text) {
             const auto dates = datesAfterName(text, options);
             if (dates) {
                 options.seasons[fold(text.section('=', 0, -2))] = *dates;
             }
             return dates.has_value();
         });
    return options;
}

QString columnsAnswer(const Fields& fields, Orientation orientation) {
    QStringList parts;
    Fields left = fields;
    for (const NamedField& field : namedFields()) {
        if (const auto place = std::exchange(left.*field.member, std::nullopt)) {
            parts << field.name + '=' +
                         (orientation == Orientation::TripsDown ? columnLetters(*place)
                                                                : QString::number(*place + 1));
        }
    }
    return parts.join(',');
}

QMap<QString, QString> titlesOfFields() {
    QMap<QString, QString> titles;
    for (const NamedField& field : namedFields()) {
        titles[field.name] = field.title;
    }
    return titles;
}

} // namespace homeward
