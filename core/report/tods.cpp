#include "formats/zip_writer.h"
#include "report/feed_trips.h"
#include "report/roster_exports.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <QBuffer>

#include <set>

namespace homeward {
namespace {

using namespace roster;
using Tables = std::map<QString, QList<QStringList>>;

std::map<QString, QByteArray> asCsvFiles(const Tables& tables) {
    std::map<QString, QByteArray> files;
    for (const auto& [name, rows] : tables) {
        QBuffer buffer(&files[name]);
        buffer.open(QIODevice::WriteOnly);
        writeCsv(buffer, {.byteOrderMark = false, .guardsFormulas = false}, rows);
    }
    return files;
}

class TodsWriter {
public:
    TodsWriter(const RosterReport& report, const Project& project, Problems& remarks, const Watch& watch)
        : report_(report), project_(project), remarks_(remarks),
          feed_(project, report.roster().dates(), watch) {}

    Tables write() {
        for (const CrewId crew : report_.crews()) {
            for (const Legs& shift : shiftsOf(crew)) {
                addShift(crew, shift);
            }
        }
        for (const QDate date : dates_) {
            add("calendar_dates_supplement.txt", {"service_id", "date", "exception_type"},
                {serviceOf(date), date.toString("yyyyMMdd"), "1"});
        }
        return std::move(tables_);
    }

private:
    /// A value for the start of an event, and one for its end.
    struct StartAndEnd {
        QString start;
        QString end;
    };

    struct Event {
        QString type;
        StartAndEnd stops;
        Interval time;
        QString trip = {};
        StartAndEnd midTrip = {};
    };

    using Legs = std::vector<const DatedLeg*>;

    /// A shift is one run, unless its trips are of two service days or it signs on before the first of them.
    struct TodsRun {
        QDate day;
        std::vector<Event> events = {};
    };

    /// The roster's own legs, with no rest between those of one shift.
    std::vector<Legs> shiftsOf(CrewId crew) const {
        const labour::RuleSet& rules = report_.roster().rules;
        std::vector<Legs> shifts;
        for (const int index : report_.totals(crew).roundTrips) {
            const std::vector<DatedLeg>& legs = report_.roster().roundTrips[index].legs;
            for (const DatedLeg& leg : legs) {
                if (shifts.empty() || leg.followsRest || (crew == noCrew && &leg == &legs.front()) ||
                    leg.departs - shifts.back().back()->arrives >=
                        rules.signOff + rules.shortestRest() + rules.signOn) {
                    shifts.emplace_back();
                }
                shifts.back().push_back(&leg);
            }
        }
        return shifts;
    }

    /// Rosters share a service day at their seam, so an id begins with its roster's first date.
    QString idOf(int number) const {
        return toQDate(report_.roster().start).toString("yyyyMMdd_") + QString::number(number);
    }

    static QString serviceOf(QDate date) { return "homeward_" + date.toString("yyyyMMdd"); }

    void add(const QString& table, const QStringList& header, const QStringList& row) {
        QList<QStringList>& rows = tables_[table];
        if (rows.isEmpty()) {
            rows << header;
        }
        rows << row;
    }

    QString employeeOf(CrewId crew) const {
        const std::string& number = report_.roster().crews[crew].number;
        return number.empty() ? report_.crewName(crew) : QString::fromStdString(number);
    }

    /// One that the feed does not have is added to it.
    QString stopOf(PlaceId place) {
        if (project_.isSingleLine()) {
            return feed_.platformAmong(
                project_.feed
                    ->stops[place == project_.lines.front().out().from ? LineWay::Out : LineWay::Back]);
        }
        const Place& own = project_.places[place];
        QString id = own.stops.isEmpty() ? "homeward_place_" + QString::number(static_cast<int>(place))
                                         : feed_.platformAmong(own.stops);
        if (own.stops.isEmpty() && addedPlaces_.insert(place).second) {
            add("stops_supplement.txt", {"stop_id", "stop_name"}, {id, own.name});
            remarks_.push_back({{project_.feed->path},
                                Text::tr("The feed has no stop for %1, so it is added without coordinates.")
                                    .arg(quoted(own.name))});
        }
        return id;
    }

    Event eventOf(const DatedLeg& leg, const gtfs::Crossing* crossing) {
        Event event{leg.kind == DatedLeg::Kind::Drive ? "Operate" : "Travel", {}, {leg.departs, leg.arrives}};
        if (crossing == nullptr) {
            remarks_.push_back({{project_.feed->path},
                                Text::tr("The feed has no trip %1 at %2, so its event names no trip.")
                                    .arg(quoted(QString::fromStdString(leg.name)),
                                         report_.departure(leg).toString("yyyy-MM-dd HH:mm"))});
            event.stops = {stopOf(leg.from), stopOf(leg.to)};
            return event;
        }
        event.stops = {toText(crossing->first.stop), toText(crossing->last.stop)};
        // An event can name only one trip.
        if (leg.kind == DatedLeg::Kind::Drive && crossing->continuations.empty()) {
            event.trip = toText(crossing->trip);
            event.midTrip = {crossing->first.isMidTrip ? "1" : "2", crossing->last.isMidTrip ? "1" : "2"};
        }
        if (leg.departs != leg.tripTime().begins) {
            event.stops.start = stopOf(leg.from);
            event.midTrip.start = "1";
        }
        if (leg.arrives != leg.tripTime().ends) {
            event.stops.end = stopOf(leg.to);
            event.midTrip.end = "1";
        }
        return event;
    }

