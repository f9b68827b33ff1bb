#include "import/sheets/readers/field_roles.h"

#include "import/sheets/readers/direction_fields.h"
#include "text/days_in_prose.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <algorithm>

namespace homeward {

FieldRoles::FieldRoles(const Grid& grid, const Band& band, const TableOnSheet& table, Proposal& proposal)
    : table_(table), proposal_(proposal), survey_(grid, band), days_(survey_, table.options) {}

std::vector<Section> FieldRoles::sectionsFor(const std::vector<TimeField>& times, Side side) const {
    Section section;
    section.table = survey_.grid.table;
    section.orientation = survey_.grid.orientation;
    section.records.first = survey_.band.records.first;
    section.records.last = survey_.band.records.last;
    section.headers.languages = survey_.languages();
    assignTimes(section, times);
    section.headers.areTelling =
        table_.options.fields ||
        std::ranges::any_of(times, [](const TimeField& time) { return time.role || isPlaceName(time.name); });
    if (!section.fields.departure && !table_.options.fields) {
        return {};
    }
    section.course.mayHaveShortTrips =
        !table_.options.fields &&
        (section.course.stops.size() > 2 || (!section.course.stops.empty() && side.count > 1));
    const DirectionFields directions = findDirectionFields(survey_, section, side, table_);
    for (const int field : directions.all()) {
        section.records.only[field] = {};
    }
    Fields& fields = section.fields;
    fields.departure = fields.departure.value_or(side.firstTime);
    days_.assign(section, side, proposal_);
    fields.name = side.pick(survey_.headed(Meaning::Trip));
    if (!fields.name || fields.name == fields.days || days_.isOfDaysOff(*fields.name) ||
        survey_.valuesOf(*fields.name).isEmpty()) {
        fields.name = namesByContent(section);
        // Names that come again and again may be the stops, or anything else that tells trips apart.
        if (const QStringList& names = survey_.valuesOf(fields.name.value_or(-1));
            names.size() > 1 && 3 * names.size() <= std::ssize(survey_.trips()) &&
            std::ranges::all_of(names, isPlaceName)) {
            proposal_.remarks.push_back(
                {survey_.headerPlace(*fields.name),
                 Text::tr("%1 and the like are read as the names of trips, and not as places.")
                     .arg(quoted(names.front()))});
        }
    }

    findBreaks(section, side);
    for (const HeadedField& dates : fieldsOfDates) {
        fields.*dates.field = side.pick(survey_.headed(dates.header));
    }
    findDetails(section, side);
    findNotes(section, side);
    if (table_.options.fields) {
        fields = *table_.options.fields;
        section.course.stops.clear();
        section.course.ends = {};
    }
    checkDirectionFields(survey_, directions, table_.options, proposal_);
    if (survey_.grid.isDown()) {
        takeInBadRows(section);
    }
    return splitByDirection(survey_, section, directions);
}

/// Breaks lessen the driving, so a column that may mean something else is not taken in silence.
void FieldRoles::findBreaks(Section& section, Side side) const {
    const auto field = side.pick(survey_.headed(Meaning::Breaks));
    if (!field || survey_.valuesOf(*field).isEmpty()) {
        return;
    }
    const QString header = survey_.header(*field);
    const auto remark = [&](const QString& message) {
        proposal_.remarks.push_back({survey_.headerPlace(*field), message.arg(quoted(header))});
    };
    if (std::ranges::none_of(survey_.valuesOf(*field).join(QString()), [](QChar c) { return c.isDigit(); })) {
        remark(Text::tr("The column %1 was not read, since it gives no lengths such as 0:45."));
        return;
    }
    section.fields.breaks = field;
    section.headers.breaks = header;
    if (!hasListedWord(header, "plain-breaks")) {
        remark(Text::tr("The column %1 is read as breaks on the way, which are no driving. If it is the wait "
                        "at the terminal, call it Layover."));
    }
}

/// Such a field may give the trips their names as well. One that gives their direction or days is no detail.
void FieldRoles::findDetails(Section& section, Side side) const {
    for (const HeadedField& detail : fieldsOfDetails) {
        const auto field = side.pick(survey_.ofDetail(detail.header));
        if (field && field != section.fields.days && !section.records.only.contains(*field)) {
            section.fields.*detail.field = field;
        }
    }
}

void FieldRoles::assignTimes(Section& section, std::vector<TimeField> times) const {
    if (const auto duration = std::ranges::find(times, Meaning::Duration, &TimeField::role);
        duration != times.end()) {
        section.fields.duration = duration->field;
        section.headers.duration = survey_.header(duration->field);
        std::erase_if(times, [](const TimeField& time) { return time.role == Meaning::Duration; });
    }
    // Among named stops, a field of bare numbers without a name holds the trips' numbers.
    if (times.size() > 2 && times[0].name.isEmpty() && !times[0].role && !times[1].name.isEmpty() &&
        timeShape(survey_.grid.at(survey_.band.records.first, times[0].field)) == TimeShape::Integer) {
        times.erase(times.begin());
    }
    if (times.empty()) {
        return;
    }
    const QString& title = times[0].title.isEmpty() && times.size() == 1 ? times[0].name : times[0].title;
    section.days.usual = daysInTitle(title);
    section.season.title = mentionsSeason(times[0].title) ? title : QString();
    for (const TimeField& time : section.days.usual ? times : std::vector<TimeField>()) {
        if (const auto record = headerRecordOf(survey_.grid, survey_.band, time.field)) {
            section.days.cells.push_back(survey_.grid.origin(*record, time.field));
        }
    }
    const auto plain = [&](Meaning role) {
        return std::ranges::find_if(
            times, [&](const TimeField& time) { return time.role == role && time.name.isEmpty(); });
    };
    const auto departure = plain(Meaning::Departure);
    const auto arrival = plain(Meaning::Arrival);
    if (departure != times.end() && (arrival != times.end() || section.fields.duration)) {
        section.fields.departure = departure->field;
        section.fields.arrival = arrival == times.end() ? std::nullopt : std::optional(arrival->field);
        return;
    }
    if (times.size() == 2 && (times[0].role == Meaning::Arrival || times[1].role == Meaning::Departure) &&
        times[0].role != times[1].role) {
        std::swap(times[0], times[1]);
    }
    section.fields.departure = times.front().field;
    if (times.size() == 1) {
        section.course.ends =
            endsInTitle(times[0].name)
                .value_or(Endpoints{times[0].role && !section.days.usual ? times[0].name : QString(), {}});
        return;
    }
    section.fields.arrival = times.back().field;
    askWhichTimes(times);
    if (times.front().name.isEmpty() || times.back().name.isEmpty()) {
        return;
    }
    for (const TimeField& time : times) {
        section.course.stops.push_back({time.field, time.name, time.code});
    }
    section.course.ends = {times.front().name, times.back().name};
    section.course.isSure = times.size() > 2;
}

void FieldRoles::askWhichTimes(const std::vector<TimeField>& times) const {
    const TimeField& first = times.front();
    const TimeField& last = times.back();
    const bool bothDepart =
        times.size() == 2 && first.role == Meaning::Departure && last.role == Meaning::Departure;
    const bool lacksName = first.name.isEmpty() || last.name.isEmpty();
    if (bothDepart || (lacksName && (times.size() > 2 || first.role.has_value() != last.role.has_value()))) {
        proposal_.doubts.push_back(
            {survey_.headerPlace(first.field),
             Text::tr("No header says which of these times are the departure and the arrival."),
             Setting::Columns});
    }
}

/// Finds the field of footnotes' marks, and the fields whose words may give days.
void FieldRoles::findNotes(Section& section, Side side) const {
    const auto isMark = [](const QString& text) {
        return text.size() <= 3 && !text.back().isDigit() && !isHalfOfDay(text);
    };
    const auto isPlatform = [](const Token& token) { return token.means(Meaning::Platform); };
    std::vector<int> fields = survey_.freeFields();
    // Beside one another, tables have a field of days each.
    std::erase_if(fields, [&](int field) {
        return field == section.fields.days || section.days.ticked.contains(field) ||
               (side.count > 1 && std::ranges::count(days_.byContent(), field) > 0);
    });
    std::vector<int> marked;
    std::ranges::copy_if(fields, std::back_inserter(marked), [&](int field) {
        return field != section.fields.name && std::ranges::any_of(survey_.valuesOf(field), isMark) &&
               std::ranges::none_of(tokenize(survey_.header(field)), isPlatform);
    });
    section.notes.marks = side.pick(marked);

    // A note beside two tables may be about either. With nothing between them, they are one round.
    const std::vector<TimeField>& times = survey_.band.times;
    const bool isOneRound = side.count == 2 && times.back().field - times.front().field < std::ssize(times) &&
                            section.fields.arrival;
    std::ranges::copy_if(fields, std::back_inserter(section.notes.fields), [&](int field) {
        const QString header = survey_.header(field);
        return (side.count == 1 || isOneRound) && (header.isEmpty() || saysNotes(header));
    });
    for (const Meaning role : {Meaning::Direction, Meaning::Route}) {
        if (const auto field = side.pick(survey_.headed(role))) {
            section.notes.fields.push_back(*field);
        }
    }
}

std::optional<int> FieldRoles::namesByContent(const Section& section) const {
    const std::vector<int>& unheaded = survey_.unheaded();
    const auto isNames = [&](int field) {
        const QStringList& values = survey_.valuesOf(field);
        return field != section.fields.days && !section.days.ticked.contains(field) &&
               !section.records.only.contains(field) && !days_.isOfDaysOff(field) &&
               (values.size() > 1 || survey_.band.records.size() == 1) &&
               std::ranges::all_of(values, [](const QString& text) { return text.size() <= 40; });
    };
    // Of several, the one that tells the most trips apart, and then the nearest.
    std::optional<int> before;
    for (const int field : unheaded) {
        if (field < section.fields.departure && isNames(field) &&
            (!before || 2 * survey_.valuesOf(field).size() > survey_.valuesOf(*before).size())) {
            before = field;
        }
    }
    if (before) {
        return before;
    }
    if (const auto after = std::ranges::find_if(unheaded, isNames);
        after != unheaded.end() && survey_.band.headers.empty()) {
        return *after;
    }
    const std::vector<int> routes = survey_.headed(Meaning::Route);
    return !routes.empty() && routes.front() != section.fields.days &&
                   !survey_.valuesOf(routes.front()).isEmpty() &&
                   std::ranges::none_of(survey_.valuesOf(routes.front()), isPlaceName)
               ? std::optional(routes.front())
               : std::nullopt;
}

/// A first or last trip with no good time in it is still a trip, and must be reported.
void FieldRoles::takeInBadRows(Section& section) const {
    const Grid& grid = survey_.grid;
    const Band& band = survey_.band;
    const auto isTrip = [&](int record) {
        return record >= grid.records.first && record <= grid.records.last && !grid.hasTime(record) &&
               looksLikeTrip(section, record);
    };
    const int header = band.headers.empty() ? band.gap.first - 1 : band.headers.back();
    // Above the first times, only a number tells a trip from a further header.
    const auto isNumbered = [&](int record) {
        return std::ranges::any_of(cellOf(section, record, section.fields.name).text,
                                   [](QChar c) { return c.isDigit(); });
    };
    while (section.records.first - 1 > std::max(header, band.gap.first - 1) &&
           isTrip(section.records.first - 1) && isNumbered(section.records.first - 1)) {
        --section.records.first;
    }
    // A row between this band and times is the header of the next.
    while (isTrip(section.records.last + 1) && !grid.hasTime(section.records.last + 2)) {
        ++section.records.last;
    }
}

} // namespace homeward
