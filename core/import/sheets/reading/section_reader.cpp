#include "import/sheets/reading/section_reader.h"

#include "import/sheets/reading/accounts.h"
#include "import/sheets/reading/lost_pm.h"
#include "import/sheets/reading/section_dates.h"
#include "import/sheets/reading/section_days.h"
#include "import/sheets/reading/section_times.h"
#include "import/sheets/reading/trip_details.h"
#include "import/sheets/reading/trip_notes.h"
#include "text/dates.h"
#include "text/days.h"
#include "text/limits.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

/// The rows that only go on with the trip before them, on other dates. They use up no made-up name.
qsizetype countSplitRows(const Timetable& trips) {
    qsizetype count = 0;
    for (qsizetype row = 1; row < trips.size(); ++row) {
        if (trips[row].days.value == Weekdays() && trips[row].departs == trips[row - 1].departs &&
            trips[row].name == trips[row - 1].name) {
            ++count;
        }
    }
    return count;
}

class SectionReader {
public:
    SectionReader(const Section& section, const ImportOptions& options, ImportedLine& line, Reading& reading)
        : section_(section), fields_(section.fields), options_(options), line_(line), out_(reading.imported),
          ledger_(reading.ledger), notes_(section, reading.ledger, reading.imported.remarks) {}

    void read() {
        findTrips();
        if (records_.empty()) {
            return;
        }
        if (!section_.from) {
            if (section_.course.ends.isKnown() && !section_.season.isOther) {
                remark(records_.front(),
                       Text::tr("Left out: %n trip(s) from %1 to %2, which are not the two terminals.",
                                nullptr, static_cast<int>(records_.size()))
                           .arg(quoted(section_.course.ends.from), quoted(section_.course.ends.to)));
            }
            return;
        }
        if (!fields_.departure) {
            error(records_.front(), 0,
                  Text::tr("No header says which of these times are the departure and the arrival."),
                  Setting::Columns);
        } else if (!fields_.arrival && !fields_.duration && !options_.travelTime) {
            askTravelTime();
        } else {
            readTrips();
        }
    }

private:
    const Cell& at(int record, std::optional<int> field) const { return cellOf(section_, record, field); }

    void error(int record, int field, const QString& message, Setting setting = Setting::None) {
        out_.errors.push_back({placeOf(section_, record, field), message, setting});
    }

    void readTrips() {
        const Minutes aheadOut = options_.ahead({line_.origins.out, line_.origins.back});
        ahead_ = section_.from == LineWay::Out ? aheadOut : -aheadOut;
        SectionTimes times(section_, records_, options_, ahead_, out_.errors);
        if (!times.chooseStyles()) {
            return;
        }
        measureDates();
        reportLostPm(section_, records_, out_.remarks);
        SectionDays days(section_, records_, options_, out_);
        const SectionDates dates(section_, records_, options_, out_);
        TripDetails details(section_, ahead_, times.departureStyle(), ledger_, out_.remarks);
        splitRows_ = countSplitRows(line_.trips[*section_.from]);
        std::ranges::for_each(records_, [&](int record) { readRecord(record, times, days, dates, details); });
        splitByDetails();
    }

    void askTravelTime() {
        if (std::ranges::count(out_.errors, Setting::TravelTime, &Problem::settledBy) == 0) {
            error(records_.front(), *fields_.departure,
                  Text::tr("The timetable has departures only. How long does a trip take?"),
                  Setting::TravelTime);
        }
    }

    void remark(int record, const QString& message) {
        out_.remarks.push_back({placeOf(section_, record, fields_.departure.value_or(0)), message});
    }

