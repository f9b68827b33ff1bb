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

/// The first row, and then what is said of omissions.
std::string seenIn(const test::Entries& entries) {
    const test::Scratch scratch;
    const Table table = readWorkbook(readFile(scratch.zip("f", entries)), "f").sheets.at(0);
    QStringList parts;
    for (int column = 0; column < table.columns(); ++column) {
        parts << table.at(0, column).text;
    }
    return (parts + describe(omissionRemarks(table), 9)).join('|').toStdString();
}

TEST(AsSeen, AWorkbookOfAnyNameHasItsRunsAndEastAsianTimes) {
    EXPECT_EQ(
        seenIn({{"_rels/.rels", R"(<r><Relationship Type="x/officeDocument" Target="/book/main.xml"/></r>)"},
                {"book/main.xml", R"(<w><sheets><sheet name="S" id="1"/></sheets></w>)"},
                {"book/_rels/main.xml.rels", R"(<r><Relationship Id="1" Type="x/worksheet" Target="s.xml"/>)"
                                             R"(<Relationship Type="x/styles" Target="f.xml"/>)"
                                             R"(<Relationship Type="x/sharedStrings" Target="t.xml"/></r>)"},
                {"book/f.xml", R"(<s><cellXfs><xf numFmtId="0"/><xf numFmtId="32"/></cellXfs></s>)"},
                {"book/t.xml", "<s><si><r><rPr><strike/></rPr><t>6:30</t></r><r><t> 6:45</t></r></si></s>"},
                {"book/s.xml", R"(<w><row><c t="s"><v>0</v></c><c t="inlineStr"><is><r><rPr><strike/></rPr>)"
                               R"(<t>7:00</t></r></is></c><c s="1"><v>0.5</v></c></row></w>)"}}),
        "6:45||12:00|f [S]:1: Left out: what is struck out at B1.|"
        "f [S]:1: Left out: the part of the text that is struck out at A1.");
}

TEST(AsSeen, SpansAndNamedStylesStrikeOutAndAValueNeedsNoText) {
    EXPECT_EQ(
        seenIn({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
                {"styles.xml",
                 R"(<s><style name="Gone"><text-properties text-line-through-style="solid"/></style></s>)"},
                {"content.xml",
                 R"(<d><style name="c" parent-style-name="Gone"/><table><table-row>)"
                 R"(<table-cell style-name="c"><p>5:00</p></table-cell>)"
                 R"(<table-cell><p><span style-name="Gone">6:30</span> 6:45</p></table-cell>)"
                 R"(<table-cell value-type="string" string-value="Sat"/></table-row></table></d>)"}}),
        "|6:45|Sat|f:1: Left out: what is struck out at A1.|"
        "f:1: Left out: the part of the text that is struck out at B1.");
}

TEST(AsSeen, AnIsoDurationIsATime) {
    EXPECT_EQ(isoTimeCell("P0Y0M1DT2H5M0S").text, "26:05");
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
