#include "cli/sheet_flags.h"

#include "text/days.h"
#include "text/rule_values.h"
#include "text/translate.h"

namespace homeward::cli {
namespace {

template <typename T>
auto oneOf(const QMap<QString, T>& choices) {
    return [choices](const QString& key) {
        return choices.contains(key) ? std::optional(choices[key]) : std::nullopt;
    };
}

/// Letters name columns, so trips run down. Numbers name rows, so they run across.
std::optional<std::pair<Fields, Orientation>> parseFields(const QString& text) {
    const QMap<QString, std::optional<int> Fields::*> members{
        {"trip", &Fields::name},          {"departure", &Fields::departure},
        {"arrival", &Fields::arrival},    {"duration", &Fields::duration},
        {"days", &Fields::days},          {"breaks", &Fields::breaks},
        {"first", &Fields::firstDate},    {"last", &Fields::lastDate},
        {"except", &Fields::exceptDates}, {"extra", &Fields::extraDates},
        {"route", &Fields::route},        {"calls", &Fields::calls},
        {"block", &Fields::block},        {"duty", &Fields::duty}};
    Fields fields;
    QSet<bool> byLetter;
    for (const QString& part : QString(text).remove(' ').split(',')) {
        const QString key = part.section('=', 0, 0).toLower();
        const QString place = part.section('=', 1);
        const auto column = columnByLetters(place);
        if (!members.contains(key) || (!column && place.toInt() < 1)) {
            return std::nullopt;
        }
        fields.*members[key] = column.value_or(place.toInt() - 1);
        byLetter << column.has_value();
    }
    if (!fields.departure || byLetter.size() != 1) {
        return std::nullopt;
    }
    return std::pair(fields, byLetter.contains(true) ? Orientation::TripsDown : Orientation::TripsAcross);
}

} // namespace

ImportOptions importOptionsOf(const Call& call) {
    using enum NumberStyle;
    ImportOptions options;
    options.encoding = call.value("--encoding");
    options.sheets = call.flags.value("--sheet");
    options.terminals = {call.value("--from"), call.value("--to")};
    if (call.has("--from") != call.has("--to")) {
        throw Refusal({}, Text::tr("--from and --to go together."));
    }
    options.travelTime =
        call.parsed("--travel-time", parseRuleTime, Text::tr("hours and minutes such as 9:30, up to 999:59"));
    options.days = call.parsed("--runs", parseDays, Text::tr("days such as Mon-Fri"));
    options.asBoards = call.value("--trips") == "boards";
    if (!options.asBoards) {
        options.orientation = call.parsed(
            "--trips",
            oneOf<Orientation>({{"down", Orientation::TripsDown}, {"across", Orientation::TripsAcross}}),
            "down | across | boards");
    }
    options.numbers = call.parsed(
        "--numbers",
        oneOf<NumberStyle>(
            {{"clock", Clock}, {"days", DayFractions}, {"hours", Hours}, {"minutes", WholeMinutes}}),
        "clock | days | hours | minutes");
    if (const auto fields = call.parsed(
            "--columns", parseFields,
            "trip=A,departure=B,arrival=C,duration=D,days=E,breaks=F,first=G,last=H,except=I,extra=J,route=K,"
            "calls=L,block=M,duty=N")) {
        options.fields = fields->first;
        options.orientation = fields->second;
    }
    for (const QString& text : call.flags.value("--range")) {
        const auto range = parseRange(text);
        if (!range) {
            Call::refuse("--range", text, Text::tr("cells such as A1:C9"));
        }
        options.ranges.push_back(*range);
    }
    for (const QString& text : call.flags.value("--day-code")) {
        const auto days = parseDays(text.section('=', -1));
        if (!days || !text.contains('=')) {
            Call::refuse("--day-code", text, Text::tr("a code and its days, such as D=Mon-Fri"));
        }
        options.dayCodes[fold(text.section('=', 0, -2))] = *days;
    }
    options.dateOrder = dateOrderOf(call);
    for (const QString& text : call.flags.value("--season")) {
        const QString title = fold(text.section('=', 0, -2));
        const auto dates =
            parseDateSet(text.section('=', -1), options.dateOrder.value_or(DateOrder::DayFirst));
        if (!dates || dates->empty() || title.isEmpty()) {
            Call::refuse("--season", text,
                         Text::tr("a title and its dates, such as Summer=2027-06-01..2027-08-31"));
        }
        options.seasons[title] = *dates;
    }
    return options;
}

std::optional<DateOrder> dateOrderOf(const Call& call) {
    return call.parsed("--date-order",
                       oneOf<DateOrder>({{"dmy", DateOrder::DayFirst}, {"mdy", DateOrder::MonthFirst}}),
                       "dmy | mdy");
}

} // namespace homeward::cli
