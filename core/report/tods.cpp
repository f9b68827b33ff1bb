#include "formats/files.h"
#include "report/feed_trips.h"
#include "report/roster_exports.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <QBuffer>
#include <QTemporaryDir>
#include <zip.h>

#include <set>

namespace homeward {
namespace {

using namespace roster;
using Tables = std::map<QString, QList<QStringList>>;

QByteArray zipped(const Tables& tables) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("tods.zip");
    zip_t* archive = folder.isValid() ? zip_open(path.toUtf8().constData(), ZIP_CREATE, nullptr) : nullptr;
    std::vector<QByteArray> contents(tables.size());
    auto content = contents.begin();
    bool isWhole = archive != nullptr;
    for (auto table = tables.begin(); isWhole && table != tables.end(); ++table, ++content) {
        QBuffer buffer(&*content);
        buffer.open(QIODevice::WriteOnly);
        writeCsv(buffer, {false, ',', false}, table->second);
        zip_source_t* source = zip_source_buffer(archive, content->constData(), content->size(), 0);
        isWhole =
            source != nullptr && zip_file_add(archive, table->first.toUtf8().constData(), source, 0) >= 0;
        if (!isWhole) {
            zip_source_free(source);
        }
    }
    if (!isWhole || zip_close(archive) != 0) {
        zip_discard(archive);
        throw Refusal({QDir::tempPath()},
                      Text::tr("The workbook cannot be put together in this folder. Is the disk full?"));
    }
    return readFile(path);
}

class TodsWriter {
public:
    TodsWriter(const RosterReport& report, const Project& project, Problems& remarks, const Watch& watch)
        : report_(report), project_(project), remarks_(remarks),
          feed_(project, report.roster().dates(), watch) {}

    Tables write() {
        for (const CrewId crew : report_.crews()) {
            for (const int index : report_.totals(crew).roundTrips) {
                addRoundTrip(index);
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

    /// The events of a run, which belongs to one service day and ends with a night's rest.
    struct Piece {
        QDate day;
        std::vector<Event> events = {};
    };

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
            return project_.feed
                ->stops[place == project_.lines.front().out().from ? LineWay::Out : LineWay::Back]
                .front();
        }
        const Place& own = project_.places[place];
        QString id = own.stops.value(0, "homeward_place_" + QString::number(static_cast<int>(place)));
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
        return event;
    }

    std::vector<Piece> piecesOf(const DatedRoundTrip& roundTrip) {
        std::vector<Piece> pieces;
        for (const DatedLeg& leg : roundTrip.legs) {
            const bool isTransfer = leg.kind == DatedLeg::Kind::Transfer;
            const bool goesOn = !pieces.empty() && !leg.followsRest;
            const FeedTrips::Run run =
                isTransfer ? FeedTrips::Run{goesOn ? pieces.back().day : feed_.serviceDayOf(leg.departs)}
                           : feed_.take(leg);
            if (!goesOn || pieces.back().day != run.serviceDay) {
                pieces.push_back({run.serviceDay});
            }
            const Rules& rules = report_.roster().rules;
            const Event event =
                isTransfer ? Event{"Deadhead", {stopOf(leg.from), stopOf(leg.to)}, {leg.departs, leg.arrives}}
                           : eventOf(leg, run.crossing);
            if (project_.hasTransfers && !goesOn) {
                // Times cannot be before the service day begins.
                const Moment signsOn = std::max(leg.departs - rules.signOn, feed_.dayStart(run.serviceDay));
                pieces.back().events.push_back(
                    {"Sign-on", {event.stops.start, event.stops.start}, {signsOn, leg.departs}});
            }
            pieces.back().events.push_back(event);
            if (project_.hasTransfers && (&leg == &roundTrip.legs.back() || std::next(&leg)->followsRest)) {
                pieces.back().events.push_back({"Sign-off",
                                                {event.stops.end, event.stops.end},
                                                {leg.arrives, leg.arrives + rules.signOff}});
            }
        }
        return pieces;
    }

    void addDeadhead(Event& event, QDate day, const StartAndEnd& times) {
        const QString route = "homeward_deadheads";
        if (++deadheads_ == 1) {
            add("routes_supplement.txt", {"route_id", "route_long_name", "route_type"},
                {route, "Deadheads", "3"});
        }
        event.trip = "homeward_deadhead_" + QString::number(deadheads_);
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

    void addRoundTrip(int index) {
        const RosteredRoundTrip& roundTrip = report_.roster().roundTrips[index];
        int sequence = 0;
        for (int count = 0; Piece & piece : piecesOf(roundTrip)) {
            // 7, 7b, 7c…
            const QString run =
                QString::number(index + 1) + (count == 0 ? QString() : QString::number(10 + count, 36));
            ++count;
            dates_.insert(piece.day);
            if (roundTrip.crew != noCrew) {
                tables_["employee_run_dates.txt"] << QStringList{
                    piece.day.toString("yyyyMMdd"), serviceOf(piece.day), run, employeeOf(roundTrip.crew)};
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
    return zipped(TodsWriter(report, project, remarks, watch).write());
}

} // namespace homeward
