#include "import/sheets/trips.h"
#include "measure.h"
#include "support/lines.h"
#include "support/scratch.h"
#include "text/limits.h"
#include "text/time_words.h"

namespace homeward::test {
namespace {

enum class Kind { TripsInRows, TripsInColumns, LongList, Calls, Words, Numbers };

constexpr int stops = 100;

QString stopName(int stop) {
    return "Village green " + QString::number(stop);
}

QString timeAt(int trip, int stop) {
    return clockText(Minutes(240 + trip % 900 + 2 * stop));
}

/// Half of the trips run each way, where there are trips.
QString cellOf(Kind kind, int row, int column, int rows, Dice& dice) {
    switch (kind) {
    case Kind::TripsInRows:
        return row == 0 ? stopName(column) : timeAt(row, 2 * row < rows ? column : stops - column);
    case Kind::TripsInColumns:
        return column == 0 ? stopName(row) : timeAt(column, column < 500 ? row / 10 : stops - row / 10);
    case Kind::LongList:
        return (row == 0 ? QStringList{"From", "To", "Departure", "Arrival"}
                         : QStringList{row % 2 == 0 ? "Alder" : "Brook", row % 2 == 0 ? "Brook" : "Alder",
                                       timeAt(row, 0), timeAt(row, 30)})[column];
    case Kind::Calls: {
        const int trip = (row - 1) / stops;
        const int call = (row - 1) % stops;
        return (row == 0
                    ? QStringList{"Trip", "Stop", "Arrival", "Departure"}
                    : QStringList{QString::number(trip), stopName(trip % 2 == 0 ? call : stops - 1 - call),
                                  timeAt(7 * trip, call), timeAt(7 * trip, call)})[column];
    }
    case Kind::Words: return "some " + columnLetters(dice.between(0, 400'000)).toLower() + " words of prose";
    case Kind::Numbers: return QString::number(dice.between(0, 99'999) / 100.0);
    }
    return {};
}

QByteArray sheetOf(Kind kind, int cells) {
    const int columns = kind == Kind::TripsInColumns                    ? 1000
                        : kind == Kind::LongList || kind == Kind::Calls ? 4
                                                                        : stops;
    Dice dice(4);
    QByteArray text;
    for (int cell = 0; cell < cells; ++cell) {
        text += cellOf(kind, cell / columns, cell % columns, cells / columns, dice).toUtf8() +
                (cell % columns == columns - 1 ? '\n' : ',');
    }
    return text;
}

/// A sheet at the limit is read or refused, and so is one of a tenth of its size.
void importSheet(benchmark::State& state, Kind kind) {
    const Scratch scratch;
    const QString large = scratch.write("large.csv", sheetOf(kind, limits::cells));
    const QString small = scratch.write("small.csv", sheetOf(kind, limits::cells / 10));
    const auto import = [&](const QString& path) {
        const bool isRead = refusalOf([&] { importSheets({path}, {.days = Weekdays{0}}); }) == "not refused";
        require(isRead == (kind == Kind::TripsInRows || kind == Kind::TripsInColumns || kind == Kind::Calls),
                "the sheet was misjudged");
    };
    countPeakMemory(state, [&] {
        for ([[maybe_unused]] auto round : state) {
            const double seconds = secondsOf([&] { import(large); });
            state.SetIterationTime(seconds);
            state.counters["times_a_tenth"] = seconds / secondsOf([&] { import(small); });
        }
    });
}

BENCHMARK_CAPTURE(importSheet, tripsInRows, Kind::TripsInRows)->UseManualTime()->Iterations(1);
BENCHMARK_CAPTURE(importSheet, tripsInColumns, Kind::TripsInColumns)->UseManualTime()->Iterations(1);
BENCHMARK_CAPTURE(importSheet, longList, Kind::LongList)->UseManualTime()->Iterations(1);
BENCHMARK_CAPTURE(importSheet, calls, Kind::Calls)->UseManualTime()->Iterations(1);
BENCHMARK_CAPTURE(importSheet, words, Kind::Words)->UseManualTime()->Iterations(1);
BENCHMARK_CAPTURE(importSheet, numbers, Kind::Numbers)->UseManualTime()->Iterations(1);

} // namespace
} // namespace homeward::test
