#include "project/edits.h"

#include <QCollator>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace homeward {
namespace {

void moveDays(ProjectLine& line, TripId trip, int days) {
    const auto move = [&](TripDay& named) {
        if (named.trip == trip && named.day) {
            named.day = wrapWeekday(*named.day + days);
        }
    };
    const auto moveBoth = [&](auto& pair) {
        move(pair.trips.a);
        move(pair.trips.b);
    };
    std::ranges::for_each(line.overrules.pins, moveBoth);
    std::ranges::for_each(line.overrules.bans, moveBoth);
    std::ranges::for_each(line.pairs, moveBoth);
    std::ranges::for_each(line.overrules.depotPins, move, &DepotPin::trip);
}

/// Gives by how many days the trip's listed days moved.
int shiftRow(TripRow& row, Minutes ahead, Minutes by) {
    const Minutes duration = durationBetween(*row.departs.value, *row.arrives.value, ahead);
    const Minutes moved = *row.departs.value + by;
    // A timetable that writes 25:10 goes on doing so.
    const bool keepsDay = !row.days.value || (*row.departs.value >= oneDay && moved >= Minutes(0) &&
                                              moved + duration < longestTime - oneDay);
    const int days = keepsDay && moved >= Minutes(0) ? 0 : dayOf(moved);
    const Minutes departs = moved - days * oneDay;
    row.retime(departs, writtenArrival(departs, duration, ahead), ahead);
    row.setCalendar(row.calendar().later(Days(days)));
    for (FeedId& each : row.feedIds) {
        each.calendar = each.calendar.later(Days(days));
    }
    return days;
}

/// A copy is another trip, which is not in the feed and has no bus or crew yet.
TripRow copyOfTrip(TripRow row, const QString& name) {
    row.name = name;
    row.feedIds.clear();
    row.block.clear();
    row.duties.clear();
    return row;
}

/// Gives names that no trip has yet: "108" after "107", "N3" after "N2".
class Namer {
public:
    explicit Namer(const Project& project) {
        for (const TripRow& row : project.allTrips()) {
            taken_ << row.name;
        }
    }

    QString after(const QString& name);

private:
    QSet<QString> taken_;
};

QString Namer::after(const QString& name) {
    static const QRegularExpression counted(R"(\A(.*?)(\d{1,9})\z)");
    const auto match = counted.match(name);
    const QString stem = match.hasMatch() ? match.captured(1) : name + ' ';
    for (int number = match.hasMatch() ? match.captured(2).toInt() + 1 : 2;; ++number) {
        if (QString next = stem + QString::number(number).rightJustified(match.capturedLength(2), '0');
            !taken_.contains(next)) {
            taken_ << next;
            return next;
        }
    }
}

} // namespace

int lastTripId(const Project& project) {
    TripId last{};
    for (const TripRow& row : project.allTrips()) {
        last = std::max(last, row.id);
    }
    for (const roster::Roster& stored : project.rosters) {
        const auto note = [&](const DatedRoundTrip& roundTrip) {
            last = std::max(last, std::ranges::max_element(roundTrip.legs, {}, &DatedLeg::trip)->trip);
        };
        std::ranges::for_each(stored.roundTrips, note);
        std::ranges::for_each(stored.carriedIn, note);
    }
    return static_cast<int>(last);
}

void insertTrips(Project& project, DirectionId where, qsizetype at, Timetable rows) {
    int lastId = lastTripId(project);
    for (TripRow& row : rows) {
        row.id = static_cast<TripId>(++lastId);
    }
    Timetable& trips = project.direction(where).trips;
    trips = trips.first(at) + rows + trips.sliced(at);
}

void appendBlankTrips(Project& project, DirectionId where, qsizetype count) {
    if (count <= 0) {
        return;
    }
    const Timetable& trips = project.direction(where).trips;
    Namer namer(project);
    QString name = trips.isEmpty() ? QString() : trips.back().name;
    if (name.isEmpty()) {
        name = madeUpName(where.from != project.line(where.line).out().from, trips.size() - 1);
    }
    Timetable blanks(count);
    for (TripRow& row : blanks) {
        row.name = name = namer.after(name);
    }
    insertTrips(project, where, trips.size(), blanks);
}

