#include "import/sheets/layout/field_roles.h"

#include "import/sheets/layout/titles.h"
#include "import/sheets/words/ticks.h"
#include "text/days.h"
#include "text/limits.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

/// One field each if there are as many as tables, and otherwise the nearest.
std::optional<int> fieldFor(const std::vector<int>& fields, const Block& block, std::size_t index,
                            std::size_t count) {
    if (fields.empty()) {
        return std::nullopt;
    }
    if (fields.size() % count == 0) {
        return fields[index * (fields.size() / count)];
    }
    return std::ranges::min(fields, {},
                            [&](int field) { return std::abs(field - block.fields.departure.value_or(0)); });
}

/// Trip numbers from 1 to 7 read as days too, so some cell must be more than a short number.
bool looksLikeDays(const QStringList& values) {
    const auto isTelling = [](const QString& text) {
        return text.size() >= 3 ? text.size() >= 5 || text.toDouble() == 0 || text.contains(',')
                                : text.front().isLetter();
    };
    const auto isDays = [](const QString& text) { return !dayReadings(text).empty(); };
    return std::ranges::all_of(values, isDays) && std::ranges::any_of(values, isTelling) &&
           std::ranges::any_of(values, [](const QString& text) { return text.size() > 1; });
}

} // namespace

FieldRoles::FieldRoles(const Grid& grid, const Band& band, Layout& findings)
    : grid_(grid), band_(band), findings_(findings) {
    languages_.set();
    for (int field = grid.fields.first; field <= grid.fields.last; ++field) {
        const Label* label = roleLabel(grid, band, field);
        if (label != nullptr && (languages_ & label->languages).any()) {
            languages_ &= label->languages;
        }
        if (std::ranges::binary_search(band.times, field, {}, &TimeField::field)) {
            continue;
        }
        if (label != nullptr && label->role != Meaning::Stop) {
            byRole_[*label->role].push_back(field);
        } else if (std::ssize(unheaded_) < limits::tables && !valuesOf(field).isEmpty()) {
            unheaded_.push_back(field);
        }
    }
    // Beside "Trip", a "No." only counts the rows.
    if (auto& names = byRole_[Meaning::Trip]; names.size() > 1) {
        const auto isShort = [&](int field) {
            return grid.at(band.headers.front(), field).text.size() <= 3 ||
                   grid.at(band.headers.front(), field).text.contains('/');
        };
        if (!std::ranges::all_of(names, isShort)) {
            std::erase_if(names, isShort);
        }
    }
}

/// The different values of a field, up to a number that tells enough.
QStringList FieldRoles::valuesOf(int field) const {
    QStringList values;
    for (int record = band_.records.first; record <= band_.records.last && values.size() < 200; ++record) {
        const QString& text = grid_.at(record, field).text;
        if (!text.isEmpty() && !values.contains(text) && !isDitto(text) && grid_.hasTime(record)) {
            values << text;
        }
    }
    return values;
}

FilePlace FieldRoles::headerPlace(int field) const {
    return grid_.place(band_.headers.empty() ? band_.records.first : band_.headers.front(), field);
}

std::optional<int> FieldRoles::headed(Meaning role, const Block& block, std::size_t index,
                                      std::size_t count) const {
    const auto found = byRole_.find(role);
    return found == byRole_.end() ? std::nullopt : fieldFor(found->second, block, index, count);
}

Block FieldRoles::blockFor(const std::vector<TimeField>& times, std::size_t index, std::size_t count) const {
    Block block;
    block.orientation = grid_.orientation;
    block.firstRecord = band_.records.first;
    block.lastRecord = band_.records.last;
    block.languages = languages_;
    assignTimes(block, times);

    Fields& fields = block.fields;
    block.tickedDays = tickedDays();
    fields.days = headed(Meaning::Days, block, index, count);
    if (const auto date = headed(Meaning::Date, block, index, count);
        !fields.days && date && valuesOf(*date).size() > 1) {
        fields.days = date;
    }
    if (!fields.days && block.tickedDays.empty()) {
        fields.days = daysByContent(block, index, count);
    }
    block.arrivalDay = headed(Meaning::ArrivalDay, block, index, count);
    fields.name = headed(Meaning::Trip, block, index, count);
    fields.name = fields.name == fields.days ? std::nullopt : fields.name;
    fields.name = fields.name ? fields.name : namesByContent(block);
    findBreaks(block, index, count);
    readNotes(block, index, count);
    return block;
}

