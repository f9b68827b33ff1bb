#pragma once

#include "formats/cell_times.h"
#include "import/sheets/model/options.h"

#include <map>
#include <memory>

namespace homeward {

struct Stop {
    int field = 0;
    QString name;
    QString code = {}; ///< Another name that the table gives it.
};

struct Footnote {
    QString mark;
    QString text;
    Position cell = {}; ///< In the file.
};

/// Trips of one direction that lie together in a table: what every reader proposes.
struct Section {
    /// The records of the table that hold its trips.
    struct Records {
        int first = 0;
        int last = 0;
        std::map<int, QString> only;   ///< A record belongs to it only if these fields hold these names.
        std::optional<int> ofArrivals; ///< Where a single trip has its arrivals in a record of their own.
    };

    /// Where its trips run.
    struct Course {
        Endpoints ends;
        Endpoints endsInTitle;
        std::vector<Stop> stops; ///< In the order of travel, where the sheet lists stops.
        bool isSure = false;     ///< The ends come from stops or From and To columns, and not from a title.
        bool isReturn = false;   ///< Its title says so.
        bool mayHaveShortTrips = false; ///< An empty cell at a terminal is no mistake.
    };

    /// What gives its trips their days, besides a field of days.
    struct DaySources {
        std::optional<Weekdays> usual;        ///< For trips that name none.
        std::vector<Position> cells;          ///< The titles and headers in the file that give days.
        std::map<int, Weekdays> ticked;       ///< By field, where days are ticked off.
        std::vector<int> off;                 ///< The fields that give the days on which a trip does not run.
        std::optional<int> ofArrival;         ///< The field that gives the day on which a trip arrives.
        std::optional<int> carryFrom;         ///< From this record on, days hold until the next are written.
        std::optional<int> outboundDeparture; ///< Where a record holds a round trip with one set of days.
    };

    struct Season {
        QString title; ///< The part of the heading that speaks of a season.
        std::vector<Position> cells;
        std::optional<Calendar> dates; ///< Where the sheet has several seasons, and their dates are known.
        bool isOther = false;          ///< A table before it has another season, so it is left out.
    };

    struct Notes {
        std::optional<int> marks; ///< The field that may hold the marks of footnotes.
        std::vector<int> fields;  ///< Those whose words may narrow a trip's days.
        QMap<QString, Footnote> footnotes;
    };

    struct Headers {
        QString heading; ///< All that stands over the section.
        QString duration;
        QString breaks;
        Languages languages;
        bool areTelling = false; ///< They name the departure or the stops, so that the times are no guess.
    };

    SheetId sheet;
    Range tableCells;    ///< In the file: the rows of its table, with the titles above.
    int tableNumber = 0; ///< The same for the sections of one table, and for no others.

    /// The sheet with its shorthand written out, or a table that the reader has made of it.
    std::shared_ptr<const Table> table;
    Orientation orientation = Orientation::TripsDown;

    Records records;
    Fields fields;
    Course course;
    DaySources days;
    Season season;
    Notes notes;
    Headers headers;

    bool isPointed = false;      ///< The user has given its cells, its direction and any days.
    std::optional<LineWay> from; ///< The direction that it feeds; nothing leaves it out.

    /// The cells of the file that it reads.
    Range extent() const;

    /// It ends at the stop where it began.
    bool isLoop() const { return course.stops.size() > 2 && sameName(course.ends.from, course.ends.to); }
};

/// Empty if there is no such field.
const Cell& cellOf(const Section& section, int record, std::optional<int> field);

/// Where that cell is in the file.
Position originOf(const Section& section, int record, int field);
FilePlace placeOf(const Section& section, int record, int field);

/// Where the section begins.
FilePlace placeOf(const Section& section);

/// A cell's text as parseTime() should see it: with a PM or +1 from the next field, and with the "a" of
/// "9:00a" set apart if it marks a footnote.
QString timeTextOf(const Section& section, int record, std::optional<int> field);

/// For judging a layout, before it is known what bare numbers mean.
std::optional<Minutes> roughTimeOf(const Section& section, int record, std::optional<int> field);

/// A name that is written once may stand for the records after it.
const QString& nameInForce(const Section& section, int record, int field);

/// Whether a record passes the section's `only`.
bool holdsRecord(const Section& section, int record);

/// For a record without a good time: whether it is a trip in error, and not a note or a sum.
bool looksLikeTrip(const Section& section, int record);

} // namespace homeward