void duplicateTrips(Project& project, DirectionId where, const QList<qsizetype>& rows) {
    Namer namer(project);
    Timetable copies;
    for (const qsizetype row : rows) {
        const TripRow& trip = project.direction(where).trips.at(row);
        copies << copyOfTrip(trip, namer.after(trip.name));
    }
    insertTrips(project, where, rows.back() + 1, copies);
}

void removeTrips(Project& project, DirectionId where, const QList<qsizetype>& rows) {
    ProjectLine& line = project.line(where.line);
    Timetable& trips = project.direction(where).trips;
    QSet<TripId> removed;
    for (const qsizetype row : rows) {
        removed << trips.at(row).id;
        line.overrules.forget(trips.at(row).id);
        for (NamedDates& named : project.namedDates) {
            named.trips.erase(trips.at(row).id);
        }
    }
    trips.removeIf([&](const TripRow& row) { return removed.contains(row.id); });
    std::erase_if(line.pairs, [&](const NamedRoundTrip& pair) {
        return removed.contains(pair.trips.a.trip) || removed.contains(pair.trips.b.trip);
    });
}

void shiftTrip(Project& project, DirectionId where, qsizetype row, Minutes by) {
    TripRow& trip = project.direction(where).trips[row];
    if (trip.departs.value && trip.arrives.value) {
        moveDays(project.line(where.line), trip.id,
                 shiftRow(trip, project.ahead(project.direction(where)), by));
    }
}

int repeatTrip(Project& project, DirectionId where, qsizetype row, Minutes every, Minutes until) {
    const TripRow first = project.direction(where).trips.at(row);
    if (!first.departs.value || !first.arrives.value || every <= Minutes(0)) {
        return 0;
    }
    const Minutes ahead = project.ahead(project.direction(where));
    Namer namer(project);
    Timetable copies;
    for (Minutes by = every; by <= wrap(until - *first.departs.value, oneDay); by += every) {
        TripRow copy = copyOfTrip(first, namer.after(copies.isEmpty() ? first.name : copies.back().name));
        shiftRow(copy, ahead, by);
        copies << copy;
    }
    insertTrips(project, where, row + 1, copies);
    return static_cast<int>(copies.size());
}

Timetable sortedTrips(Timetable trips, TripField field, Qt::SortOrder order) {
    QCollator collator;
    collator.setNumericMode(true);
    const auto isBefore = [&](const TripRow& x, const TripRow& y) {
        const auto firstDay = [](const TripRow& row) {
            int day = 0;
            while (day < daysInWeek && row.days.value && !row.days.value->has(day)) {
                ++day;
            }
            return std::pair(day, row.days.value);
        };
        switch (field) {
        case TripField::Name: return collator.compare(x.name, y.name) < 0;
        case TripField::Departs: return x.departs.value < y.departs.value;
        case TripField::Arrives: return x.arrives.value < y.arrives.value;
        case TripField::Breaks: return x.breaks.value < y.breaks.value;
        case TripField::Route:
        case TripField::Block:
        case TripField::Duty: return collator.compare(fieldKey(x, field), fieldKey(y, field)) < 0;
        case TripField::Calls:
        case TripField::FirstDate:
        case TripField::LastDate:
        case TripField::ExceptDates:
        case TripField::ExtraDates: return fieldKey(x, field) < fieldKey(y, field);
        case TripField::Days: break;
        }
        return firstDay(x) < firstDay(y);
    };
    std::ranges::stable_sort(trips, [&](const TripRow& x, const TripRow& y) {
        return order == Qt::AscendingOrder ? isBefore(x, y) : isBefore(y, x);
    });
    std::ranges::stable_partition(
        trips, [&](const TripRow& row) { return row.departs.value && row.arrives.value && row.days.value; });
    return trips;
}

void sortTrips(Project& project, DirectionId where, TripField field, Qt::SortOrder order) {
    project.direction(where).trips = sortedTrips(project.direction(where).trips, field, order);
}

} // namespace homeward