/// Breaks lessen the driving, so a column that may mean something else is not taken in silence.
void FieldRoles::findBreaks(Block& block, std::size_t index, std::size_t count) const {
    const auto field = headed(Meaning::Breaks, block, index, count);
    if (!field || valuesOf(*field).isEmpty()) {
        return;
    }
    const QString header = grid_.at(band_.headers.front(), *field).text;
    const auto remark = [&](const QString& message) {
        findings_.remarks.push_back({headerPlace(*field), message.arg(quoted(header))});
    };
    if (std::ranges::none_of(valuesOf(*field).join(QString()), [](QChar c) { return c.isDigit(); })) {
        remark(Text::tr("The column %1 was not read, since it gives no lengths such as 0:45."));
        return;
    }
    block.fields.breaks = field;
    block.breaksHeader = header;
    if (!fold(header).startsWith("breaks") && !fold(header).startsWith("перерви")) {
        remark(Text::tr("The column %1 is read as breaks on the way, which are no driving. If it is the wait "
                        "at the terminal, call it Layover."));
    }
}

void FieldRoles::assignTimes(Block& block, std::vector<TimeField> times) const {
    if (const auto duration = std::ranges::find(times, Meaning::Duration, &TimeField::role);
        duration != times.end()) {
        block.fields.duration = duration->field;
        block.durationHeader =
            band_.headers.empty() ? QString() : grid_.at(band_.headers.front(), duration->field).text;
        std::erase_if(times, [](const TimeField& time) { return time.role == Meaning::Duration; });
    }
    // Among named stops, a field of bare numbers without a name holds the trips' numbers.
    if (times.size() > 2 && times[0].name.isEmpty() && !times[0].role && !times[1].name.isEmpty() &&
        timeShape(grid_.at(band_.records.first, times[0].field)) == TimeShape::Integer) {
        times.erase(times.begin());
    }
    if (times.empty()) {
        return;
    }
    const auto plain = [&](Meaning role) {
        return std::ranges::find_if(
            times, [&](const TimeField& time) { return time.role == role && time.name.isEmpty(); });
    };
    const auto departure = plain(Meaning::Departure);
    const auto arrival = plain(Meaning::Arrival);
    if (departure != times.end() && (arrival != times.end() || block.fields.duration)) {
        block.fields.departure = departure->field;
        block.fields.arrival = arrival == times.end() ? std::nullopt : std::optional(arrival->field);
        return;
    }
    if (times.size() == 2 && (times[0].role == Meaning::Arrival || times[1].role == Meaning::Departure) &&
        times[0].role != times[1].role) {
        std::swap(times[0], times[1]);
    }
    block.fields.departure = times.front().field;
    if (times.size() == 1) {
        block.days = daysInTitle(times[0].name);
        block.route.from = times[0].role && !block.days ? times[0].name : QString();
        return;
    }
    block.fields.arrival = times.back().field;
    if (times.size() == 2 && times[0].role == Meaning::Departure && times[1].role == Meaning::Departure) {
        findings_.doubts.push_back(
            {headerPlace(times.front().field),
             Text::tr("No header says which of these times are the departure and the arrival."),
             Setting::Columns});
    }
    if (times.front().name.isEmpty() || times.back().name.isEmpty()) {
        if (times.size() > 2 || times.front().role.has_value() != times.back().role.has_value()) {
            findings_.doubts.push_back(
                {headerPlace(times.front().field),
                 Text::tr("No header says which of these times are the departure and the arrival."),
                 Setting::Columns});
        }
        return;
    }
    for (const TimeField& time : times) {
        block.stops.push_back({time.field, time.name});
    }
    block.route = {times.front().name, times.back().name};
    block.routeIsSure = times.size() > 2;
}

