#include "import/advice/memory.h"

#include "formats/workbook.h"
#include "text/vocabulary.h"

#include <QRegularExpression>

namespace homeward {

QString shapeOfFile(const QString& kind, const Workbook& book) {
    constexpr int mostRows = 30;
    constexpr qsizetype mostWords = 20;
    const auto sheet =
        std::ranges::find_if(book.sheets, [](const Table& each) { return !each.hidden && each.rows() > 0; });
    for (int row = 0; sheet != book.sheets.end() && row < std::min(sheet->rows(), mostRows); ++row) {
        QStringList words;
        for (int column = 0; column < sheet->columns() && words.size() < mostWords; ++column) {
            const Cell& cell = sheet->at(row, column);
            if (!cell.isEmpty() && !cell.spanned &&
                std::ranges::none_of(cell.text, [](QChar c) { return c.isDigit(); })) {
                words << columnLetters(column) + ' ' + fold(cell.text.left(40));
            }
        }
        if (words.size() > 1) {
            return kind + ": " + words.join(", ");
        }
    }
    return kind + ": " + QString::number(sheet == book.sheets.end() ? 0 : sheet->columns());
}

Answers lastingAnswers(Answers answers) {
    for (const char* key : {"range", "season", "month", "as-read"}) {
        answers.remove(key);
    }
    if (answers.contains("day-code")) {
        answers["day-code"].removeIf([](const QString& code) {
            return code.section('=', -1).contains(QRegularExpression(R"(\d{4}-)"));
        });
    }
    answers.removeIf([](const auto& answer) { return answer.value().isEmpty(); });
    return answers;
}

void rememberAnswers(QMap<QString, Answers>& remembered, const QString& shape, const Answers& answers) {
    remembered.remove(shape);
    if (const Answers lasting = lastingAnswers(answers); !lasting.isEmpty()) {
        remembered[shape] = lasting;
    }
}

Answers answersFor(const QMap<QString, Answers>& remembered, const QString& shape, const Workbook& book) {
    Answers answers = remembered.value(shape);
    Problems unknown;
    chosenSheets(book, answers.value("sheet"), unknown);
    if (!unknown.empty()) {
        answers.remove("sheet");
    }
    return answers;
}

} // namespace homeward
