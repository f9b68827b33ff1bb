#include "project/trip_row.h"
#include "support/scratch.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using namespace std::chrono_literals;

TripRow nightCoachWith(const QString& breaks) {
    TripRow row;
    setField(row, TripField::Departs, "20:00");
    setField(row, TripField::Arrives, "07:00");
    setField(row, TripField::Calls, "Stoke in Teignhead 22:00; Умань 02:00; Gate 12 04:00");
    setField(row, TripField::Breaks, breaks);
    return row;
}

TEST(TripBreaks, HaveATimeOrACallHoweverTheyAreTyped) {
    const std::vector<PlacedBreak> expected{{230min, 30min}, {6h, 45min, "Умань"}};
    for (const char* typed : {"0:30 at 23:50; 0:45 at Умань", "45 min @ умань;23:50-00:20;",
                              "30 о 23:50; Умань 0:45", "23:50 – 00:20; 45 at 2:00"}) {
        const TripRow row = nightCoachWith(typed);
        EXPECT_EQ(row.breaks.value, 75min) << typed;
        EXPECT_TRUE(row.placedBreaks({}) == expected) << typed;
        EXPECT_TRUE(nightCoachWith(fieldKey(row, TripField::Breaks)) == row) << typed;
    }
    for (const char* typed : {"Stoke in Teignhead 0:20", "20 at Stoke in Teignhead", "Gate 12 0:20"}) {
        EXPECT_EQ(nightCoachWith(typed).placedBreaks({}).at(0).length, 20min) << typed;
    }
}

TEST(TripBreaks, InErrorAreNamedAndKept) {
    for (const auto& [typed, error] :
         {std::pair("0:45 at Dale", "no call at \"Dale\""),
          std::pair("0:45 at 06:15", "\"0:45 at 06:15\" is not between"),
          std::pair("0:45 at 20:00", "is not between"), std::pair("0:45 at 01:30; 0:15 at Умань", "overlap"),
          std::pair("0:15; 0:30", "is not a length of breaks")}) {
        const TripRow row = nightCoachWith(typed);
        EXPECT_THAT(fieldError(row, TripField::Breaks).toStdString(), testing::HasSubstr(error));
        EXPECT_EQ(fieldKey(row, TripField::Breaks), typed);
    }
}

TEST(TripBreaks, MoveWithATripThatIsRetimed) {
    TripRow row = nightCoachWith("0:30 at 23:50; 0:45 at Умань");
    const std::vector<PlacedBreak> before = row.placedBreaks({});
    row.retime(21h, 8h, {});
    EXPECT_EQ(fieldKey(row, TripField::Breaks), "0:30 at 00:50; 0:45 at Умань");
    EXPECT_TRUE(row.placedBreaks({}) == before);
}

} // namespace
} // namespace homeward