/// The fields that may say anything of a trip.
std::vector<int> FieldRoles::freeFields() const {
    std::vector<int> candidates = unheaded_;
    if (byRole_.contains(Meaning::Other)) {
        std::ranges::copy(byRole_.at(Meaning::Other), std::back_inserter(candidates));
    }
    // The corner of a table of trips across may say anything.
    for (const Meaning role : {Meaning::Route, Meaning::Trip, Meaning::Direction}) {
        if (byRole_.contains(role) && !grid_.isDown()) {
            std::ranges::copy(byRole_.at(role), std::back_inserter(candidates));
        }
    }
    return candidates;
}

/// Finds the field of marks, and reports the notes about days that nothing applies.
void FieldRoles::readNotes(Block& block, std::size_t index, std::size_t count) const {
    const auto isMark = [](const QString& text) {
        return text.size() <= 3 && !text.back().isDigit() && !isHalfOfDay(text);
    };
    const auto isPlatform = [](const Token& token) { return token.means(Meaning::Platform); };
    std::vector<int> marked;
    for (const int field : freeFields()) {
        const QStringList values = valuesOf(field);
        // Beside one another, tables have a field of days each.
        if (field == block.fields.days || block.tickedDays.contains(field) ||
            (count > 1 && looksLikeDays(values))) {
            continue;
        }
        const QString header =
            band_.headers.empty() ? QString() : grid_.at(band_.headers.front(), field).text;
        if (field != block.fields.name && std::ranges::any_of(values, isMark) &&
            std::ranges::none_of(tokenize(header), isPlatform)) {
            marked.push_back(field);
        }
        for (const QString& note : index == 0 ? values : QStringList()) {
            if (mentionsDays(note)) {
                findings_.remarks.push_back(noteNotApplied(headerPlace(field), note));
            }
        }
    }
    block.notes = fieldFor(marked, block, index, count);
}

std::optional<int> FieldRoles::daysByContent(const Block& block, std::size_t index, std::size_t count) const {
    std::vector<int> fields = freeFields();
    // "1-5" is as likely a platform or a fare, under such a header.
    std::erase_if(fields, [&](int field) {
        const Label* label = roleLabel(grid_, band_, field);
        const QStringList values = valuesOf(field);
        return !looksLikeDays(values) || (label != nullptr && label->role == Meaning::Other &&
                                          std::ranges::none_of(values, mentionsDays));
    });
    const auto field = fieldFor(fields, block, index, count);
    for (int record = band_.records.first; field && !grid_.isDown() && record <= band_.records.last;
         ++record) {
        if (grid_.at(record, *field).isEmpty() && grid_.hasTime(record)) {
            findings_.doubts.push_back({grid_.place(record, *field),
                                        Text::tr("Some trips have days above them and some have none. Do "
                                                 "those run daily, or on the days to their left?"),
                                        Setting::Columns});
            break;
        }
    }
    return field;
}

std::optional<int> FieldRoles::namesByContent(const Block& block) const {
    const int departure = block.fields.departure.value_or(0);
    const auto isNames = [&](int field) {
        const QStringList values = valuesOf(field);
        return field != block.fields.days && !block.tickedDays.contains(field) &&
               (values.size() > 1 || band_.records.size() == 1) &&
               std::ranges::all_of(values, [](const QString& text) { return text.size() <= 40; });
    };
    const auto before = std::find_if(unheaded_.rbegin(), unheaded_.rend(),
                                     [&](int field) { return field < departure && isNames(field); });
    if (before != unheaded_.rend()) {
        return *before;
    }
    const auto after = std::ranges::find_if(unheaded_, isNames);
    if (after != unheaded_.end() && band_.headers.empty()) {
        return *after;
    }
    const auto routes = byRole_.find(Meaning::Route);
    return routes != byRole_.end() && routes->second.front() != block.fields.days &&
                   std::ranges::none_of(valuesOf(routes->second.front()), isPlaceName)
               ? std::optional(routes->second.front())
               : std::nullopt;
}

