#include "import/sheets/layout/unread.h"

#include "text/translate.h"

#include <QRegularExpression>

#include <algorithm>

namespace homeward {
namespace {

bool saysPm(const Cell& cell) {
    return isHalfOfDay(cell.text) && cell.text.startsWith('p', Qt::CaseInsensitive);
}

bool standsForSeveralTrips(const QString& text) {
    static const QRegularExpression list(R"(\d[:.]\d\d\s*[,;]\s*\d\d?[:.]\d\d)");
    const std::vector<Token> tokens = tokenize(text);
    const auto has = [&](Meaning meaning) {
        return std::ranges::any_of(tokens, [&](const Token& token) { return token.means(meaning); });
    };
    // A column may give each word a row of its own.
    const bool isBare = std::ranges::all_of(
        tokens, [](const Token& token) { return !token.isWord() || token.means(Meaning::Every); });
    return has(Meaning::Hourly) || text.contains(list) ||
           (has(Meaning::Every) &&
            (has(Meaning::InMinutes) || has(Meaning::InHours) || (isBare && text.size() > 3)));
}

} // namespace

void reportRepeats(const Grid& rows, Problems& remarks) {
    // The bound keeps a huge sheet of nothing but words quick.
    constexpr qsizetype mostTexts = 20'000;
    QSet<QString> seen;
    for (int row = rows.records.first; row <= rows.records.last && seen.size() < mostTexts; ++row) {
        for (int column = rows.fields.first; column <= rows.fields.last; ++column) {
            const QString& text = rows.at(row, column).text;
            if (text.size() < 4 || rows.isTime(row, column) || (text.size() < 8 && text.back().isDigit()) ||
                seen.contains(text)) {
                continue;
            }
            seen << text;
            if (standsForSeveralTrips(text)) {
                remarks.push_back(
                    {rows.place(row, column),
                     Text::tr(
                         "%1 seems to stand for several trips, which were not read. Write each of them out.")
                         .arg(quoted(text))});
            }
        }
    }
}

void reportHalfDays(const Block& block, const Table& table, const std::vector<int>& records,
                    Problems& remarks) {
    const auto textAt = [&](int record, std::optional<int> field) {
        return timeTextOf(block, table, record, field);
    };
    const auto hourOf = [](const QString& text) {
        return parseTime(text).value_or(WrittenTime{}).time / std::chrono::hours(1);
    };
    const auto isOnDial = [&](const QString& text) { return !text.startsWith('0') && hourOf(text) <= 12; };
    const auto hasHalf = [](const QString& text) { return text.contains('m', Qt::CaseInsensitive); };
    const auto anyCell = [&](auto holds) {
        return std::ranges::any_of(records, [&](int record) {
            return holds(textAt(record, block.fields.departure)) ||
                   holds(textAt(record, block.fields.arrival));
        });
    };
    if (anyCell([&](const QString& text) { return !hasHalf(text) && !isOnDial(text); })) {
        return;
    }
    bool isInDoubt = anyCell(hasHalf);
    std::int64_t hourBefore = 0;
    for (int record = records.front() - 2; record <= records.back(); ++record) {
        if (!std::ranges::binary_search(records, record)) {
            isInDoubt = isInDoubt || saysPm(cellOf(block, table, record, 0)) ||
                        saysPm(cellOf(block, table, record, block.fields.departure));
            continue;
        }
        const std::int64_t hour = hourOf(textAt(record, block.fields.departure));
        const bool startsAgain = std::exchange(hourBefore, hour) >= 8 && hour <= 3;
        for (const auto field : {block.fields.departure, block.fields.arrival}) {
            if (const QString text = textAt(record, field);
                (isInDoubt || startsAgain) && !hasHalf(text) && hourOf(text) >= 1 && hourOf(text) < 12) {
                remarks.push_back({placeOf(block, table, record, *field),
                                   Text::tr("%1 is read as a time before noon. If it is after noon, add PM "
                                            "or use the 24-hour clock.")
                                       .arg(quoted(text))});
                return;
            }
        }
    }
}

} // namespace homeward
