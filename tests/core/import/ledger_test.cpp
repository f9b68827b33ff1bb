#include "formats/text_file.h"
#include "import/sheets/trips.h"
#include "support/lines.h"
#include "support/scratch.h"
#include "text/time_words.h"

#include <gmock/gmock.h>

namespace homeward {
namespace {

using test::Dice;
using testing::HasSubstr;
using TextRows = QList<QStringList>;

TextRows turned(const TextRows& rows) {
    TextRows columns(rows.front().size());
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < columns.size(); ++column) {
            columns[column] << row.value(column);
        }
    }
    return columns;
}

/// Both directions, one under the other, in one of three layouts.
TextRows cleanSheet(Dice& dice) {
    const int layout = dice.between(0, 2);
    TextRows sheet;
    QStringList stops{"Alder", "Mill", "Brook"};
    for (int way = 0; way < 2; ++way, std::ranges::reverse(stops)) {
        TextRows table{layout == 0 ? QStringList{"Trip", "Departure", "Arrival"}
                                   : QStringList{layout == 1 ? "Trip" : "Stop"} + stops};
        Minutes time(dice.between(300, 400));
        for (int trip = dice.between(3, 6); trip > 0; --trip, time += Minutes(dice.between(70, 150))) {
            table << QStringList{QString::number(10 * table.size() + way), clockText(time),
                                 clockText(time + Minutes(25)), clockText(time + Minutes(55))};
            table.back().resize(table.front().size());
        }
        sheet << QStringList{stops.front() + " - " + stops.back()} << (layout == 2 ? turned(table) : table)
              << QStringList();
    }
    return sheet;
}

/// Adds a column, a note or a table, and gives the cells of its times, days and dates.
std::vector<Position> plant(TextRows& sheet, Dice& dice) {
    std::vector<Position> planted;
    const auto put = [&](int row, int column, const QString& text, bool counts = true) {
        sheet.resize(std::max<qsizetype>(sheet.size(), row + 1));
        sheet[row].resize(std::max<qsizetype>(sheet[row].size(), column + 1));
        sheet[row][column] = text;
        if (counts) {
            planted.push_back({row, column});
        }
    };
    const auto anyTime = [&] { return clockText(Minutes(dice.between(240, 1400))); };
    const int kind = dice.between(0, 2);
    const int end = static_cast<int>(sheet.size());
    const int right = static_cast<int>(sheet[1].size()) + dice.between(0, 1);
    if (kind == 0) {
        put(1, right, dice.pick(QStringList{"Sat", "Summer", "Extra", "Lisä", "Notes", ""}), false);
        for (int row = 2; !sheet[row].isEmpty(); ++row) {
            put(row, right, anyTime());
        }
    } else if (kind == 1) {
        const QString note = dice.pick(
            QStringList{"Not on Sundays", "Also at 23:15", "Valid until 31.08.2027", "Fridays only",
                        "then every 20 minutes", "School days", "6:05, 7:05, 8:05", "лише у суботу"});
        const int row = dice.between(0, end);
        put(row, static_cast<int>(sheet.value(row).size()) + dice.between(0, 1), note);
    } else {
        const bool isBelow = dice.oneIn(2);
        const int top = isBelow ? end : 1;
        const int left = isBelow ? 0 : right + 1;
        put(top, left, dice.pick(QStringList{"Dep", "Oak", ""}), false);
        put(top, left + 1, dice.pick(QStringList{"Arr", "Elm", ""}), false);
        for (int cell = 0; cell < 6; ++cell) {
            put(top + 1 + cell / 2, left + cell % 2, anyTime());
        }
    }
    return planted;
}

std::vector<Workbook> booksOf(const TextRows& rows) {
    Table table({"f"});
    for (int row = 0; row < rows.size(); ++row) {
        for (int column = 0; column < rows[row].size(); ++column) {
            table.set(row, column, Cell::ofText(rows[row][column]));
        }
    }
    return {{"f", {table}}};
}

