#include "cli_fixture.h"
#include "formats/files.h"
#include "formats/text_file.h"
#include "formats/workbook.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

namespace homeward::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Exports : public Cli {
protected:
    /// One round trip a day, from 20:00 to 23:00, a night's rest, and back from 12:00 to 15:00.
    void SetUp() override {
        scratch.write("out.csv", "trip,departure,arrival,days\nT_x0041_1,20:00,23:00,Fri\n");
        scratch.write("back.csv", "trip,departure,arrival,days,breaks\n=2,12:00,15:00,Sat,0:30\n");
        scratch.write("crews.csv", "name,depot,staff number,hours\n=North,A,007,5\n<b>South,A,8,\n");
        scratch.write("one.csv", "name,depot,staff number,hours\n=North,A,007,5\n");
        scratch.write("holidays.csv", "date,name,runs as\n2027-02-06,Fair,Sat\n");
    }

    void make(const QString& flags) {
        const Answer answer = call(
            "roster @@ --zone-a UTC --start 2027-02-01 --days 7 --sign-on 0:15 --sign-off 0:10 " + flags);
        ASSERT_EQ(answer.status, 0) << answer.errors;
    }

    static std::string rowOf(const Table& table, int row) {
        QStringList cells;
        for (int column = 0; column < table.columns(); ++column) {
            cells << table.at(row, column).text;
        }
        return cells.join('|').toStdString();
    }

    QStringList valuesIn(const QString& file, const QString& key) const {
        return QString::fromUtf8(readFile(scratch.path(file)).replace("\r\n ", ""))
            .split("\r\n")
            .filter(QRegularExpression('^' + key + ':'));
    }

    QStringList pagesOf(QStringList arguments) const {
        EXPECT_EQ(QProcess::execute(CLI_PROGRAM, arguments << "--output" << scratch.path("r.pdf")), 0);
        EXPECT_EQ(QProcess::execute("pdftotext", {"-raw", scratch.path("r.pdf"), scratch.path("r.txt")}), 0);
        QStringList pages =
            QString::fromUtf8(readFile(scratch.path("r.txt"))).split('\f', Qt::SkipEmptyParts);
        std::ranges::transform(pages, pages.begin(), [](const QString& page) { return page.simplified(); });
        return pages;
    }
};

TEST_F(Exports, ThePayrollSplitsHoursByKindAndDate) {
    make("--crews @one.csv --holidays @holidays.csv --payroll --output @h.csv");
    const Table hours = readWorkbook(readFile(scratch.path("h.csv")), "h.csv").sheets.at(0);
    ASSERT_EQ(hours.rows(), 1 + 7 + 1);
    EXPECT_EQ(rowOf(hours, 5),
              "=North|007|A|2027-02-05|3:00|0:25|0:00|3:25|0:00|1:10|0:00|0:00|1|0:00|3:25|3:25|0|0");
    EXPECT_EQ(rowOf(hours, 6),
              "=North|007|A|2027-02-06|2:30|0:25|0:30|3:25|0:00|0:00|3:25|3:25|0|1:50|3:25|3:25|0|0");
    EXPECT_EQ(rowOf(hours, 8),
              "=North|007|A|Total|5:30|0:50|0:30|6:50|0:00|1:10|3:25|3:25|1|1:50|6:50|6:50|0|0");

    make("--crews @one.csv --payroll --output @h.xlsx");
    const Workbook book = readWorkbook(readFile(scratch.path("h.xlsx")), "h.xlsx");
    EXPECT_THAT(rowOf(book.sheets.at(0), 1), testing::StartsWith("=North|007|A|"));
    EXPECT_EQ(book.sheets.at(0).at(1, 4).kind, Cell::Kind::Time);
    EXPECT_EQ(book.sheets.at(1).rows(), 1 + 7);
}

TEST_F(Exports, ANameThatLooksLikeAnEscapeComesBackFromXlsx) {
    ASSERT_EQ(call("convert @@ --output @t.xlsx").status, 0);
    EXPECT_THAT(call("convert @t.xlsx --format csv").out, HasSubstr("T_x0041_1"));
}

