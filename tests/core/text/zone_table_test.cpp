#include "text/dates.h"
#include "text/zone_table.h"

#include <gtest/gtest.h>

namespace homeward {
namespace {

TEST(ZoneTable, GivesTheOffsetsAndTheMomentsOfTheirChanges) {
    const ZoneTable table(
        "\nTZ=\"Made/Up\"\n-\t-\t-0330\tNST\n2027-03-14\t03\t-0230\tNDT\t1\n2027-11-07\t01\t-0330\tNST\n"
        "\nTZ=\"Made/Flat\"\n-\t-\t+0545\n");
    const auto at = [](const char* text) { return fromQDateTime(QDateTime::fromString(text, Qt::ISODate)); };
    const Zone summer = table.over("Made/Up", {at("2027-06-01T00:00Z"), at("2027-12-01T00:00Z")});
    EXPECT_EQ(summer.firstOffset, Minutes(-150));
    EXPECT_EQ(summer.changes, (std::vector<Zone::Change>{{at("2027-11-07T04:30Z"), Minutes(-210)}}));
    EXPECT_EQ(table.over("Made/Flat", {at("2027-06-01T00:00Z"), at("2027-12-01T00:00Z")}).firstOffset,
              Minutes(345));
    EXPECT_EQ(table.names(), (QByteArrayList{"Made/Flat", "Made/Up"}));
}

} // namespace
} // namespace homeward
