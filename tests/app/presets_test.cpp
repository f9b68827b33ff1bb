#include "cli_fixture.h"
#include "formats/files.h"

namespace homeward::cli {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class Presets : public Cli {
protected:
    void writeTrips(const QByteArray& out, const QByteArray& back) {
        scratch.write("out.csv", "trip,departure,arrival,days,breaks,calls\n" + out);
        scratch.write("back.csv", "trip,departure,arrival,days,breaks,calls\n" + back);
    }

    Answer roster(const QString& flags) {
        return call("roster @@ --zone-a UTC --depot A --start 2027-02-01 --days 2 " + flags);
    }

    static std::string oneLine(const std::string& text) {
        return QString::fromStdString(text).simplified().toStdString();
    }

    /// As release 0.2 would have stored the roster that `flags` make, had it been given `rules`.
    void storeInFormat2(const QString& flags, const QJsonObject& rules) {
        ASSERT_EQ(roster(flags + " --output @made.homeward").status, 0);
        QJsonObject root = QJsonDocument::fromJson(
                               QByteArray::fromStdString(call("convert @made.homeward --format json").out))
                               .object();
        QJsonObject stored = root["rosters"][0].toObject();
        QJsonObject changed = root["rules"].toObject();
        for (const QString& key : rules.keys()) {
            changed[key] = rules[key];
        }
        for (const char* newer : {"night_ends", "day_breaks", "max_eight_day_duty", "max_start_change"}) {
            changed.remove(newer);
        }
        root["rules"] = changed;
        changed.remove("preset");
        stored["rules"] = changed;
        root["rosters"] = QJsonArray{stored};
        root["format_version"] = 2;
        scratch.write("old.homeward", QJsonDocument(root).toJson());
    }
};

TEST_F(Presets, ATripNeedsAsManyBreaksAsItsDrivingDoes) {
    writeTrips("1,07:00,17:45,Mon,0:45\n", "2,07:00,18:30,Tue,1:30\n");
    const Answer answer = roster("--rules eu --extended-days 2");
    EXPECT_THAT(oneLine(answer.errors), AllOf(HasSubstr("needs 2 breaks"), Not(HasSubstr("Trip 2")),
                                              Not(HasSubstr("second driver"))));
    EXPECT_THAT(oneLine(answer.out), HasSubstr("only if 1 trip gets a break on the way that the timetable "
                                               "does not list. That is 1 (07:00 A → B)."));
    EXPECT_THAT(oneLine(roster("--rules eu").errors), HasSubstr("second driver"));
}

TEST_F(Presets, ABreakIsPrintedWhereItLiesAndStaysInTheProject) {
    writeTrips("1,07:00,15:00,Mon,0:45 at Midford,Midford 11:00\n", "2,07:00,15:00,Tue,08:00-08:45\n");
    EXPECT_THAT(oneLine(roster("--rules eu --output @p.homeward").errors),
                AllOf(HasSubstr("6 h 15 of driving without a full break"), Not(HasSubstr("Trip 1"))));
    const Answer stored = call("roster @p.homeward --start 2027-02-01 --days 2");
    EXPECT_THAT(stored.out, AllOf(HasSubstr("break 11:00–11:45 at Midford"), HasSubstr("break 08:00–08:45")));
    EXPECT_THAT(stored.errors, Not(HasSubstr("out of date")));
}

TEST_F(Presets, AllowancesOfAnotherLawAreNamedAndIgnored) {
    const Answer answer = roster("--rules gb-domestic --split-breaks --extended-days 2 --reduced-rests 3");
    EXPECT_EQ(answer.status, 0);
    EXPECT_THAT(oneLine(answer.errors), HasSubstr("does not allow it: Split breaks; Extended days 2."));
    EXPECT_THAT(oneLine(answer.out), HasSubstr("Checked against: GB domestic; Reduced rests 3."));
}

TEST_F(Presets, ALawThatIsLoosenedGetsAWarning) {
    EXPECT_THAT(
        oneLine(
            roster("--rules ua --rest 10:59 --max-driving 9:01 --max-shift 12:00 --night-ends 05:00").errors),
        HasSubstr(": Rest between shifts 10:59; Driving in a shift 9:01; The night ends at 05:00."));
    EXPECT_THAT(roster("--rules eu-working-time --rest 12:00 --night-starts 01:00").errors,
                Not(HasSubstr("looser")));
}

TEST_F(Presets, EachRosterSaysWhomItsLawBindsAndWhatIsNotChecked) {
    EXPECT_THAT(oneLine(roster("--rules eu").out),
                AllOf(HasSubstr("over 50 km"),
                      testing::ContainsRegex("Not checked: .*average week 48:00.*night work 10:00")));
    EXPECT_THAT(oneLine(roster("--rules gb-domestic --max-shift 12:00").out),
                AllOf(HasSubstr("up to 50 km"), HasSubstr("Not checked: the law on working time")));
    EXPECT_THAT(oneLine(roster("--rules ua").out),
                AllOf(HasSubstr("Order 340"), Not(HasSubstr("night work"))));
}

TEST_F(Presets, AStoredRosterListsWhatACorrectedRuleFaults) {
    writeTrips("1,05:00,07:00,Mon\n3,17:00,19:00,Mon\n", "2,08:00,10:00,Mon\n4,20:00,22:00,Mon\n");
    storeInFormat2(
        "--rules gb-domestic --max-shift 17:00",
        {{"max_shift", "16:00"}, {"reduced_rests", 3}, {"reduced_rest", "9:00"}, {"split_breaks", true}});
    const Answer day = call("roster @old.homeward --start 2027-02-01 --days 2 --format json");
    EXPECT_EQ(day["crews"].toArray().size(), 1);
    EXPECT_EQ(day["breaches"][0]["rule"].toString(), "max_shift");
    EXPECT_EQ(day["breaches"][0]["shortfall"].toInt(), 60);

    writeTrips("1,06:00,10:00,Mon\n3,01:45,05:45,Tue\n", "2,10:45,14:45,Mon\n4,06:30,10:30,Tue\n");
    storeInFormat2("--rules eu-working-time --max-night-work none", {{"max_night_work", "10:00"}});
    const Answer night = call("roster @old.homeward --start 2027-02-01 --days 2 --format json");
    EXPECT_EQ(night["breaches"][0]["rule"].toString(), "max_night_work");
    EXPECT_EQ(night["breaches"][0]["shortfall"].toInt(), 120);
    EXPECT_FALSE(night["rules"]["day_breaks"].toBool(true));
    EXPECT_THAT(oneLine(night.errors),
                AllOf(HasSubstr("does not check: Breaks in a working day"), Not(HasSubstr("out of date"))));
}

} // namespace
} // namespace homeward::cli
