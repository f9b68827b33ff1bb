#include "import/sheets/model/footnotes.h"

#include "text/days.h"

#include <QRegularExpression>

#include <algorithm>

namespace homeward {

std::optional<Footnote> footnoteIn(const QString& text) {
    static const QRegularExpression marked(
        R"(\A(?|([*#†‡^¹²³⁴⁵]{1,3})\)?\s*[-–—=:]?|[(\[]?(\w)[)\]]\s*[-–—=:]?|(\p{L})(?:\s+[-–—]|\s*[=:]))\s*(.+))",
        QRegularExpression::UseUnicodePropertiesOption);
    if (const auto match = marked.match(text); match.hasMatch()) {
        return Footnote{match.captured(1), match.captured(2)};
    }
    // "NS - Not Saturdays", but neither "NYC - Boston" nor "MON - FRI".
    static const QRegularExpression coded(R"(\A(\p{Lu}{2,3})\s+[-–—=]\s+(.+))");
    const auto match = coded.match(text);
    return match.hasMatch() && parseDays(match.captured(2)) && dayReadings(text).empty()
               ? std::optional(Footnote{match.captured(1), match.captured(2)})
               : std::nullopt;
}

void handOut(const std::vector<Footnote>& footnotes, std::span<Section> sections) {
    std::map<QString, std::vector<Footnote>> byMark;
    for (const Footnote& note : footnotes) {
        byMark[note.mark].push_back(note);
    }
    const auto rowOf = [](const Footnote& note) { return note.cell.row; };
    const int firstTop = sections.empty() || byMark.empty() ? 0 : sections.front().extent().top;
    for (Section& section : byMark.empty() ? std::span<Section>() : sections) {
        const int top = section.extent().top;
        for (const auto& [mark, notes] : byMark) {
            // The first below the section, unless the sheet writes this mark's notes above its tables.
            const auto below = std::ranges::upper_bound(notes, top, {}, rowOf);
            const bool takesLast =
                below == notes.end() || (rowOf(notes.front()) < firstTop && below != notes.begin());
            section.notes.footnotes[mark] = takesLast ? *std::prev(below) : *below;
        }
    }
}

QStringList marksOf(const Section& section, int record) {
    QStringList marks;
    const auto addAtTime = [&](std::optional<int> field) {
        if (const auto time = parseTime(timeTextOf(section, record, field)); time && !time->mark.isEmpty()) {
            marks << time->mark;
        }
    };
    addAtTime(section.fields.departure);
    addAtTime(section.fields.arrival);
    if (!section.notes.footnotes.isEmpty()) {
        // A bare digit is a number, and a letter is a mark only on its own.
        static const QRegularExpression loose(
            R"((?|([*#†‡^¹²³⁴⁵]+)|(\d)[)\]]|(?:\A|[\s,(\[])(\p{L}{1,3})[)\]]?(?=,|\z)))");
        for (const Stop& stop : section.course.stops) {
            addAtTime(stop.field);
        }
        for (const auto field : {section.fields.name, section.notes.marks}) {
            for (const auto& match : loose.globalMatch(cellOf(section, record, field).text)) {
                if (section.notes.footnotes.contains(match.captured(1))) {
                    marks << match.captured(1);
                }
            }
        }
    }
    marks.removeDuplicates();
    return marks;
}

} // namespace homeward
