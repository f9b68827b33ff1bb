#include "cli_fixture.h"
#include "formats/files.h"

#include <QProcess>

namespace homeward::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class DutiesCli : public Cli {
protected:
    void writeTown(const QByteArray& rows) {
        scratch.write("town.csv", "trip,route,from,to,departure,arrival,calls,block,duty\n" + rows);
    }

    void SetUp() override {
        scratch.write("travel.csv", "from,to,time\nGarage,Hub,0:10\n");
        writeTown("1,X7,Hub,Mill,06:00,08:00,Ford 07:00,B1,12\n2,X7,Mill,Hub,08:10,10:10,Ford 09:10,B1,12\n"
                  "3,X7,Hub,Mill,11:00,13:00,Ford 12:00,B2,31\n4,X7,Mill,Hub,13:10,15:10,Ford 14:10,B2,31\n");
    }

    Answer duties(const QString& flags = {}, const QString& file = "@town.csv") {
        return call("duties " + file +
                    " --depots Garage --travel @travel.csv --zone-a UTC --date 2027-02-03 --min-layover 0:05 "
                    "--duty-cost 3:00 " +
                    flags);
    }
};

TEST_F(DutiesCli, SetsItsOwnBesideThePresentOnes) {
    const Answer answer = duties("--format json");
    ASSERT_EQ(answer.status, 0) << answer.errors;
    EXPECT_EQ(answer["cost"].toInt(), 480 + 570 + 180 + 20);
    EXPECT_EQ(answer["cost_lower_bound"].toInt(), answer["cost"].toInt());
    EXPECT_EQ(answer["fewest_buses"].toInt(), 1);
    EXPECT_EQ(answer["duties"][0]["signs_on"].toString(), "2027-02-03T05:50:00+00:00");
    EXPECT_EQ(answer["present"]["duties"].toInt(), 2);
    EXPECT_EQ(answer["present"]["buses"].toInt(), 1);
    EXPECT_EQ(answer["present"]["cost"].toInt(), 480 + 2 * (270 + 180 + 20));
    EXPECT_THAT(duties().out,
                AllOf(HasSubstr("Take bus 1 at Garage"), HasSubstr("Route X7 to Mill, 08:00 (Ford 07:00)"),
                      HasSubstr("Meal at Hub, 50 min")));
}

TEST_F(DutiesCli, CrewsChangeOnTheWayAndTheExportImportsAgain) {
    const QString flags = " --depots Alder,Brook --reliefs Midford --rules eu --max-unbroken-driving 5:30 "
                          "--zone-a UTC --date 2027-02-03 --change-time 0:00 --format json";
    writeTown("1,X7,Alder,Brook,06:00,11:00,Midford 08:30\n2,X7,Brook,Alder,06:00,11:00,Midford 08:30\n");
    const Answer answer = call("duties @town.csv" + flags);
    ASSERT_EQ(answer["duties"].toArray().size(), 2) << answer.errors;
    EXPECT_EQ(answer["duties"][0]["legs"][0]["to"].toString(), "Midford");
    EXPECT_EQ(answer["paid"].toInt(), 600);
    for (const QString name : {"ours.csv", "ours.xlsx"}) {
        ASSERT_EQ(call("duties @town.csv" + flags.chopped(14) + " --output @" + name).status, 0);
        EXPECT_EQ(call("duties @" + name + flags + " --keep-duties")["duties"], answer["duties"]);
    }
}

TEST_F(DutiesCli, AStopOnTheWayMayHaveATravelTimeAndIsThenAReliefPlace) {
    scratch.write("travel.csv", "from,to,time\nGarage,Hub,0:10\nGarage,Ford,0:05\n");
    writeTown("1,X7,Hub,Hub,06:00,18:00,Ford 12:00\n");
    EXPECT_EQ(duties("--max-worked 8:00 --format json")["duties"][1]["signs_on"].toString(),
              "2027-02-03T11:55:00+00:00");
}

