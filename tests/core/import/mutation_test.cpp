#include "fuzz/targets.h"
#include "support/lines.h"
#include "support/scratch.h"

#include <gtest/gtest.h>

namespace homeward::test {
namespace {

QByteArray mutated(QByteArray bytes, Dice& dice) {
    const QByteArrayList insertions{"\"", "\n", ",", "-",    "99999999999", "2147483647",
                                    "0",  "<",  "]", "\xFF", "1e308"};
    for (int changes = dice.between(1, 3); changes > 0; --changes) {
        const int at = dice.between(0, static_cast<int>(bytes.size()));
        bytes.replace(at, dice.between(0, 2),
                      dice.oneIn(3) ? bytes.mid(dice.between(0, at), 20) : dice.pick(insertions));
    }
    return bytes;
}

/// A seeded taste of scripts/fuzz, which the sanitizers judge as well.
TEST(Parsers, ReadTheirSeedsAndAtWorstRefuseTheirMutants) {
    Dice dice(9);
    for (const FuzzTarget& target : fuzzTargets()) {
        EXPECT_EQ(refusalOf([&] { target.read(target.seeds.front()); }), "not refused") << target.name;
        const QByteArrayList seeds = target.seeds + target.madeSeeds();
        for (int round = 0; round < 200; ++round) {
            const QByteArray bytes = mutated(dice.pick(seeds), dice);
            EXPECT_NO_THROW(refusalOf([&] { target.read(bytes); }))
                << target.name << ": " << bytes.left(500).toStdString();
        }
    }
}

} // namespace
} // namespace homeward::test