/// Headers that are days, where at least two are over cells of a letter or so.
std::map<int, Weekdays> FieldRoles::tickedDays() const {
    std::map<int, Weekdays> fields;
    if (band_.headers.empty()) {
        return fields;
    }
    const auto header = [&](int field) { return grid_.at(band_.headers.front(), field).text; };
    QString initials;
    int plain = 0;
    for (int field = grid_.fields.first; field <= std::min(grid_.fields.last, limits::tables); ++field) {
        // "M T W T F S S" means something only all together.
        initials =
            header(field).size() == 1 ? (initials + header(field).toLower()).right(daysInWeek) : QString();
        for (int day = 0; day < daysInWeek && QStringList{"mtwtfss", "lmmjvsd", "lmxjvsd"}.contains(initials);
             ++day) {
            fields[field - 6 + day] = {day};
            ++plain;
        }
        const auto readings =
            header(field).size() > 1 && header(field)[0].isLetter()
                ? dayReadings(header(field), languagesOfDays({header(field), header(field - 1)}, languages_))
                : std::set<Weekdays>();
        const auto isTick = [&](const QString& text) {
            return (text.size() <= 5 && !text.contains(':')) || readTick(text, *readings.begin()).has_value();
        };
        if (readings.size() == 1 && !std::ranges::binary_search(band_.times, field, {}, &TimeField::field)) {
            fields[field] = *readings.begin();
            plain += std::ranges::all_of(valuesOf(field), isTick) ? 1 : 0;
        }
    }
    return plain > 1 ? fields : std::map<int, Weekdays>();
}

std::vector<Block> FieldRoles::splitByDirection(const Block& block, std::size_t index,
                                                std::size_t count) const {
    const auto from = headed(Meaning::From, block, index, count);
    const auto to = headed(Meaning::To, block, index, count);
    auto direction = headed(Meaning::Direction, block, index, count);
    for (const auto field : {headed(Meaning::Route, block, index, count), block.fields.name}) {
        const auto isRoute = [](const QString& text) { return routeInTitle(text).has_value(); };
        if (!direction && field && !valuesOf(*field).isEmpty() &&
            std::ranges::all_of(valuesOf(*field), isRoute)) {
            direction = field;
        }
    }
    std::vector<int> keys;
    for (const auto field : {from, to, from && to ? std::nullopt : direction}) {
        if (field) {
            keys.push_back(*field);
        }
    }
    if (keys.empty()) {
        return {block};
    }

    std::vector<Block> blocks;
    for (int record = block.firstRecord; record <= block.lastRecord; ++record) {
        if (!grid_.hasTime(record) || std::ranges::any_of(blocks, [&](const Block& old) {
                return holdsRecord(old, grid_.table, record);
            })) {
            continue;
        }
        Block part = block;
        for (const int field : keys) {
            part.only[field] = nameInForce(block, grid_.table, record, field);
        }
        const auto named = direction && !(from && to) ? routeInTitle(part.only[*direction]) : std::nullopt;
        if (from || to || named) {
            part.route =
                named.value_or(Route{from ? part.only[*from] : QString(), to ? part.only[*to] : QString()});
            part.routeIsSure = true;
            part.stops.clear();
        }
        part.isReturn = direction && part.only.contains(*direction) && saysReturn(part.only[*direction]);
        blocks.push_back(std::move(part));
        checkBlockCount(std::ssize(blocks), grid_.table);
    }
    return blocks;
}

} // namespace homeward
