#include "project/date_edits.h"
#include "project/edits.h"
#include "project/import_edits.h"
#include "support/lines.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

class DetailEdits : public testing::Test {
protected:
    void SetUp() override {
        TripRow& trip = project.direction(out).trips[0];
        setField(trip, TripField::Route, "X7");
        setField(trip, TripField::Calls, "Mill 23:00");
        setField(trip, TripField::Block, "B4");
        setField(trip, TripField::Duty, "12; 31");
    }

    QStringList details() const {
        QStringList texts;
        for (const TripRow& row : project.direction(out).trips) {
            texts << QStringList{row.route, fieldKey(row, TripField::Calls), row.block, row.duties.join('+')}
                         .join('|');
        }
        return texts;
    }

    Project project = test::projectOf({"1 22:00 00:00"}, {"2 9:00 11:00"});
    DirectionId out = test::wayFrom(project, Terminal::A);
};

TEST_F(DetailEdits, CallsMoveWithATripAndCopiesHaveNoBlockOrDuty) {
    shiftTrip(project, out, 0, Minutes(30));
    repeatTrip(project, out, 0, Minutes(120), Minutes(30));
    duplicateTrips(project, out, {0});
    EXPECT_EQ(details(), (QStringList{"X7|Mill 23:30|B4|12+31", "X7|Mill 23:30||", "X7|Mill 01:30||"}));
}

TEST_F(DetailEdits, ARetimedRunKeepsItsBlockAndItsCallsWithinItsTimes) {
    const Date date(std::chrono::year(2027) / 2 / 1);
    retimeRun(project, project.direction(out).trips[0].id, date, std::chrono::hours(6),
              std::chrono::hours(7));
    EXPECT_EQ(details(), (QStringList{"X7|Mill 06:30|B4|12+31", "X7|Mill 23:00|B4|12+31"}));
}

TEST(ImportEdits, ATripKeepsItsLengthWhereTheProjectComparesZonesOnAnotherDate) {
    Project project = test::projectOf({"1 6:00 7:00"}, {"2 9:00 10:00"});
    project.date = {2027, 1, 11};
    Imported imported = test::importedOf(test::projectOf({"3 6:00 9:00"}, {}));
    imported.renameEnds({"Reykjavik", "London"});
    imported.places = {{.name = "Reykjavik", .zone = "UTC"}, {.name = "London", .zone = "Europe/London"}};
    imported.date = {2027, 7, 1};
    takeImport(project, imported);
    EXPECT_EQ(test::textsOf(project.lines.back().out().trips), QStringList{"3 06:00 08:00"});
}

} // namespace
} // namespace homeward
