#include "import/sheets/settling/file_days.h"

#include "text/days_in_prose.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <QFileInfo>

#include <algorithm>

namespace homeward {
namespace {

bool speaksOfDays(const Table& table) {
    constexpr qsizetype mostLookedAt = 5'000;
    QSet<QString> texts;
    for (int row = 0; row < table.rows() && texts.size() < mostLookedAt; ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            if (const QString& text = table.at(row, column).text;
                text.size() >= 3 && text.front().isLetter()) {
                texts << text;
            }
        }
    }
    return std::ranges::any_of(texts, mentionsDays);
}

std::optional<Weekdays> daysInFileName(const QString& words) {
    const auto found = daysAmongWords(words);
    // Names have no room for "to", and no timetable is for just these two days.
    if (found && found->days == Weekdays{0, 4}) {
        return Weekdays::range(0, 4);
    }
    if (found && found->days == Weekdays{0, 5}) {
        return Weekdays::range(0, 5);
    }
    return found ? std::optional(found->days) : std::nullopt;
}

} // namespace

QString wordsOfFileName(const Workbook& book, int index, const Layout& layout) {
    QString words = fold(QFileInfo(book.file).completeBaseName()).replace('_', ' ');
    QSet<QString> places;
    for (const Section& section : layout.sections) {
        for (const QString& place : {section.course.ends.from, section.course.ends.to}) {
            if (section.sheet.book == index && !place.isEmpty()) {
                places << fold(place);
            }
        }
    }
    for (const QString& place : std::as_const(places)) {
        if (mentionsDays(place)) {
            words.remove(place).remove(QString(place).replace(' ', '-'));
        }
    }
    return words.simplified();
}

void applyDaysOfFileNames(const std::vector<Workbook>& books, const ImportOptions& options, Layout& layout) {
    for (int index = 0; index < std::ssize(books); ++index) {
        const Workbook& book = books[index];
        const auto days = daysInFileName(wordsOfFileName(book, index, layout));
        const auto hasOwnDays = [&](const Section& section) {
            return section.sheet.book == index &&
                   (section.days.usual || section.fields.days || !section.days.ticked.empty());
        };
        if (!days || std::ranges::any_of(layout.sections, hasOwnDays) ||
            std::ranges::any_of(book.sheets, speaksOfDays)) {
            continue;
        }
        for (Section& section : layout.sections) {
            section.days.usual = section.sheet.book == index ? days : section.days.usual;
        }
        if (!days->isDaily() && !options.days) {
            layout.remarks.push_back(
                {{book.file}, Text::tr("The days are taken from the file's name: %1.").arg(daysText(*days))});
        }
    }
}

} // namespace homeward
