#include "project/record/typed_times.h"

#include "text/dates.h"
#include "text/problem.h"
#include "text/time_words.h"
#include "text/times.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {
namespace {

Refusal badEntry(const QString& field, const QString& text, const QString& sentence) {
    return {{}, field + ": " + sentence.arg(quoted(text))};
}

} // namespace

std::optional<Moment> readRealTime(const QString& field, const QString& text, Moment planned,
                                   const Zone& zone) {
    static const QRegularExpression offset(R"(^([-+−])\s*(.+)$)");
    if (text.trimmed().isEmpty()) {
        return std::nullopt;
    }
    const QRegularExpressionMatch match = offset.match(text.trimmed());
    if (const Limit by = match.hasMatch() ? parseLength(match.captured(2)) : std::nullopt;
        by && *by < oneDay) {
        return planned + (match.captured(1) == "+" ? *by : -*by);
    }
    const auto read = match.hasMatch() ? std::nullopt : parseTime(text);
    if (!read) {
        throw badEntry(field, text,
                       Text::tr("%1 is not a time. Write it like 14:35, or the minutes like +40."));
    }
    std::vector<Moment> near;
    for (const int days : {0, 1, -1}) {
        for (const Repeated which : {Repeated::First, Repeated::Second}) {
            near.push_back(
                zone.fromLocal(zone.dateAt(planned) + Days(days) + wrap(read->time, oneDay), which));
        }
    }
    return std::ranges::min(near, {}, [&](Moment each) { return std::chrono::abs(each - planned); });
}

Moment readTimeOn(const QString& field, const QString& text, Date date, const Zone& zone) {
    const auto read = parseTime(text);
    if (!read) {
        throw badEntry(field, text, Text::tr("%1 is not a time of day. Write it like 06:30."));
    }
    return zone.fromLocal((read->date.isValid() ? fromQDate(read->date) : date) + read->time);
}

Minutes readLength(const QString& field, const QString& text) {
    const Limit length = text.trimmed().isEmpty() ? Minutes(0) : parseLength(text);
    if (!length || *length >= oneDay) {
        throw badEntry(field, text, Text::tr("%1 is not a length. Write it like 0:45."));
    }
    return *length;
}

void requireOrder(const QString& what, Interval time, const Zone& zone) {
    const auto text = [&](Moment moment) {
        return dateText(zone.dateAt(moment)) + ' ' + clockText(zone.toLocal(moment).time_since_epoch());
    };
    if (time.length() <= Minutes(0)) {
        throw Refusal(
            {},
            what + ": " +
                Text::tr("The end, %1, is not after the start, %2.").arg(text(time.ends), text(time.begins)));
    }
}

int readPercent(const QString& field, const QString& text) {
    constexpr unsigned most = 1000;
    bool isNumber = true;
    const QString bare = QString(text).remove('%').trimmed();
    const unsigned percent = bare.isEmpty() ? 0 : bare.toUInt(&isNumber);
    if (!isNumber || percent > most) {
        throw badEntry(field, text, Text::tr("%1 is not a number of per cent. Write it like 25."));
    }
    return static_cast<int>(percent);
}

int readMoney(const QString& field, const QString& text) {
    static const QRegularExpression amount(R"(^(\d{0,6})(?:[.,](\d{1,2}))?$)");
    const QRegularExpressionMatch match = amount.match(text.trimmed());
    if (!match.hasMatch()) {
        throw badEntry(field, text, Text::tr("%1 is not an amount. Write it like 14.50."));
    }
    return 100 * match.captured(1).toInt() + match.captured(2).leftJustified(2, '0').toInt();
}

} // namespace homeward
