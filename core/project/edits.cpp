#include "project/edits.h"

#include "project/company_edits.h"

#include <QCollator>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <map>

namespace homeward {
namespace {

void moveDays(Project& project, TripId trip, int days) {
    const auto move = [&](TripDay& named) {
        if (named.trip == trip && named.day) {
            named.day = wrapWeekday(*named.day + days);
        }
    };
    const auto moveBoth = [&](auto& pair) {
        move(pair.trips.a);
        move(pair.trips.b);
    };
    std::ranges::for_each(project.line().overrules.pins, moveBoth);
    std::ranges::for_each(project.line().overrules.bans, moveBoth);
    std::ranges::for_each(project.line().pairs, moveBoth);
    std::ranges::for_each(project.line().overrules.depotPins, move, &DepotPin::trip);
}

/// Gives by how many days the trip's listed days moved.
int shiftRow(TripRow& row, Terminal from, Minutes bAhead, Minutes by) {
    const Minutes duration = tripDuration(*row.departs.value, *row.arrives.value, from, bAhead);
    const Minutes moved = *row.departs.value + by;
    // A timetable that writes 25:10 goes on doing so.
    const bool keepsDay = !row.days.value || (*row.departs.value >= oneDay && moved >= Minutes(0) &&
                                              moved + duration < longestTime - oneDay);
    const int days = keepsDay && moved >= Minutes(0) ? 0 : dayOf(moved);
    row.departs = {moved - days * oneDay};
    row.arrives = {arrivalAfter(*row.departs.value, duration, from, bAhead)};
    row.setCalendar(row.calendar().later(Days(days)));
    for (FeedId& each : row.feedIds) {
        each.calendar = each.calendar.later(Days(days));
    }
    return days;
}

/// A roster may still name trips that are gone.
int lastIdIn(const Project& project) {
    TripId last{};
    for (const ProjectLine& line : project.lines) {
        for (const TripRow& row : line.trips.a + line.trips.b) {
            last = std::max(last, row.id);
        }
    }
    for (const roster::Roster& stored : project.rosters) {
        const auto note = [&](const DatedRoundTrip& roundTrip) {
            last = std::max(last, std::ranges::max(roundTrip.legs, {}, &DatedLeg::trip).trip);
        };
        std::ranges::for_each(stored.roundTrips, note);
        std::ranges::for_each(stored.carriedIn, note);
    }
    return static_cast<int>(last);
}

/// Gives the ids that were passed on. Times come before names, which may be mere row numbers.
QSet<TripId> inheritIds(Timetable& trips, const Timetable& old) {
    QSet<TripId> inherited;
    for (const auto& [byName, byTime] : {std::pair(true, true), {false, true}, {true, false}}) {
        const auto keyOf = [byName = byName, byTime = byTime](const TripRow& row) {
            return std::tuple(byName ? row.name : QString(), byTime ? row.departs.value : std::nullopt,
                              byTime ? row.days.value : std::nullopt);
        };
        std::multimap<decltype(keyOf(TripRow())), TripId> free;
        for (const TripRow& row : old) {
            if (!inherited.contains(row.id)) {
                free.emplace(keyOf(row), row.id);
            }
        }
        for (TripRow& row : trips) {
            const auto [same, end] = free.equal_range(keyOf(row));
            if (same != end && !inherited.contains(row.id)) {
                row.id = free.extract(same).mapped();
                inherited << row.id;
            }
        }
    }
    return inherited;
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

void insertTrips(Project& project, Terminal from, qsizetype at, Timetable rows) {
    int lastId = lastIdIn(project);
    for (TripRow& row : rows) {
        row.id = static_cast<TripId>(++lastId);
    }
    project.line().trips[from] =
        project.line().trips[from].first(at) + rows + project.line().trips[from].sliced(at);
}

void appendBlankTrips(Project& project, Terminal from, qsizetype count) {
    if (count <= 0) {
        return;
    }
    const Timetable& trips = project.line().trips[from];
    Namer namer(project);
    QString name = trips.isEmpty() || trips.back().name.isEmpty()
                       ? madeUpName(from == Terminal::B, trips.size() - 1)
                       : trips.back().name;
    Timetable blanks(count);
    for (TripRow& row : blanks) {
        row.name = name = namer.after(name);
    }
    insertTrips(project, from, trips.size(), blanks);
}

void duplicateTrips(Project& project, Terminal from, const QList<qsizetype>& rows) {
    Namer namer(project);
    Timetable copies;
    for (const qsizetype row : rows) {
        copies << project.line().trips[from].at(row);
        copies.back().name = namer.after(copies.back().name);
        copies.back().feedIds.clear();
    }
    insertTrips(project, from, rows.back() + 1, copies);
}

void removeTrips(Project& project, Terminal from, const QList<qsizetype>& rows) {
    QSet<TripId> removed;
    for (const qsizetype row : rows) {
        removed << project.line().trips[from].at(row).id;
        project.line().overrules.forget(project.line().trips[from].at(row).id);
    }
    project.line().trips[from].removeIf([&](const TripRow& row) { return removed.contains(row.id); });
    std::erase_if(project.line().pairs,
                  [&](const NamedRoundTrip& pair) { return removed.contains(pair.trips[from].trip); });
}

void replaceLine(Project& project, const Imported& imported) {
    int lastId = lastIdIn(project);
    for (const Terminal from : terminals) {
        Timetable trips = imported.trips[from];
        if (trips.isEmpty()) {
            continue;
        }
        for (TripRow& row : trips) {
            row.id = static_cast<TripId>(++lastId);
        }
        const QSet<TripId> kept = inheritIds(trips, project.line().trips[from]);
        QList<qsizetype> gone;
        for (qsizetype row = 0; row < project.line().trips[from].size(); ++row) {
            if (!kept.contains(project.line().trips[from].at(row).id)) {
                gone << row;
            }
        }
        removeTrips(project, from, gone);
        project.line().trips[from] = trips;
    }
    for (const Terminal terminal : terminals) {
        project.line().names[terminal] =
            imported.names[terminal].isEmpty() ? project.line().names[terminal] : imported.names[terminal];
    }
    if (project.company) {
        notePlaces(project);
        return;
    }
    if (imported.feed || (!imported.trips.a.isEmpty() && !imported.trips.b.isEmpty())) {
        project.feed = imported.feed;
    }
    project.zones = imported.zones == Project().zones ? project.zones : imported.zones;
    project.date = imported.date.isValid() ? imported.date : project.date;
    project.week = imported.date;
}

void addToLine(Project& project, const Imported& imported) {
    const bool isUnnamed = project.line().names == ProjectLine().names && !project.company;
    const bool hasNoZone = project.zones == Project().zones && !project.company;
    for (const Terminal from : terminals) {
        if (isUnnamed && !imported.names[from].isEmpty()) {
            project.line().names[from] = imported.names[from];
        }
        if (hasNoZone) {
            project.zones[from] = imported.zones[from];
        }
        insertTrips(project, from, project.line().trips[from].size(), imported.trips[from]);
    }
    project.feed = project.feed ? project.feed : imported.feed;
    if (hasNoZone && imported.date.isValid()) {
        project.date = imported.date;
    }
    project.week = project.week.isValid() ? project.week : imported.date;
}

void shiftTrip(Project& project, Terminal from, qsizetype row, Minutes by) {
    TripRow& trip = project.line().trips[from][row];
    if (trip.departs.value && trip.arrives.value) {
        moveDays(project, trip.id, shiftRow(trip, from, project.bAhead(), by));
    }
}

int repeatTrip(Project& project, Terminal from, qsizetype row, Minutes every, Minutes until) {
    const TripRow first = project.line().trips[from].at(row);
    if (!first.departs.value || !first.arrives.value || every <= Minutes(0)) {
        return 0;
    }
    const Minutes bAhead = project.bAhead();
    Namer namer(project);
    Timetable copies;
    for (Minutes by = every; by <= wrap(until - *first.departs.value, oneDay); by += every) {
        TripRow copy = first;
        copy.name = namer.after(copies.isEmpty() ? first.name : copies.back().name);
        copy.feedIds.clear();
        shiftRow(copy, from, bAhead, by);
        copies << copy;
    }
    insertTrips(project, from, row + 1, copies);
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

void sortTrips(Project& project, Terminal from, TripField field, Qt::SortOrder order) {
    project.line().trips[from] = sortedTrips(project.line().trips[from], field, order);
}

} // namespace homeward
