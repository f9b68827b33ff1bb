#include "import/tables/duty_list.h"

#include "text/translate.h"

#include <QMultiHash>

namespace homeward {
namespace {

class DutyListReader {
public:
    explicit DutyListReader(const Project& project) : trips_(project.allTrips()) {
        for (const TripRow& row : std::as_const(trips_)) {
            byName_.insert(row.name, &row);
            for (const FeedId& feedId : row.feedIds) {
                byFeedId_.insert(QString::fromStdString(feedId.id), &row);
            }
        }
    }

    void read(const MappedSheet& sheet) {
        if (sheet.has("duty") && sheet.has("trip")) {
            readRows(sheet);
            return;
        }
        Problem question{sheet.table->place(),
                         Text::tr("No row has the headers duty and trip. Give a table with those two, "
                                  "run_events.txt or runcut.txt."),
                         Setting::Columns};
        for (int trip = 0; trip < sheet.roles.size(); ++trip) {
            const bool namesTrips = std::ranges::any_of(
                sheet.sample(trip), [&](const QString& text) { return !named(text).isEmpty(); });
            for (int duty = 0; namesTrips && duty < sheet.roles.size(); ++duty) {
                if (duty != trip) {
                    question.advice << adviceOfRoles({{"duty", duty}, {"trip", trip}});
                }
            }
        }
        throw Refusal({question});
    }

    DutyList list() && {
        for (auto& [trip, drivers] : drivers_) {
            std::ranges::stable_sort(drivers, {}, &std::pair<QString, QString>::first);
            for (const auto& [time, duty] : drivers) {
                list_.duties[trip] << duty;
            }
            list_.duties[trip].removeDuplicates();
        }
        return std::move(list_);
    }

private:
    void readRows(const MappedSheet& sheet) {
        const QString file = sheet.table->place().file;
        for (int row = sheet.firstRow; row < sheet.table->rows(); ++row) {
            const auto text = [&](const char* role) { return sheet.text(row, role); };
            // TODS has rows for sign-on and empty runs too.
            if (text("duty").isEmpty() || text("trip").isEmpty()) {
                continue;
            }
            for (const QString& name : named(text("trip")).isEmpty()
                                           ? text("trip").replace(';', ',').split(',')
                                           : QStringList{text("trip")}) {
                const QList<const TripRow*> found =
                    text("last-trip").isEmpty() ? named(name.trimmed()) : pieceOf(name, text("last-trip"));
                if (found.isEmpty()) {
                    list_.remarks.push_back(
                        {{file},
                         Text::tr("Row %1: the timetable has no trip %2, so duty %3 goes without it.")
                             .arg(QString::number(row + 1), quoted(name.trimmed()), quoted(text("duty")))});
                }
                for (const TripRow* trip : found) {
                    drivers_[trip->id].emplace_back(text("start-time").rightJustified(8, '0'), text("duty"));
                }
            }
        }
    }

    QList<const TripRow*> named(const QString& name) const {
        return byFeedId_.contains(name) ? byFeedId_.values(name) : byName_.values(name);
    }

    /// The trips of a block from one to another, on the days of the first.
    QList<const TripRow*> pieceOf(const QString& firstName, const QString& lastName) const {
        QList<const TripRow*> piece;
        for (const TripRow* first : named(firstName)) {
            const TripRow* last = named(lastName).value(0, first);
            for (const TripRow& row : trips_) {
                const bool isBetween = !row.block.isEmpty() && row.block == first->block &&
                                       row.departs.value >= first->departs.value &&
                                       row.departs.value <= last->departs.value && sharesADay(row, *first);
                if (&row == first || &row == last || isBetween) {
                    piece << &row;
                }
            }
        }
        return piece;
    }

    static bool sharesADay(const TripRow& x, const TripRow& y) {
        const Calendar one = x.calendar();
        const Calendar other = y.calendar();
        bool sharesWeekday = one.days == other.days;
        for (int day = 0; day < daysInWeek; ++day) {
            sharesWeekday = sharesWeekday || (one.days.has(day) && other.days.has(day));
        }
        return sharesWeekday && !(one.last && other.first > one.last) &&
               !(other.last && one.first > other.last);
    }

    const Timetable trips_;
    QMultiHash<QString, const TripRow*> byName_;
    QMultiHash<QString, const TripRow*> byFeedId_;
    std::map<TripId, std::vector<std::pair<QString, QString>>>
        drivers_; ///< Each with the time from which it drives.
    DutyList list_;
};

} // namespace

TableKind dutyTable() {
    return {"present",
            {{"duty", Text::tr("Duty")},
             {"trip", Text::tr("Trip")},
             {"last-trip", Text::tr("Last trip of a piece")},
             {"start-time", Text::tr("Departure")}},
            {{"duty", {"duty"}},
             {"trip", {"trip"}},
             {"last-trip", {"last-trip"}},
             {"start-time", {"start-time"}}},
            [](const MappedSheet& sheet) { return sheet.has("duty") && sheet.has("trip"); },
            [](MappedSheet&) {}};
}

DutyList readDutyList(const Workbook& book, const Project& project, const Answers& answers) {
    DutyListReader reader(project);
    Problems remarks;
    for (const MappedSheet& sheet : mapSheets(book, dutyTable(), answers, remarks)) {
        reader.read(sheet);
    }
    DutyList list = std::move(reader).list();
    append(list.remarks, remarks);
    if (list.duties.empty()) {
        list.remarks.insert(list.remarks.begin(),
                            {{book.file}, Text::tr("No row names a trip of the timetable.")});
        refuseIfAny(std::move(list.remarks));
    }
    return list;
}

void setPresentDuties(Project& project, const DutyList& list) {
    for (ProjectLine& line : project.lines) {
        for (Direction& direction : line.directions) {
            for (TripRow& row : direction.trips) {
                if (const auto found = list.duties.find(row.id); found != list.duties.end()) {
                    row.duties = found->second;
                }
            }
        }
    }
}

} // namespace homeward
