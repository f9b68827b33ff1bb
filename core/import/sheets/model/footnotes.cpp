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

void handOut(const std::vector<Footnote>& footnotes, std::span<Block> blocks) {
    std::map<QString, std::vector<Footnote>> byMark;
    for (const Footnote& note : footnotes) {
        byMark[note.mark].push_back(note);
    }
    const auto rowOf = [](const Footnote& note) { return note.cell.row; };
    const int firstTop = blocks.empty() || byMark.empty() ? 0 : blocks.front().extent().top;
    for (Block& block : byMark.empty() ? std::span<Block>() : blocks) {
        const int top = block.extent().top;
        for (const auto& [mark, notes] : byMark) {
            // The first below the block, unless the sheet writes this mark's notes above its tables.
            const auto below = std::ranges::upper_bound(notes, top, {}, rowOf);
            const bool takesLast =
                below == notes.end() || (rowOf(notes.front()) < firstTop && below != notes.begin());
            block.footnotes[mark] = takesLast ? *std::prev(below) : *below;
        }
    }
}

QStringList marksOf(const Block& block, int record) {
    QStringList marks;
    const auto addAtTime = [&](std::optional<int> field) {
        if (const auto time = parseTime(timeTextOf(block, record, field)); time && !time->mark.isEmpty()) {
            marks << time->mark;
        }
    };
    addAtTime(block.fields.departure);
    addAtTime(block.fields.arrival);
    if (!block.footnotes.isEmpty()) {
        // A bare digit is a number, and a letter is a mark only on its own.
        static const QRegularExpression loose(
            R"((?|([*#†‡^¹²³⁴⁵]+)|(\d)[)\]]|(?:\A|[\s,(\[])(\p{L}{1,3})[)\]]?(?=,|\z)))");
        for (const Stop& stop : block.stops) {
            addAtTime(stop.field);
        }
        for (const auto field : {block.fields.name, block.marks}) {
            for (const auto& match : loose.globalMatch(cellOf(block, record, field).text)) {
                if (block.footnotes.contains(match.captured(1))) {
                    marks << match.captured(1);
                }
            }
        }
    }
    marks.removeDuplicates();
    return marks;
}

} // namespace homeward
