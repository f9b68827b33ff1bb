#include "import/tables/leave_text.h"

#include "text/dates.h"
#include "text/vocabulary.h"

#include <QRegularExpression>

namespace homeward {
namespace {

/// The first group is a morning.
const QRegularExpression& halfDayWord() {
    const auto anyOf = [](const QString& list) { return wordList(list).join('|').replace('.', R"(\.)"); };
    static const QRegularExpression word(QString(R"((?<=\d)\s*\(?\s*(?:(%1)|%2)\s*\)?(?=\s*(?:[,;\n]|$)))")
                                             .arg(anyOf("morning"), anyOf("afternoon")),
                                         QRegularExpression::CaseInsensitiveOption |
                                             QRegularExpression::UseUnicodePropertiesOption);
    return word;
}

} // namespace

QString absencesText(const std::vector<roster::Absence>& absences, bool isSick) {
    QStringList parts;
    for (const roster::Absence& absence : absences) {
        if (absence.isSick != isSick) {
            continue;
        }
        parts << isoText(absence.first) + (absence.last == absence.first ? "" : ".." + isoText(absence.last));
        if (absence.isHalfDay()) {
            parts.back() += absence.until < oneDay ? " am" : " pm";
        }
    }
    return parts.join(", ");
}

bool namesHalfDay(const QString& text) {
    return !text.isEmpty() && withoutHalfDays("1 " + text) == "1";
}

QString withoutHalfDays(const QString& text) {
    return QString(text).remove(halfDayWord());
}

std::optional<std::map<QDate, HalfDay>> halfDaysIn(const QString& text, DateOrder order) {
    std::map<QDate, HalfDay> halves;
    for (const QRegularExpressionMatch& match : halfDayWord().globalMatch(text)) {
        const auto before = parseWrittenDates(withoutHalfDays(text.left(match.capturedStart())), order);
        if (!before || before->empty() || before->back().first != before->back().last) {
            return std::nullopt;
        }
        halves[before->back().first] = match.capturedLength(1) > 0 ? HalfDay::Morning : HalfDay::Afternoon;
    }
    return halves;
}

} // namespace homeward