TEST(Ledger, WhatIsPlantedInACleanSheetIsReadOrReported) {
    for (unsigned seed = 0; seed < 1500; ++seed) {
        Dice dice(seed);
        TextRows sheet = cleanSheet(dice);
        const Imported clean = readTrips(booksOf(sheet), findLayout(booksOf(sheet), {}), {}).imported;
        ASSERT_TRUE(clean.remarks.empty() && clean.errors.empty() && !clean.line().trips.back.isEmpty())
            << seed;

        const std::vector<Position> planted = plant(sheet, dice);
        const std::vector<Workbook> books = booksOf(sheet);
        const Layout layout = findLayout(books, {});
        const auto [line, ledger, doubts] = readTrips(books, layout, {});
        const bool isTold = !layout.doubts.empty() || !line.errors.empty() || !line.remarks.empty();
        QStringList text;
        std::ranges::transform(sheet, std::back_inserter(text),
                               [](const QStringList& row) { return row.join(';'); });
        SCOPED_TRACE(QString("seed %1\n%2").arg(seed).arg(text.join('\n')).toStdString());
        for (const Position cell : planted) {
            const Fate fate = ledger.at({}, cell).fate;
            ASSERT_GE(fate, Fate::Unread);
            ASSERT_TRUE(isTold || isUsed(fate) || fate == Fate::OtherStop);
        }
        ASSERT_TRUE(isTold || line.line().trips != clean.line().trips);
    }
}

TEST(Ledger, GivesEachCellItsFate) {
    const std::vector<Workbook> books{{"f",
                                       {readDelimited("Weekdays\nTrip,Alder,Mill,Brook,Layover,Sat\n1,6:00,7:"
                                                      "00,8:00,0:10,9:30\n2,,9:00,10:00,0:15,9:45\n"
                                                      "Weekdays",
                                                      {"f"})}}};
    const Ledger ledger = readTrips(books, findLayout(books, {}), {}).ledger;
    const auto fateOf = [&](const char* cell) {
        return ledger.at({}, {parseRange(cell)->top, parseRange(cell)->left}).fate;
    };
    using enum Fate;
    for (const auto& [cell, fate] : std::map<const char*, Fate>{{"A1", Days},
                                                                {"A3", Name},
                                                                {"B3", Departure},
                                                                {"C3", Call},
                                                                {"D3", Arrival},
                                                                {"E3", Length},
                                                                {"F2", Unread},
                                                                {"F3", Unread},
                                                                {"D4", ShortTrip},
                                                                {"A5", Repetition}}) {
        EXPECT_EQ(fateOf(cell), fate) << cell;
    }
}

TEST(Ledger, ManyWarningsOfOneKindDoNotHideAnother) {
    QString text = "Trip,Alder,Mill,Brook\n1,6:00,7:00,8:00\n";
    for (int trip = 2; trip < 190; ++trip) {
        text += QString("%1,9:00,10:00,\n").arg(trip);
    }
    const std::vector<Workbook> books{
        {"f", {readDelimited(text + "\nOn Sundays the last bus waits for the train", {"f"})}}};
    const Problems remarks = readTrips(books, findLayout(books, {}), {}).imported.remarks;
    ASSERT_EQ(remarks.size(), 6U);
    EXPECT_THAT(remarks.front().message.toStdString(), HasSubstr("On Sundays"));
    EXPECT_THAT(remarks.back().message.toStdString(), HasSubstr("184 more"));
}

TEST(Ledger, CellsThatArePointedAtAreReadAsTold) {
    const std::vector<Workbook> books{
        {"f", {readDelimited("x,6:00,y,\"9:00, 9:30\"\n7:00,,6:45,\n", {"f"})}}};
    const ImportOptions options{
        .days = Weekdays{2},
        .travelTime = Minutes(10),
        .pointed = {{{}, *parseRange("B1"), LineWay::Out, Weekdays{5}, parseRange("C2")},
                    {{}, *parseRange("C1:D1"), LineWay::Back}},
        .onlyPointed = true};
    const Imported line = readTrips(books, findLayout(books, options), options).imported;
    EXPECT_EQ(test::textsOf(line.line().trips.out) + test::textsOf(line.line().trips.back),
              (QStringList{"101 06:00 06:45 Sat", "201 09:00 09:10 Wed", "202 09:30 09:40 Wed"}));
    EXPECT_THAT(describe(line.remarks.at(0)).toStdString(), HasSubstr("Not read: the times in A2"));
}

TEST(Ledger, TwoRangesServeTwoFiles) {
    const test::Scratch scratch;
    const Imported line = importSheets({scratch.write("x.csv", "Dep,Arr\n6:00,7:00\n8:00,9:00"),
                                        scratch.write("y.csv", "Dep,Arr\n10:00,11:00\n12:00,13:00")},
                                       {.ranges = {*parseRange("A1:B2"), *parseRange("A3:B3")}});
    EXPECT_EQ(test::textsOf(line.line().trips.out) + test::textsOf(line.line().trips.back),
              (QStringList{"101 06:00 07:00", "201 12:00 13:00"}));
    EXPECT_TRUE(line.remarks.empty());
}

} // namespace
} // namespace homeward
