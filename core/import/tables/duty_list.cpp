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

    /// Says whether the table has the headers.
    bool read(const Table& table, const QString& file) {
        constexpr int deepestHeader = 20;
        for (int header = 0; header < std::min(table.rows(), deepestHeader); ++header) {
            const auto columnOf = [&](const QStringList& names) {
                for (const QString& name : names) {
                    for (int column = 0; column < table.columns(); ++column) {
                        if (table.at(header, column).text.simplified().toLower().replace('_', ' ') == name) {
                            return column;
                        }
                    }
                }
                return -1;
            };
            const int duty = columnOf({"duty", "duties", "run id", "run number", "run", "наряд", "наряди"});
            const int trip = columnOf({"trip", "trip id", "start trip id", "trips", "рейс", "рейси"});
            if (duty >= 0 && trip >= 0) {
                readRows(table, header + 1, {duty, trip, columnOf({"end trip id"}), columnOf({"start time"})},
                         file);
                return true;
            }
        }
        return false;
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
    struct ListColumns {
        int duty;
        int trip;
        int lastTrip; ///< -1 if there is none. So for the next.
        int startTime;
    };

    void readRows(const Table& table, int first, ListColumns columns, const QString& file) {
        for (int row = first; row < table.rows(); ++row) {
            const auto text = [&](int column) {
                return column < 0 ? QString() : table.at(row, column).text.simplified();
            };
            // TODS has rows for sign-on and empty runs too.
            if (text(columns.duty).isEmpty() || text(columns.trip).isEmpty()) {
                continue;
            }
            for (const QString& name : named(text(columns.trip)).isEmpty()
                                           ? text(columns.trip).replace(';', ',').split(',')
                                           : QStringList{text(columns.trip)}) {
                const QList<const TripRow*> found = text(columns.lastTrip).isEmpty()
                                                        ? named(name.trimmed())
                                                        : pieceOf(name, text(columns.lastTrip));
                if (found.isEmpty()) {
                    list_.remarks.push_back(
                        {{file},
                         Text::tr("Row %1: the timetable has no trip %2, so duty %3 goes without it.")
                             .arg(QString::number(row + 1), quoted(name.trimmed()),
                                  quoted(text(columns.duty)))});
                }
                for (const TripRow* trip : found) {
                    drivers_[trip->id].emplace_back(text(columns.startTime).rightJustified(8, '0'),
                                                    text(columns.duty));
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

DutyList readDutyList(const Workbook& book, const Project& project) {
    DutyListReader reader(project);
    bool hasHeaders = false;
    for (const Table& table : book.sheets) {
        hasHeaders = reader.read(table, book.file) || hasHeaders;
    }
    if (!hasHeaders) {
        throw Refusal({book.file}, Text::tr("No row has the headers duty and trip. Give a table with those "
                                            "two, run_events.txt or runcut.txt."));
    }
    DutyList list = std::move(reader).list();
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