    /// Gives each record's cells their fate, even if an error then keeps the trips from being read.
    void findTrips() {
        for (int record = section_.records.first;
             record <= section_.records.last && std::ssize(records_) <= limits::departures; ++record) {
            if (!holdsRecord(section_, record) || !isTrip(record)) {
                continue;
            }
            if (isTotal(record)) {
                enterLeftOut(ledger_, section_, record, Fate::Total);
                continue;
            }
            records_.push_back(record);
            if (section_.from && !missesTerminal(record)) {
                enterTrip(ledger_, section_, record);
            } else if (section_.from) {
                enterLeftOut(ledger_, section_, record, Fate::ShortTrip);
            } else if (section_.season.isOther || section_.course.ends.isKnown()) {
                enterLeftOut(ledger_, section_, record,
                             section_.season.isOther ? Fate::OtherSeason : Fate::OtherLine);
            }
        }
        for (const Position cell : section_.days.cells) {
            ledger_.enter(section_.sheet, cell, {section_.from ? Fate::Days : Fate::OtherLine});
        }
    }

    bool isTrip(int record) const {
        const auto hasTime = [&](std::optional<int> field) {
            return timeShape(at(record, field)) != TimeShape::None;
        };
        const bool anyTime =
            hasTime(fields_.departure) || hasTime(fields_.arrival) ||
            std::ranges::any_of(section_.course.stops, [&](const Stop& stop) { return hasTime(stop.field); });
        return anyTime || looksLikeTrip(section_, record);
    }

    bool isTotal(int record) const {
        if (timeShape(at(record, fields_.departure)) == TimeShape::Clear &&
            timeShape(at(record, fields_.arrival)) == TimeShape::Clear) {
            return false;
        }
        int field = 0;
        while (at(record, field).isEmpty() && field < fields_.departure.value_or(0)) {
            ++field;
        }
        const std::vector<Token> words = tokenize(at(record, field).text);
        return !words.empty() && words.front().means(Meaning::Total);
    }

    /// Departures with dates are daily if they lie within a day, and give their weekdays if within a week.
    /// Else each runs on its date alone.
    void measureDates() {
        std::vector<Minutes> moments;
        for (const int record : records_) {
            if (const auto written = parseTime(at(record, fields_.departure).text);
                written && written->date.isValid()) {
                moments.emplace_back(written->date.toJulianDay() * oneDay + written->time);
            }
        }
        const Minutes spread =
            moments.empty() ? Minutes(0) : std::ranges::max(moments) - std::ranges::min(moments);
        daysFromDates_ = spread >= oneDay && !fields_.days;
        runsOnItsDate_ = daysFromDates_ && spread >= oneWeek;
    }

    /// Lists of every run repeat each trip, which then gets all their dates.
    void addOnDate(TripRow row, Date date) {
        Timetable& trips = line_.trips[*section_.from];
        const auto key = std::tuple(fields_.name ? row.name : QString(), row.departs.value, row.arrives.value,
                                    row.breaks.value);
        row.days = {Weekdays()};
        row.extraDates = {DateSet{date}};
        const auto known = rowsByTimes_.find(key);
        if (known == rowsByTimes_.end() || trips[known->second].extraDates.value->contains(date)) {
            rowsByTimes_[key] = trips.size();
            variants_[trips.size()] << row;
            trips.push_back(std::move(row));
            return;
        }
        trips[known->second].extraDates.value->add(date);
        Timetable& variants = variants_[known->second];
        const auto same =
            std::ranges::find_if(variants, [&](const TripRow& each) { return haveSameDetails(each, row); });
        if (same != variants.end()) {
            same->extraDates.value->add(date);
        } else {
            row.name = variants.front().name;
            variants << row;
        }
    }

    /// A trip whose block or duty differs by date gets a row for each, under its one name.
    void splitByDetails() {
        if (variants_.empty()) {
            return;
        }
        Timetable& trips = line_.trips[*section_.from];
        Timetable split;
        for (qsizetype row = 0; row < trips.size(); ++row) {
            split << (variants_.contains(row) ? variants_[row] : Timetable{trips[row]});
        }
        trips = split;
    }

