// What the command line makes of the seam between two rosters, and of the days before the first.

#include "cli_fixture.h"

namespace homeward::cli {
namespace {

using testing::HasSubstr;
using testing::Not;

/// A crew leaves A each evening, sleeps in B, and drives home the next morning.
class Overnight : public Cli {
protected:
    void SetUp() override {
        scratch.write("out.csv", "trip,departure,arrival\n1,18:00,23:00\n");
        scratch.write("back.csv", "trip,departure,arrival\n2,11:00,16:00\n");
        scratch.write("crews.csv", "name,depot\nNorth,A\nSouth,A\nEast,A\nWest,A\nFar,B\n");
        ASSERT_EQ(call("roster @@ --depot A --zone-a UTC --crews @crews.csv --start 2027-01-29 --days 3 "
                       "--output @p.homeward")
                      .status,
                  0);
        ASSERT_EQ(call("roster @p.homeward --start 2027-02-01 --days 3 --output @p.homeward").status, 0);
    }

    /// "North drive" for each leg that departs then, in the stored days around the seam.
    QStringList legsAt(const QString& departs) {
        const Answer stored = call("roster @p.homeward --start 2027-01-29 --days 6 --format json");
        EXPECT_THAT(stored.errors, Not(HasSubstr("out of date")));
        QStringList found;
        for (const QJsonValue crew : stored["crews"].toArray()) {
            for (const QJsonValue roundTrip : crew["round_trips"].toArray()) {
                for (const QJsonValue leg : roundTrip["legs"].toArray()) {
                    if (leg["departs"].toString().startsWith(departs)) {
                        found << crew["name"].toString() + ' ' + leg["kind"].toString();
                    }
                }
            }
        }
        return found;
    }

