#include "formats/files.h"
#include "import/gtfs/feed_line.h"
#include "import/gtfs/route_choice.h"
#include "report/roster_exports.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/zones.h"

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
    TodsWriter(const RosterReport& report, const FeedSource& source, const Watch& watch)
        : report_(report), source_(source), feed_(source.path, watch),
          zone_(zoneOver(feed_.zone,
                         report.roster().dates().widenedBy(std::chrono::ceil<Days>(2 * longestTime)))) {
        crossings_ = gtfs::onRoutes(feed_, gtfs::findCrossings(feed_, source.stops, watch), source.routes);
        for (const gtfs::Crossing& crossing : crossings_) {
            // A week early, for trips that run for days.
            for (int day = -daysInWeek; day < report.roster().days + 2 * daysInWeek; ++day) {
                for (const int delay : gtfs::runsOn(feed_, crossing, report.date(day))
                                           ? gtfs::delaysOf(feed_, crossing)
                                           : std::vector<int>()) {
                    running_.emplace(std::pair(crossing.from, dayStart(report.date(day)) +
                                                                  Minutes((crossing.departs + delay) / 60)),
                                     Run{report.date(day), &crossing, delay});
                }
            }
        }
    }

    Tables write(Problems& remarks) {
        for (const CrewId crew : report_.crews()) {
            for (const int index : report_.totals(crew).roundTrips) {
                const RosteredRoundTrip& roundTrip = report_.roster().roundTrips[index];
                roundTripNumber_ = index + 1;
                lastDate_ = {};
                for (const DatedLeg& leg : roundTrip.legs) {
                    // A run belongs to one service day, and ends with a night's rest.
                    lastDate_ = leg.followsRest ? QDate() : lastDate_;
                    addLeg(roundTrip, leg, remarks);
                }
            }
        }
        QList<QStringList> services{{"service_id", "date", "exception_type"}};
        for (const QDate date : dates_) {
            services << QStringList{serviceOf(date), date.toString("yyyyMMdd"), "1"};
        }
        return {{"run_events.txt", events_},
                {"employee_run_dates.txt", employees_},
                {"calendar_dates_supplement.txt", services}};
    }

private:
    struct Run {
        QDate date;
        const gtfs::Crossing* crossing = nullptr;
        int delay = 0;
    };

    Moment dayStart(QDate date) const { return gtfs::serviceDayStart(fromQDate(date), zone_); }
    static QString serviceOf(QDate date) { return "homeward_" + date.toString("yyyyMMdd"); }

    /// A later issue of the feed may have given the trip another id.
    bool hasRun(const DatedLeg& leg, Terminal from) const {
        const auto [first, end] = running_.equal_range({from, leg.departs});
        return std::any_of(first, end,
                           [&](const auto& run) { return run.second.crossing->trip == leg.feedId; });
    }

    /// Two buses may leave in one minute, and each is driven once.
    Run take(const DatedLeg& leg, Terminal from) {
        for (auto [run, end] = running_.equal_range({from, leg.departs}); run != end; ++run) {
            const Run found = run->second;
            if (dayStart(found.date) + Minutes((found.crossing->arrives + found.delay + 59) / 60) ==
                    leg.arrives &&
                (leg.feedId.empty() || leg.feedId == found.crossing->trip || !hasRun(leg, from)) &&
                (leg.kind == DatedLeg::Kind::Ride || driven_.insert(&run->second).second)) {
                return found;
            }
        }
        return {toQDate(zone_.dateAt(leg.departs))};
    }

    void addLeg(const RosteredRoundTrip& roundTrip, const DatedLeg& leg, Problems& remarks) {
        const Terminal from = terminalOf(leg.from);
        const bool isFirst = &leg == &roundTrip.legs.front();
        const bool isRide = leg.kind == DatedLeg::Kind::Ride;
        Run run = take(leg, from);
        run.date = run.date.addDays(leg.departs < dayStart(run.date) ? -1 : 0);
        if (run.crossing == nullptr) {
            remarks.push_back({{source_.path},
                               Text::tr("The feed has no trip %1 at %2, so its event names no trip.")
                                   .arg(quoted(QString::fromStdString(leg.name)),
                                        report_.departure(leg).toString("yyyy-MM-dd HH:mm"))});
        }
        if (std::exchange(lastDate_, run.date) != run.date) {
            runId_ = QString::number(roundTripNumber_) + (isFirst ? "" : "b");
            dates_.insert(run.date);
            if (roundTrip.crew != noCrew) {
                employees_ << QStringList{run.date.toString("yyyyMMdd"), serviceOf(run.date), runId_,
                                          report_.crewName(roundTrip.crew)};
            }
        }
        const auto clock = [&](Moment moment) {
            return hoursText(moment - dayStart(run.date)).rightJustified(5, '0') + ":00";
        };
        const auto stop = [&](Terminal at) {
            return run.crossing != nullptr ? toText(run.crossing->stops[at]) : source_.stops[at].front();
        };
        // An event can name only one trip.
        const bool namesTrip = run.crossing != nullptr && !isRide && run.crossing->continuations.empty();
        const auto midTrip = [&](Terminal at) {
            return !namesTrip ? "" : run.crossing->isMidTrip[at] ? "1" : "2";
        };
        events_ << QStringList{serviceOf(run.date),
                               runId_,
                               isFirst ? "1" : "2",
                               "Operator",
                               isRide ? "Travel" : "Operate",
                               namesTrip ? toText(run.crossing->trip) : QString(),
                               stop(from),
                               clock(leg.departs),
                               stop(other(from)),
                               clock(leg.arrives),
                               midTrip(from),
                               midTrip(other(from))};
    }

    const RosterReport& report_;
    const FeedSource& source_;
    gtfs::Feed feed_;
    Zone zone_;
    std::vector<gtfs::Crossing> crossings_;
    std::multimap<std::pair<Terminal, Moment>, Run> running_;
    std::set<const Run*> driven_;
    std::set<QDate> dates_;
    int roundTripNumber_ = 0;
    QDate lastDate_;
    QString runId_;
    QList<QStringList> events_{{"service_id", "run_id", "event_sequence", "job_type", "event_type", "trip_id",
                                "start_location", "start_time", "end_location", "end_time", "start_mid_trip",
                                "end_mid_trip"}};
    QList<QStringList> employees_{{"date", "service_id", "run_id", "employee_id"}};
};

} // namespace

QByteArray rosterTods(const RosterReport& report, const Project& project, Problems& remarks,
                      const Watch& watch) {
    if (!project.feed) {
        throw Refusal({}, Text::tr("TODS adds crews to a GTFS feed, and this line did not come from one."));
    }
    return zipped(TodsWriter(report, *project.feed, watch).write(remarks));
}

} // namespace homeward