TEST_F(Exports, AMovedEventIsCancelledForOneCrewAndSentToTheOther) {
    make("--crews @crews.csv --output @p.homeward");
    ASSERT_EQ(call("roster @p.homeward --start 2027-02-01 --calendars @first").status, 0);
    const QStringList files = QDir(scratch.path("first")).entryList(QDir::Files);
    ASSERT_EQ(files.size(), 1);
    const QString& had = files[0];
    const QString ill = had.contains("North") ? "007" : "8";

    ASSERT_EQ(call("repair @p.homeward --from 2027-02-05 --sick " + ill +
                   "=2027-02-05..2027-02-06 --output @p.homeward")
                  .status,
              0);
    ASSERT_EQ(call("roster @p.homeward --start 2027-02-01 --calendars @second").status, 0);
    QStringList others = QDir(scratch.path("second")).entryList(QDir::Files);
    others.removeOne(had);
    ASSERT_EQ(others.size(), 1);
    for (const QString& file : {had, others[0]}) {
        EXPECT_EQ(valuesIn("second/" + file, "UID"), valuesIn("first/" + had, "UID"));
        EXPECT_GT(valuesIn("second/" + file, "SEQUENCE").at(0), valuesIn("first/" + had, "SEQUENCE").at(0));
        EXPECT_EQ(valuesIn("second/" + file, "STATUS").contains("STATUS:CANCELLED"), file == had);
    }
}

TEST_F(Exports, TwoProjectsShareNoUid) {
    for (const QString name : {"p", "q"}) {
        make("--output @" + name + ".homeward");
        ASSERT_EQ(call("roster @" + name + ".homeward --start 2027-02-01 --output @" + name + ".ics").status,
                  0);
    }
    EXPECT_NE(valuesIn("p.ics", "UID").at(0), valuesIn("q.ics", "UID").at(0));
}

TEST_F(Exports, TheFourSheetsNameTheCompanyAndKeepTextAsText) {
    make("--crews @crews.csv --company-name Vale&Hill --output @p.homeward");
    const QString ill =
        call("roster @p.homeward --start 2027-02-01 --crew 007 --format csv").out.find("T_x") ==
                std::string::npos
            ? "8"
            : "007";
    ASSERT_EQ(call("repair @p.homeward --from 2027-02-05 --sick " + ill +
                   "=2027-02-05..2027-02-06 --output @p.homeward")
                  .status,
              0);
    QStringList arguments{"roster",  scratch.path("p.homeward"), "--start", "2027-02-01",
                          "--print", "wall,crews,day,changes",   "--day",   "2027-02-05"};
    const QStringList pages = pagesOf(arguments);
    ASSERT_EQ(pages.size(), 1 + 2 + 1 + 1);
    EXPECT_EQ(pages.filter("Vale&Hill").size(), pages.size());
    EXPECT_THAT(pages[0].toStdString(), AllOf(HasSubstr("<b>South"), HasSubstr("19:45 23:10")));
    EXPECT_THAT((pages[1] + pages[2]).toStdString(),
                AllOf(HasSubstr("20:00–23:00 T_x0041_1"), HasSubstr("Sun 7 Feb")));
    EXPECT_THAT(pages[3].toStdString(), HasSubstr("T_x0041_1"));
    EXPECT_THAT(pages[4].toStdString(),
                AllOf(HasSubstr("=North"), HasSubstr("<b>South"), HasSubstr("no work")));
    EXPECT_THAT(pagesOf(arguments << "--language"
                                  << "uk")
                    .at(4)
                    .toStdString(),
                HasSubstr("Зміни"));
}

TEST_F(Exports, ACrewsMonthOfDutiesHasItsLongTransfersAndItsBreaksOnTheWay) {
    scratch.write("out.csv", "trip,departure,arrival,days,breaks\n101,06:00,08:00,Mon,0:20\n");
    scratch.write("back.csv", "trip,departure,arrival,days\n102,21:00,23:00,Mon\n");
    make("--duties --output @p.homeward");
    const QStringList pages = pagesOf({"roster", scratch.path("p.homeward"), "--start", "2027-02-01"});
    EXPECT_THAT(pages.mid(1).join(' ').toStdString(),
                AllOf(HasSubstr("Duty 1001"), HasSubstr("transfer →"), HasSubstr("0:20 on the way")));
    EXPECT_THAT(call("roster @p.homeward --start 2027-02-01").out,
                AllOf(HasSubstr("The longest duty takes 4 h 25"), HasSubstr("Its transfers take 2 h 00")));
}

TEST_F(Exports, PaperHasTheDatesOfTheLocale) {
    make("--crews @one.csv --output @p.homeward");
    qputenv("LC_ALL", "en_GB.UTF-8");
    const QString wall = pagesOf({"roster", scratch.path("p.homeward"), "--start", "2027-02-01"}).at(0);
    qputenv("LC_ALL", "C.UTF-8");
    EXPECT_THAT(wall.toStdString(), HasSubstr("01/02/2027 to 07/02/2027"));
    EXPECT_FALSE(wall.contains(QRegularExpression(R"(\d{4}-\d\d-\d\d)"))) << wall.toStdString();
}

} // namespace
} // namespace homeward::cli
