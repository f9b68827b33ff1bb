#include "cli_fixture.h"
#include "formats/files.h"

#include <QProcess>

namespace homeward::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class RecordCli : public Cli {
protected:
    /// In the past, so that the day on which the test runs makes no difference.
    void SetUp() override {
        scratch.write("out.csv", "trip,departure,arrival\n1,06:00,08:00\n");
        scratch.write("back.csv", "trip,departure,arrival\n2,09:00,11:00\n");
        scratch.write(
            "crews.csv",
            "name,depot,hours,phone,sick\n=North,A,40,0131 1,\nSouth,A,40,,2021-02-01..2021-02-03\n");
        ASSERT_EQ(call("roster @@ --zone-a UTC --min-layover 0:30 --start 2021-02-01 --days 5 --crews "
                       "@crews.csv --output @p.homeward")
                      .status,
                  0);
    }

    Answer record(const QString& flags) {
        return call("record @p.homeward --output @p.homeward --date 2021-02-02 " + flags);
    }

    std::string printed(const QString& flags) {
        EXPECT_EQ(QProcess::execute(CLI_PROGRAM,
                                    QStringList{"roster", scratch.path("p.homeward"), "--start", "2021-02-01",
                                                "--language", "en", "--output", scratch.path("p.pdf")} +
                                        flags.split(' ')),
                  0);
        QProcess::execute("pdftotext", {"-raw", scratch.path("p.pdf")});
        return readFile(scratch.path("p.txt")).simplified().toStdString();
    }
};

TEST_F(RecordCli, ALateBusNamesItsBreachAndTheHoldThatMendsIt) {
    const Answer late = record("--late 1=..+40 --reason Snow");
    EXPECT_THAT(late.errors, AllOf(HasSubstr("=North, Tue 2 Feb: "), HasSubstr("Reason: Snow")));
    EXPECT_THAT(late.out, HasSubstr("--hold would mend a breach: Hold 2 by 10 min."));
    EXPECT_THAT(record("--late 1=..+40 --hold").out, HasSubstr("Planned: 06:00–11:00"));
    EXPECT_TRUE(call("roster @p.homeward --start 2021-02-01 --format json")["breaches"].toArray().isEmpty());
}

TEST_F(RecordCli, FactsReachThePayrollAndEverySheet) {
    ASSERT_EQ(record("--publish --wage 10 --currency GBP --bus Red=A --bus Blue=A --off-road Red=2021-02-02")
                  .status,
              0);
    ASSERT_EQ(record("--shift =North=05:45..11:30 --signed-on =North --note <b>Fuel").status, 0);
    EXPECT_THAT(record("--hire Club --from Alder --to Zoo --times 12:30..13:00 --crew =North").out,
                HasSubstr("1. Tue 2 Feb 12:30–13:00 · Hire: Club"));
    EXPECT_THAT(call("roster @p.homeward --start 2021-02-02 --days 1 --payroll --format csv").out,
                AllOf(HasSubstr("Planned hours,Paid time,Days of leave,Days ill,Cost"),
                      HasSubstr("8:00,8:15,0,0,82.50")));

    EXPECT_THAT(printed("--print signon --day 2021-02-02 --paper letter"),
                AllOf(HasSubstr("05:45"), HasSubstr("Blue"), HasSubstr("0131 1"), HasSubstr("<b>Fuel")));
    EXPECT_THAT(printed("--print inspector --carrier 12345"),
                AllOf(HasSubstr("12345"), HasSubstr("05:45–06:00"), HasSubstr("For the carrier")));
    EXPECT_THAT(printed("--print wall,crews"),
                AllOf(HasSubstr("absent"), HasSubstr("Hire: Club, Alder → Zoo")));
    EXPECT_THAT(printed("--print since"), AllOf(HasSubstr("Hire: Club"), HasSubstr("--hire Club")));
    EXPECT_THAT(printed("--print crews --published"), Not(HasSubstr("Club")));
}

TEST_F(RecordCli, AClosedRosterRefusesEachSubcommand) {
    ASSERT_EQ(record("--close").status, 0);
    for (const Answer& answer :
         {record("--late 1=+5"), call("repair @p.homeward --from 2021-02-02 --cancel 1=2021-02-02"),
          call("roster @p.homeward --start 2021-02-01 --days 3 --crews @crews.csv --output @q.homeward")}) {
        EXPECT_EQ(answer.status, 2);
        EXPECT_THAT(answer.errors, HasSubstr("is closed. Open it again"));
    }
    EXPECT_THAT(record("--reopen --outside 1=Agency").out,
                AllOf(HasSubstr("Opened again"), HasSubstr("Tell Agency: Tue 2 Feb: shift 06:00–11:00")));
}

TEST_F(RecordCli, BadFlagsAreRefusedByName) {
    for (const auto& [flags, words] : {std::pair("--late 9=+5", "Trip \"9\" does not run"),
                                       {"--shift South=..12:00", "\"South\" has no shift"},
                                       {"--work Medical --times 11:00..09:00", "is not after the start"},
                                       {"--off-road Red=2021-02-02", "There is no bus \"Red\""},
                                       {"--wage lots", "--wage: \"lots\""},
                                       {"--remove 7", "number 7"},
                                       {"--swap South=South", "nothing to swap"}}) {
        EXPECT_THAT(record(flags).errors, HasSubstr(words)) << flags;
    }
}

} // namespace

} // namespace homeward::cli
