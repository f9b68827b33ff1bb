#include "import/sheets/reading/lost_pm.h"

#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

bool isPmMark(const Cell& cell) {
    return isHalfOfDay(cell.text) && cell.text.startsWith('p', Qt::CaseInsensitive);
}

} // namespace

void reportLostPm(const Section& section, const std::vector<int>& records, Problems& remarks) {
    const auto textAt = [&](int record, std::optional<int> field) {
        return timeTextOf(section, record, field);
    };
    const auto hourOf = [](const QString& text) {
        return parseTime(text).value_or(WrittenTime{}).time / std::chrono::hours(1);
    };
    const auto isOnDial = [&](const QString& text) { return !text.startsWith('0') && hourOf(text) <= 12; };
    const auto hasHalf = [](const QString& text) { return text.contains('m', Qt::CaseInsensitive); };
    const auto anyCell = [&](auto holds) {
        return std::ranges::any_of(records, [&](int record) {
            return holds(textAt(record, section.fields.departure)) ||
                   holds(textAt(record, section.fields.arrival));
        });
    };
    if (anyCell([&](const QString& text) { return !hasHalf(text) && !isOnDial(text); })) {
        return;
    }
    bool isInDoubt = anyCell(hasHalf);
    std::int64_t hourBefore = 0;
    for (int record = records.front() - 2; record <= records.back(); ++record) {
        if (!std::ranges::binary_search(records, record)) {
            isInDoubt = isInDoubt || isPmMark(cellOf(section, record, 0)) ||
                        isPmMark(cellOf(section, record, section.fields.departure));
            continue;
        }
        const std::int64_t hour = hourOf(textAt(record, section.fields.departure));
        const bool startsAgain = std::exchange(hourBefore, hour) >= 8 && hour <= 3;
        for (const auto field : {section.fields.departure, section.fields.arrival}) {
            if (const QString text = textAt(record, field);
                (isInDoubt || startsAgain) && !hasHalf(text) && hourOf(text) >= 1 && hourOf(text) < 12) {
                remarks.push_back({placeOf(section, record, *field),
                                   Text::tr("%1 is read as a time before noon. If it is after noon, add PM "
                                            "or use the 24-hour clock.")
                                       .arg(quoted(text))});
                return;
            }
        }
    }
}

} // namespace homeward
