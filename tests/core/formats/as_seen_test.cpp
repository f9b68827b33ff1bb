// A cell is what its user sees. The three fixtures hold the same made-up sheet, saved by LibreOffice.

#include "formats/files.h"
#include "formats/text_file.h"
#include "formats/workbook.h"
#include "support/scratch.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

TEST(AsSeen, FormatsDecideAndWhatIsHiddenOrStruckOutIsNamed) {
    for (const QString name : {"as-seen.xlsx", "as-seen.ods", "as-seen.xls"}) {
        const Table table = readWorkbook(readFile(test::fixturePath(name)), "f").sheets.at(0);
        QStringList cells;
        for (int row = 1; row < table.rows(); ++row) {
            for (int column = 0; column < table.columns(); ++column) {
                cells << table.at(row, column).text;
            }
        }
        EXPECT_EQ(cells.join('|'), "digits||00:15|02:15|"
                                   "formula||07:20|32:25|"
                                   "||||"
                                   "||||"
                                   "last||12:00|14:00")
            << name;
        EXPECT_EQ(describe(omissionRemarks(table), 9),
                  (QStringList{"f [Line]:4: Left out: the hidden rows at A4:D4.",
                               "f [Line]:1: Left out: the hidden columns at B1:B6.",
                               "f [Line]:5: Left out: what is struck out at A5, C5:D5."}))
            << name;
    }
}

TEST(AsSeen, ShapesAndCommentsAreNoPartOfACell) {
    const test::Scratch scratch;
    const QString path = scratch.zip(
        "f.ods", {{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
                  {"content.xml",
                   "<table><table-row><table-cell><custom-shape><p>new</p></custom-shape><annotation><p>was "
                   "5:00</p></annotation><p>06:00</p></table-cell></table-row></table>"}});
    EXPECT_EQ(readWorkbook(readFile(path), path).sheets.at(0).at(0, 0).text, "06:00");
}

TEST(AsSeen, AnIsoDurationIsATime) {
    EXPECT_EQ(isoTimeCell("PT27H25M0.000S").text, "27:25");
    EXPECT_EQ(isoTimeCell("Pike").text, "Pike");
}

TEST(AsSeen, AQuotedFieldMayBeginWithALineBreak) {
    EXPECT_EQ(readDelimited("1,\"\nvia Mill, Ford\"\n2,x\n", {"f"}).at(0, 1).text, "via Mill, Ford");
    EXPECT_THAT(test::refusalOf([] { readDelimited("1,Mon\n2,\"\n3,\"\n", {"f"}); }),
                testing::HasSubstr("f:2: A quotation mark"));
}

} // namespace
} // namespace homeward