    QString crewAway() { return legsAt("2027-01-31T18:00").value(0).section(' ', 0, 0); }
    Answer repair(const QString& news) {
        return call("repair @p.homeward --from 2027-02-01 --output @p.homeward " + news);
    }
};

TEST_F(Overnight, ACrewOfLastMonthWhoseTripHomeIsCancelledRidesTheNext) {
    const QString away = crewAway();
    EXPECT_THAT(repair("--cancel 2=2027-02-01").out, HasSubstr("Sun 31 Jan, 1+(2)"));
    EXPECT_TRUE(legsAt("2027-02-01T11:00").isEmpty());
    EXPECT_EQ(crewAway(), away);
    EXPECT_TRUE(legsAt("2027-02-02T11:00").contains(away + " ride"));
}

TEST_F(Overnight, ACrewOfLastMonthFollowsItsRetimedTripHome) {
    const QString away = crewAway();
    repair("--retime 2=+20");
    EXPECT_EQ(legsAt("2027-02-01T11:"), QStringList{away + " drive"});
    EXPECT_EQ(legsAt("2027-02-01T11:20").size(), 1);
    EXPECT_EQ(legsAt("2027-01-31T11:00").size(), 1);
}

TEST_F(Overnight, ACrewThatFallsIllAwayRidesHomeAndItsTripIsListed) {
    const QString away = crewAway();
    const Answer answer = repair("--format json --sick " + away + "=2027-02-01..2027-02-02");
    EXPECT_EQ(legsAt("2027-02-01T11:00"), QStringList{away + " ride"});
    // Nobody else can be in B by then.
    EXPECT_EQ(answer["uncovered"][0]["legs"][0]["departs"].toString(), "2027-02-01T11:00:00+00:00");
    EXPECT_TRUE(answer["breaches"].toArray().isEmpty());
}

TEST_F(Overnight, ANewListOfCrewsErasesNoIllness) {
    repair("--sick North=2027-02-02..2027-02-03");
    call("repair @p.homeward --from 2027-02-03 --crews @crews.csv --output @p.homeward");
    const QJsonValue illness = call("convert @p.homeward --format json")["crews"][0]["absences"][0];
    EXPECT_EQ(illness["first"].toString() + illness["last"].toString(), "2027-02-022027-02-03");
    EXPECT_TRUE(illness["sick"].toBool());
}

TEST_F(Overnight, AnyDatesAreReadFromWhatIsStoredAndOnlyMissingDaysAreMade) {
    const auto hoursOn = [&](const QString& dates, const QString& day) {
        return QString::fromStdString(call("roster @p.homeward --payroll --format csv " + dates).out)
            .split('\n')
            .filter(day);
    };
    ASSERT_FALSE(hoursOn("--start 2027-02-01", "2027-02-02").isEmpty());
    EXPECT_EQ(hoursOn("--start 2027-02-02 --days 1", "2027-02-02"),
              hoursOn("--start 2027-02-01", "2027-02-02"));
    EXPECT_EQ(hoursOn("--start 2027-01-31 --days 3", "2027-02-02"),
              hoursOn("--start 2027-02-01", "2027-02-02"));

    const QStringList before = legsAt("2027-02-0");
    EXPECT_THAT(call("roster @p.homeward --start 2027-02-02 --days 4 --output @p.homeward").errors,
                HasSubstr("no roster from 2027-02-04 to 2027-02-05"));
    EXPECT_EQ(legsAt("2027-02-0"), before);
}

TEST_F(Overnight, TheFirstMorningHasNoCrewUntilOneIsNamed) {
    const QString first = "roster @p.homeward --start 2027-01-29";
    EXPECT_THAT(call(first).out, HasSubstr("No crew is named for 1 run"));
    EXPECT_THAT(call("repair @p.homeward --from 2027-01-29").out, Not(HasSubstr("Everything is covered")));
    EXPECT_THAT(call("repair @p.homeward --from 2027-01-29 --carried 9=West").errors,
                HasSubstr("with one of 2 (#2)"));

    EXPECT_THAT(call("repair @p.homeward --from 2027-01-29 --carried 2=West --output @p.homeward").out,
                HasSubstr("Everything is covered"));
    const Answer named = call(first + " --format json");
    EXPECT_EQ(named["carried_in"][0]["crew"].toString(), "West");
    EXPECT_TRUE(named["breaches"].toArray().isEmpty());
    EXPECT_FALSE(legsAt("2027-01-29T18:00").contains("West drive"));
}

TEST_F(Cli, AMonthThatLengthensAShiftOfTheLastSaysWhomToTell) {
    scratch.write("out.csv", "trip,departure,arrival,days\n1,20:00,21:00,Sun\n3,00:30,01:30,Mon\n");
    scratch.write("back.csv", "trip,departure,arrival,days\n2,22:00,23:00,Sun\n4,02:30,03:30,Mon\n");
    scratch.write("crews.csv", "name,depot\nNorth,A\n");
    call("roster @@ --rules gb-domestic --zone-a UTC --crews @crews.csv --start 2027-01-31 --days 1 --output "
         "@p.homeward");
    EXPECT_THAT(
        call("roster @p.homeward --start 2027-02-01 --days 1 --output @p.homeward").errors,
        testing::AllOf(HasSubstr("Tell North: Mon 1 Feb"), HasSubstr("shift Sun 31 Jan 20:00–03:30")));
    EXPECT_EQ(call("convert @p.homeward --format json")["rosters"][1]["had"].toArray().size(), 1);
}

TEST_F(Cli, ARetimedTripOfAFeedIsShownWithoutItsOldTime) {
    scratch.write("out.csv", "trip,departure,arrival\n1 06:30,06:30,08:00\n");
    scratch.write("back.csv", "trip,departure,arrival\n1 09:00,09:00,10:30\n");
    call("roster @@ --zone-a UTC --start 2027-02-01 --days 1 --output @p.homeward");
    call("repair @p.homeward --from 2027-02-01 --retime #1=+5 --output @p.homeward");
    const QString stored = "roster @p.homeward --start 2027-02-01";
    EXPECT_THAT(call(stored).out, testing::AllOf(HasSubstr("1 06:35"), Not(HasSubstr("06:30"))));
    EXPECT_THAT(call(stored + " --format json").out, HasSubstr("\"trip\": \"1 06:30\""));
}

} // namespace
} // namespace homeward::cli