    std::vector<TodsRun> runsIn(const Legs& shift) {
        // Only a trip of the feed is bound to a service day.
        std::vector<std::pair<QDate, Event>> events;
        for (const DatedLeg* leg : shift) {
            if (leg->kind == DatedLeg::Kind::Transfer) {
                events.emplace_back(QDate(), Event{leg->isHire()        ? "Hire"
                                                   : leg->isOtherWork() ? "Other work"
                                                                        : "Deadhead",
                                                   {stopOf(leg->from), stopOf(leg->to)},
                                                   {leg->departs, leg->arrives}});
            } else {
                const FeedTrips::Run run = feed_.take(*leg);
                events.emplace_back(run.serviceDay, eventOf(*leg, run.crossing));
                agency_ =
                    agency_.isEmpty() && run.crossing != nullptr ? feed_.agencyOf(*run.crossing) : agency_;
            }
        }
        if (const Rules& rules = report_.roster().rules;
            project_.hasTransfers || rules.signOn + rules.signOff > Minutes(0)) {
            const Event first = events.front().second;
            const Event last = events.back().second;
            events.emplace(events.begin(), QDate(),
                           Event{"Sign-on",
                                 {first.stops.start, first.stops.start},
                                 {first.time.begins - rules.signOn, first.time.begins}});
            events.emplace_back(QDate(), Event{"Sign-off",
                                               {last.stops.end, last.stops.end},
                                               {last.time.ends, last.time.ends + rules.signOff}});
        }
        const auto firstTrip =
            std::ranges::find_if(events, [](const auto& each) { return each.first.isValid(); });
        std::vector<TodsRun> runs;
        for (auto each = events.begin(); each != events.end(); ++each) {
            auto& [day, event] = *each;
            if (each < firstTrip) {
                // No time can be before its service day begins.
                const QDate own = feed_.serviceDayOf(event.time.begins);
                day = firstTrip == events.end() ? own : std::min(own, firstTrip->first);
            }
            if (day.isValid() && (runs.empty() || runs.back().day != day)) {
                runs.push_back({day});
            }
            runs.back().events.push_back(std::move(event));
        }
        return runs;
    }

    void addDeadhead(Event& event, QDate day, const StartAndEnd& times) {
        const QString route = "homeward_deadheads";
        if (++deadheads_ == 1) {
            add("routes_supplement.txt", {"route_id", "agency_id", "route_long_name", "route_type"},
                {route, agency_.isEmpty() ? feed_.firstAgency() : agency_, "Deadheads", "3"});
        }
        event.trip = "homeward_deadhead_" + idOf(deadheads_);
        event.midTrip = {"2", "2"};
        add("trips_supplement.txt", {"route_id", "service_id", "trip_id", "TODS_trip_type"},
            {route, serviceOf(day), event.trip, "deadhead"});
        for (const auto& [time, stop, sequence] :
             {std::tuple(times.start, event.stops.start, "1"), std::tuple(times.end, event.stops.end, "2")}) {
            add("stop_times_supplement.txt",
                {"trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence"},
                {event.trip, time, time, stop, sequence});
        }
    }

    void addShift(CrewId crew, const Legs& shift) {
        int sequence = 0;
        const QString id = idOf(++shifts_);
        for (int count = 0; TodsRun & piece : runsIn(shift)) {
            // 7, 7b, 7c…
            const QString run = id + (count == 0 ? QString() : QString::number(10 + count, 36));
            ++count;
            dates_.insert(piece.day);
            if (crew != noCrew) {
                tables_["employee_run_dates.txt"] << QStringList{piece.day.toString("yyyyMMdd"),
                                                                 serviceOf(piece.day), run, employeeOf(crew)};
            }
            const auto clock = [&](Moment moment) {
                return hoursText(moment - feed_.dayStart(piece.day)).rightJustified(5, '0') + ":00";
            };
            for (Event& event : piece.events) {
                const StartAndEnd times{clock(event.time.begins), clock(event.time.ends)};
                if (event.type == "Deadhead") {
                    addDeadhead(event, piece.day, times);
                }
                tables_["run_events.txt"] << QStringList{
                    serviceOf(piece.day), run,        QString::number(++sequence), "Operator",
                    event.type,           event.trip, event.stops.start,           times.start,
                    event.stops.end,      times.end,  event.midTrip.start,         event.midTrip.end};
            }
        }
    }

    const RosterReport& report_;
    const Project& project_;
    Problems& remarks_;
    FeedTrips feed_;
    std::set<QDate> dates_;
    std::set<PlaceId> addedPlaces_;
    QString agency_; ///< Of the first trip.
    int shifts_ = 0;
    int deadheads_ = 0;
    Tables tables_{
        {"run_events.txt",
         {{"service_id", "run_id", "event_sequence", "job_type", "event_type", "trip_id", "start_location",
           "start_time", "end_location", "end_time", "start_mid_trip", "end_mid_trip"}}},
        {"employee_run_dates.txt", {{"date", "service_id", "run_id", "employee_id"}}}};
};

} // namespace

QByteArray rosterTods(const RosterReport& report, const Project& project, Problems& remarks,
                      const Watch& watch) {
    if (!project.feed) {
        throw Refusal({}, Text::tr("TODS adds crews to a GTFS feed, and this line did not come from one."));
    }
    return zipped(asCsvFiles(TodsWriter(report, project, remarks, watch).write()));
}

} // namespace homeward