    void readRecord(int record, SectionTimes& times, SectionDays& days, const SectionDates& dates,
                    TripDetails& details) {
        const LineWay from = *section_.from;
        TripRow row{{}, at(record, fields_.name).text.simplified()};
        if (missesTerminal(record)) {
            remark(record, row.name.isEmpty()
                               ? Text::tr("Left out: a trip that does not call at both terminals.")
                               : Text::tr("Left out: trip %1, which does not call at both terminals.")
                                     .arg(quoted(row.name)));
            return;
        }
        row.name = fields_.name ? row.name
                                : madeUpName(from == LineWay::Back, line_.trips[from].size() - splitRows_);

        const auto departure = times.read(record, row);
        const std::optional<DateSet> ownDates = days.datesOf(record);
        row.days =
            ownDates ? Entry<Weekdays>{Weekdays()}
                     : days.of(record).value_or(Entry<Weekdays>{datedDay(departure).value_or(days.usual())});

        checkReturnDay(record, row);
        notes_.apply(record, row);
        dates.read(record, row);
        details.read(record, row);
        for (const DateRange range : (ownDates ? *ownDates : days.replaced()).ranges()) {
            if (auto& cell = ownDates ? row.extraDates : row.exceptDates; cell.value) {
                cell.value->add(range);
            }
        }

        for (const auto& [kind, field] :
             {std::pair(TripField::Departs, fields_.departure),
              std::pair(TripField::Arrives, fields_.arrival), std::pair(TripField::Breaks, fields_.breaks)}) {
            if (const QString message = fieldError(row, kind, ahead_); field && !message.isEmpty()) {
                error(record, *field, message);
            }
        }
        if (runsOnItsDate_ && departure && departure->date.isValid()) {
            addOnDate(std::move(row), fromQDate(departure->date));
        } else if (ownDates && ownDates->ranges().size() == 1 && ownDates->ranges().front().days() == 1) {
            addOnDate(std::move(row), ownDates->ranges().front().first);
        } else {
            line_.trips[from].push_back(std::move(row));
        }
    }

    /// Among stops an empty cell is a stop passed by. Under "Arrival" it is a mistake, and only a dash is
    /// meant.
    bool missesTerminal(int record) const {
        // Beside a whole time, a bare 0 is a formula's word for nothing.
        if (at(record, fields_.arrival).text == "0" &&
            timeShape(at(record, fields_.departure)) == TimeShape::Clear) {
            return true;
        }
        return std::ranges::any_of(
            std::array{fields_.departure, fields_.arrival}, [&](std::optional<int> field) {
                return field && isSkipped(at(record, field)) &&
                       (section_.course.mayHaveShortTrips || !at(record, field).isEmpty());
            });
    }

    std::optional<Weekdays> datedDay(const std::optional<WrittenTime>& departure) const {
        return daysFromDates_ && departure && departure->date.isValid()
                   ? std::optional(Weekdays{departure->date.dayOfWeek() - 1})
                   : std::nullopt;
    }

    /// A row's days may be those of its way out only, and nothing in the sheet can tell.
    void checkReturnDay(int record, const TripRow& row) {
        const auto out = parseTime(at(record, section_.days.outboundDeparture).text);
        if (out && row.departs.value && *row.departs.value < out->time && row.days.value &&
            !row.days.value->isDaily()) {
            remark(record,
                   Text::tr("The way back leaves at %1, before the way out, and is read as running on the "
                            "same days. If it leaves the next day, give it its own days.")
                       .arg(quoted(at(record, fields_.departure).text)));
        }
    }

    const Section& section_;
    const Fields& fields_;
    const ImportOptions& options_;
    ImportedLine& line_;
    Imported& out_;
    Ledger& ledger_;
    TripNotes notes_;
    Minutes ahead_{}; ///< As in schedule/clocks.h.
    std::vector<int> records_;

    qsizetype splitRows_ = 0;
    std::map<qsizetype, Timetable> variants_; ///< By row: its runs, gathered by their details.
    bool daysFromDates_ = false;
    bool runsOnItsDate_ = false;
    std::map<std::tuple<QString, Limit, Limit, Limit>, qsizetype> rowsByTimes_;
};

} // namespace

void readSection(const Section& section, const ImportOptions& options, ImportedLine& line, Reading& reading) {
    SectionReader(section, options, line, reading).read();
}

} // namespace homeward
