#include "formats/csv_reader.h"
#include "formats/files.h"
#include "formats/text_file.h"
#include "formats/workbook.h"
#include "import/tables/matrix_file.h"
#include "support/encode.h"
#include "support/lines.h"
#include "support/scratch.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using test::refusalOf;
using testing::HasSubstr;

QStringList rowsOf(const Table& table) {
    QStringList rows;
    for (int row = 0; row < table.rows(); ++row) {
        QStringList cells;
        for (int column = 0; column < table.columns(); ++column) {
            cells << table.at(row, column).text;
        }
        rows << cells.join('|');
    }
    return rows;
}

Workbook readPath(const QString& path) {
    return readWorkbook(readFile(path), path);
}

TEST(Csv, FollowsQuotesAndCountsLinesAsAnEditorDoes) {
    const Table table =
        readDelimited("sep=;\r\n\"a;\"\"b\"\"\r\nc\"; \"d\";5\" nail\r'=1+1;\n\n6,30;x", {"f.csv"});
    EXPECT_EQ(rowsOf(table), (QStringList{"a;\"b\"\r\nc|d|5\" nail", "=1+1||", "||", "6,30|x|"}));
    EXPECT_EQ(table.place(3).row, 6);
    EXPECT_THAT(refusalOf([] { readDelimited("a,b\n1,\"2\n3,4\n", {"f.csv"}); }),
                HasSubstr("f.csv:2: A quotation mark"));
}