TEST_F(DutiesCli, AProjectKeepsItsDuties) {
    ASSERT_EQ(duties("--keep-duties --output @p.homeward").status, 0);
    EXPECT_EQ(call("duties @p.homeward --date 2027-02-10 --format json")["duties"][1]["name"].toString(),
              "31");
    EXPECT_EQ(call("duties @p.homeward --date 2027-02-10 --no-keep-duties --replan --format json")["duties"]
                  .toArray()
                  .size(),
              1);
}

TEST_F(DutiesCli, PresentDutiesComeFromATableTodsOrARunCut) {
    for (const char* table :
         {"Our duties\nDuty;Trip\nA;1\nA;2\nB;3, 4\nB;9\n",
          "service_id,run_id,event_type,trip_id,start_time\nw,A,Sign-on,,05:50:00\nw,A,Operate,1,06:00:00\nw,"
          "A,Operate,2,08:10:00\nw,B,Operate,3,11:00:00\nw,B,Operate,4,13:10:00\n",
          "runs_id,block_id,run_number,start_trip_id,end_trip_id\n1,B1,A,1,2\n2,B2,B,3,4\n"}) {
        scratch.write("present.txt", table);
        const Answer answer = duties("--present @present.txt --keep-duties --format json");
        ASSERT_EQ(answer.status, 0) << answer.errors;
        EXPECT_EQ(answer["duties"].toArray().size(), 2) << table;
        EXPECT_EQ(answer["duties"][1]["name"].toString(), "B") << table;
        EXPECT_EQ(answer.errors.find("has no trip \"9\"") != std::string::npos, table[0] == 'O');
    }
    EXPECT_THAT(duties("--present @travel.csv").errors, HasSubstr("No row has the headers duty and trip"));
}

TEST_F(DutiesCli, WhatCannotBeDoneIsNamed) {
    EXPECT_THAT(duties("--reliefs Fjord").errors, AllOf(HasSubstr("--reliefs"), HasSubstr("Fjord")));

    writeTown("1,X7,Hub,Hub,06:00,08:00,,B1,12\n2,X7,Hub,Hub,07:30,09:00,,B1,13\n");
    const Answer overlap = duties("--keep-blocks");
    EXPECT_EQ(overlap.status, 2);
    EXPECT_THAT(overlap.errors,
                AllOf(HasSubstr("\"B1\""), HasSubstr("1 (06:00–08:00) and 2 (07:30–09:00) overlap")));

    writeTown("1,X7,Hub,Hub,06:00,08:00,,B1,12\n2,X7,Hub,Hub,07:30,09:00,,B2,12\n");
    EXPECT_THAT(duties("--keep-duties").errors, HasSubstr("Duty 12: it would be in two places at once"));

    writeTown("1,X7,Hub,Hub,06:00,08:00\nlong,X9,Hub,Hub,07:00,18:00\n");
    const Answer tooLong = duties("--max-worked 10:00 --format json");
    EXPECT_EQ(tooLong.status, 1);
    EXPECT_THAT(tooLong.errors,
                AllOf(HasSubstr("No duty has long (Route X9, 07:00"), HasSubstr("1 h 20 too much work")));
    EXPECT_EQ(tooLong["uncovered"][0]["rule"].toString(), "max_worked");
    EXPECT_EQ(tooLong["duties"].toArray().size(), 1);
}

TEST_F(DutiesCli, ThePdfHasTheListTheCardsAndTheBoards) {
    ASSERT_EQ(duties("--output @p.homeward").status, 0);
    ASSERT_EQ(QProcess::execute(CLI_PROGRAM, {"duties", scratch.path("p.homeward"), "--language", "en",
                                              "--output", scratch.path("d.pdf")}),
              0);
    ASSERT_EQ(QProcess::execute("pdftotext", {scratch.path("d.pdf")}), 0);
    EXPECT_THAT(readFile(scratch.path("d.txt")).simplified().toStdString(),
                AllOf(HasSubstr("Not checked"), HasSubstr("Sign on at Garage"), HasSubstr("Ford 12:00"),
                      HasSubstr("Duty 101 from Garage")));
}

} // namespace
} // namespace homeward::cli
