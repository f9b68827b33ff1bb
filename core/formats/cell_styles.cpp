#include "formats/cell_styles.h"

#include <QRegularExpression>

namespace homeward {

void CellStyles::defineFormat(int id, QString code) {
    // Quoted words, escaped letters, colours and locales say nothing; "[h]" does.
    static const QRegularExpression noise(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|Standard)",
                                          QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression timeLetter("[hmsdy]", QRegularExpression::CaseInsensitiveOption);
    customIsTime_[id] = code.size() < 256 && code.remove(noise).contains(timeLetter);
}

void CellStyles::addStyle(int formatId) {
    const bool isBuiltInTime = (formatId >= 14 && formatId <= 22) || (formatId >= 45 && formatId <= 47);
    isTime_.push_back(customIsTime_.value(formatId, isBuiltInTime));
}

Cell CellStyles::cell(double number, std::size_t style) const {
    constexpr double daysFrom1900To1904 = 1462;
    if (style >= isTime_.size() || !isTime_[style]) {
        return Cell::ofNumber(number);
    }
    return Cell::ofTime(from1904_ && number > 365 ? number + daysFrom1900To1904 : number);
}

} // namespace homeward
