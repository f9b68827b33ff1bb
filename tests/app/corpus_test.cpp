#include "cli_fixture.h"
#include "formats/files.h"

#include <QDir>
#include <QProcess>

namespace homeward::cli {
namespace {

TEST_F(Cli, ReadsEachSheetOfTheCorpusAsRecorded) {
    const QString folder = SOURCE_FOLDER "/tests/corpus/";
    const QStringList sheets = QDir(folder).entryList({"*.csv"});
    ASSERT_GT(sheets.size(), 30);
    for (const QString& sheet : sheets) {
        const QString recorded = QString::fromUtf8(readFile(folder + sheet.chopped(3) + "txt"));
        QBuffer out;
        QBuffer errors;
        out.open(QIODevice::WriteOnly);
        errors.open(QIODevice::WriteOnly);
        run(recorded.section('\n', 0, 0).split(' ').mid(1) + QStringList{folder + sheet}, out, errors);
        EXPECT_EQ(QString::fromUtf8(out.data() + errors.data()).remove(folder).toStdString(),
                  recorded.section('\n', 1).toStdString())
            << sheet.toStdString();
    }
}

/// The first way that a refusal offers, as arguments. None if it offers none.
QStringList adviceIn(const QString& errors) {
    const QString ways = errors.section("This can be settled with ", 1, 1)
                             .section('\n', 0, 0)
                             .chopped(errors.contains("settled") ? 1 : 0);
    return QProcess::splitCommand(ways.section(" | ", 0, 0).remove(" (an example: give the right value)"));
}

TEST_F(Cli, TheMessagesLeadFromEachSheetOfTheCorpusToItsTripsInThreeSteps) {
    const QDir folder(SOURCE_FOLDER "/tests/corpus");
    int refused = 0;
    for (const QString& sheet : folder.entryList({"*.csv"})) {
        QStringList arguments{"convert", folder.filePath(sheet), "--language", "en"};
        for (int step = 0;; ++step) {
            QBuffer out;
            QBuffer errors;
            out.open(QIODevice::WriteOnly);
            errors.open(QIODevice::WriteOnly);
            if (run(arguments, out, errors) == 0) {
                EXPECT_GT(out.data().count('\n'), 1) << sheet.toStdString();
                break;
            }
            refused += step == 0 ? 1 : 0;
            const QStringList advice = adviceIn(QString::fromUtf8(errors.data()));
            ASSERT_TRUE(step < 3 && !advice.isEmpty()) << errors.data().toStdString();
            arguments << advice;
        }
    }
    EXPECT_GT(refused, 15);
}

} // namespace
} // namespace homeward::cli