TEST(Csv, ReadsTheSameWhereverTheBufferEnds) {
    QByteArray text;
    for (int row = 0; row < 40'000; ++row) {
        text += QByteArray(row % 7, 'x') + ",\"a\"\"\r\nb\"\r\n";
    }
    CsvReader reader(sourceOf(text), ',', {});
    int rows = 0;
    for (; reader.next(); ++rows) {
        ASSERT_THAT(std::vector(reader.fields().begin(), reader.fields().end()),
                    testing::ElementsAre(std::string(rows % 7, 'x'), "a\"\r\nb"));
        ASSERT_EQ(reader.place().row, 2 * rows + 1);
    }
    EXPECT_EQ(rows, 40'000);
}

TEST(Encodings, OneBadByteDoesNotTurnUtf8IntoACodePage) {
    const QByteArray bytes = QString("Екіпаж\nПерший\nДру").toUtf8() + '\xE3' + QString("ий\n").toUtf8();
    EXPECT_THAT(refusalOf([&] { decodeText(bytes, "f.csv", {}); }),
                HasSubstr("f.csv:3: The text is UTF-8, but a character in \"Дру�ий\""));
}

TEST(Encodings, AreToldApart) {
    const std::vector<std::pair<const char*, QString>> cases{{"UTF-8", "Рейс;Прибуття"},
                                                             {"UTF-16LE", "Рейс;06:30;12:05"},
                                                             {"UTF-16BE", "Trip;06:30"},
                                                             {"windows-1251", "Київ;Полтава\n1;2"},
                                                             {"KOI8-U", "Київ;Полтава\n1;2"},
                                                             {"windows-1250", "Odjazd;Łódź"},
                                                             {"windows-1252", "Départ;Arrivée;Nîmes"},
                                                             {"windows-1252", "Salida;Logroño"}};
    for (const auto& [encoding, text] : cases) {
        EXPECT_EQ(decodeText(test::encodeAs(text, encoding), "f").text, text) << encoding;
    }
}

TEST(Spreadsheets, GiveFormulaValuesMergedCellsAndElapsedTimes) {
    for (const QString name : {"features.xlsx", "features.xls", "features.ods"}) {
        const Workbook book = readPath(test::fixturePath(name));
        ASSERT_EQ(book.sheets.size(), 3U) << name;
        EXPECT_EQ(book.sheets[0].name(), "Вільшанка - Броди");
        EXPECT_EQ(rowsOf(book.sheets[0]),
                  (QStringList{"Рейс|Відправлення|Прибуття|Дні", "101|06:30|12:05|пн-пт",
                               "102|21:40|51:25|пн-пт", "103|2027-01-04 09:30|6.3|"}))
            << name;
        EXPECT_TRUE(book.sheets[0].at(2, 3).spanned) << name;
        EXPECT_TRUE(book.sheets[1].hidden) << name;
        // So many strings run over several records of an XLS.
        EXPECT_EQ(book.sheets[2].at(599, 0).text, "Зупинка номер 599") << name;
        EXPECT_EQ(rowsOf(book.sheets[2])[0], "Зупинка номер 0|7|7|7") << name;
    }
}

TEST(Spreadsheets, ThatAreDamagedAreRefusedByName) {
    for (const QString name : {"features.xlsx", "features.xls", "features.ods"}) {
        const QByteArray whole = readFile(test::fixturePath(name));
        for (const qsizetype size : {qsizetype{8}, qsizetype{600}, whole.size() / 2}) {
            EXPECT_THAT(refusalOf([&] { readWorkbook(whole.left(size), name); }),
                        HasSubstr(name.toStdString() + ": The file is damaged"));
        }
        // Anywhere that a byte goes wrong, it is read or refused, and nothing else is thrown.
        test::Dice dice(1);
        for (int trial = 0; trial < 300; ++trial) {
            QByteArray bytes = whole;
            bytes[dice.between(4, static_cast<int>(std::min<qsizetype>(whole.size() - 1, 4000)))] =
                static_cast<char>(dice.between(0, 255));
            EXPECT_NO_THROW(refusalOf([&] { readWorkbook(bytes, name); }));
        }
    }
}

TEST(Spreadsheets, ThatAreForeignEncryptedOrOverALimitAreRefused) {
    const test::Scratch scratch;
    const auto refusalOfOds = [&](const QByteArray& content, const QByteArray& manifest = "<m/>") {
        return refusalOf([&] {
            readPath(scratch.zip("x.ods", {{"mimetype", "spreadsheet"},
                                           {"content.xml", content},
                                           {"META-INF/manifest.xml", manifest}}));
        });
    };
    EXPECT_THAT(refusalOfOds("?", "<encryption-data/>"), HasSubstr("x.ods: The file is encrypted"));
    EXPECT_THAT(refusalOfOds(R"(<!DOCTYPE d [<!ENTITY e "x">]><d>&e;</d>)"), HasSubstr("entities"));
    EXPECT_THAT(refusalOfOds(QByteArray("<d>").repeated(100)), HasSubstr("limit of 64"));
    EXPECT_THAT(
        refusalOfOds(
            R"(<table><table-row number-rows-repeated="9999999"><table-cell number-columns-repeated="9999"><p>x</p></table-cell></table-row></table>)"),
        HasSubstr("limit of 1,000,000 cells"));
    EXPECT_THAT(refusalOf([] { readWorkbook("%PDF-1.4", "t.csv"); }),
                HasSubstr("t.csv: This is not a table"));
    EXPECT_THAT(refusalOf([&] {
                    readPath(scratch.zip("t.xlsx", {{"word/document.xml", "<d/>"}}));
                }),
                HasSubstr("t.xlsx: This is not a table"));
    EXPECT_THAT(refusalOf([] { readWorkbook(QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16), "t.xls"); }),
                HasSubstr("t.xls: "));
}

TEST(Matrix, IsReadWithAnyDelimiterAndReportsEveryBadCell) {
    const assignment::CostMatrix expected{{1, -20}, {assignment::forbidden, 300}};
    for (const char* text : {"1,-20\ninf,300", "\xEF\xBB\xBF# note\r\n1;-20;\r\n∞;300;\r\n\r\n",
                             "1\t-20\nINF\t300.0\n", "  1  -20\ninf  300\n"}) {
        EXPECT_EQ(readMatrix(text, "m"), expected) << text;
    }
    EXPECT_THAT(refusalOf([] { readMatrix("1,2\n#DIV/0!,4", "m"); }), HasSubstr("m:2: \"#DIV/0!\""));
    EXPECT_EQ(readMatrix("1,20\n3,40", "m"), (assignment::CostMatrix{{1, 20}, {3, 40}}));
    EXPECT_THAT(refusalOf([] { readMatrix("1,2\n1.5,2\n3\n4,3000000000", "m.csv"); }),
                testing::AllOf(HasSubstr("m.csv:2: \"1.5\""), HasSubstr("m.csv:3: This row has 1 cell,"),
                               HasSubstr("m.csv:4: \"3000000000\"")));
}

} // namespace
} // namespace homeward
