#include "cli_fixture.h"
#include "formats/files.h"

#include <QDir>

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

} // namespace
} // namespace homeward::cli
