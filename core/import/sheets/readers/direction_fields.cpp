#include "import/sheets/readers/direction_fields.h"

#include "text/days_in_prose.h"
#include "text/translate.h"

#include <algorithm>
#include <set>

namespace homeward {
namespace {

bool holdsPlaces(const FieldSurvey& survey, int field) {
    const QStringList& values = survey.valuesOf(field);
    return values.size() > 1 && std::ranges::all_of(values, isPlaceName);
}

/// Some record goes from one place to another, and some other record comes back.
bool mirror(const FieldSurvey& survey, int from, int to) {
    std::set<std::pair<QString, QString>> seen;
    return std::ranges::any_of(survey.trips(), [&](int record) {
        const QString& start = survey.grid.at(record, from).text;
        const QString& end = survey.grid.at(record, to).text;
        seen.emplace(start, end);
        return start != end && seen.contains({end, start});
    });
}

/// "FB>OX" over a trip adds nothing where the table lists these stops.
bool namesOwnStops(const FieldSurvey& survey, const Section& section, int field) {
    const auto isStop = [&](const QString& name) {
        return std::ranges::any_of(section.course.stops, [&](const Stop& stop) {
            return sameName(stop.name, name) || sameName(stop.code, name);
        });
    };
    const auto route =
        survey.valuesOf(field).isEmpty() ? std::nullopt : endsInTitle(survey.valuesOf(field).front());
    return section.course.stops.size() > 2 && route && isStop(route->from) && isStop(route->to);
}

DirectionFields findFromAndTo(const FieldSurvey& survey, Side side) {
    DirectionFields fields{
        side.pick(survey.headed(Meaning::From)), side.pick(survey.headed(Meaning::To)), {}};
    if (fields.to && !fields.from) {
        fields.from = side.pick(survey.headed(Meaning::Stop));
    }
    // A field without a header could belong to any of the tables that stand side by side.
    if (side.count != 1) {
        return fields;
    }
    const std::vector<int>& unheaded = survey.unheaded();
    for (std::size_t index = 1; index < unheaded.size() && fields.all().empty(); ++index) {
        if (holdsPlaces(survey, unheaded[index - 1]) &&
            mirror(survey, unheaded[index - 1], unheaded[index])) {
            return {unheaded[index - 1], unheaded[index], {}};
        }
    }
    for (const int field : unheaded) {
        if (fields.from && !fields.to && mirror(survey, *fields.from, field)) {
            fields.to = field;
        } else if (fields.to && !fields.from && mirror(survey, field, *fields.to)) {
            fields.from = field;
        }
    }
    return fields;
}

std::optional<int> findWholeRoute(const FieldSurvey& survey, Side side) {
    if (const auto headed = side.pick(survey.headed(Meaning::Direction))) {
        return headed;
    }
    // A title over the first of some columns is no field of theirs.
    std::vector<int> full;
    std::ranges::copy_if(survey.unheaded(), std::back_inserter(full),
                         [&](int field) { return survey.isFull(field); });
    const auto isRoute = [](const QString& text) { return endsInTitle(text).has_value(); };
    for (const auto& candidates : {survey.headed(Meaning::Route), survey.headed(Meaning::Trip), full}) {
        const auto field = side.pick(candidates);
        if (field && !survey.valuesOf(*field).isEmpty() &&
            std::ranges::all_of(survey.valuesOf(*field), isRoute)) {
            return field;
        }
    }
    return std::nullopt;
}

/// Under an unknown header, more than two names may be anything, unless the user's terminals are among them.
std::optional<int> findLonePlace(const FieldSurvey& survey, const TableOnSheet& table) {
    for (const int field : fieldsOfPlaces(survey, table.options)) {
        const QStringList& values = survey.valuesOf(field);
        const bool isNamed = std::ranges::any_of(
            values, [&](const QString& text) { return table.options.terminals.has(text); });
        if (isNamed || !survey.headed(Meaning::Stop).empty() ||
            (values.size() == 2 && !table.isOneOfTwoFiles)) {
            return field;
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<int> DirectionFields::all() const {
    std::vector<int> fields;
    for (const auto field : {from, to, whole}) {
        if (field) {
            fields.push_back(*field);
        }
    }
    return fields;
}

std::vector<int> fieldsOfPlaces(const FieldSurvey& survey, const ImportOptions& options) {
    if (options.fields) {
        return options.fields->place ? std::vector{*options.fields->place} : std::vector<int>();
    }
    const std::vector<int> headed = survey.headed(Meaning::Stop);
    std::vector<int> fields = headed.empty() ? survey.unheaded() : headed;
    std::erase_if(fields, [&](int field) {
        const QStringList& values = survey.valuesOf(field);
        QStringList places = values;
        std::ranges::transform(places, places.begin(), nameKey);
        places.removeDuplicates();
        const bool repeats = 2 * places.size() <= std::ssize(survey.trips()) ||
                             (!headed.empty() && values.size() < std::ssize(survey.trips()));
        return std::ranges::count_if(values,
                                     [&](const QString& text) { return options.terminals.has(text); }) < 2 &&
               !(repeats && values.size() > 1 &&
                 (holdsPlaces(survey, field) ||
                  (!headed.empty() && survey.valuesOf(field).front().toInt() == 0)));
    });
    return fields;
}

void checkDirectionFields(const FieldSurvey& survey, const DirectionFields& fields,
                          const ImportOptions& options, Proposal& proposal) {
    const auto isUnknown = [&](std::optional<int> field) {
        return field && !survey.header(*field).isEmpty() && !readLabel(survey.header(*field)).role;
    };
    if (!options.fields && isUnknown(fields.from) && isUnknown(fields.to)) {
        proposal.remarks.push_back(
            {survey.headerPlace(*fields.from),
             Text::tr("%1 is read as where a trip leaves, and %2 as where it goes.")
                 .arg(quoted(survey.header(*fields.from)), quoted(survey.header(*fields.to)))});
    }
    if (!options.fields && isUnknown(fields.from) && !fields.to && !options.terminals.isKnown()) {
        proposal.remarks.push_back(
            {survey.headerPlace(*fields.from),
             Text::tr("%1 is read as where a trip leaves.").arg(quoted(survey.header(*fields.from)))});
    }
    const auto next = std::ranges::find(survey.unheaded(), fields.from.value_or(-2) + 1);
    if (!fields.to && !options.fields && !options.takesAsRead && next != survey.unheaded().end() &&
        holdsPlaces(survey, *next) && !std::ranges::all_of(survey.valuesOf(*next), [&](const QString& text) {
            return survey.valuesOf(*fields.from).contains(text) || mentionsDays(text);
        })) {
        proposal.doubts.push_back(
            {survey.headerPlace(*next),
             Text::tr("No row joins the places that the trips leave. Is %1 where they go?")
                 .arg(quoted(survey.valuesOf(*next).front())),
             Setting::Columns});
    }
}

DirectionFields findDirectionFields(const FieldSurvey& survey, const Section& section, Side side,
                                    const TableOnSheet& table) {
    if (const auto& given = table.options.fields; given && (given->place || given->destination)) {
        return {given->place, given->destination, {}};
    }
    DirectionFields fields = findFromAndTo(survey, side);
    if (fields.from && fields.to) {
        return fields;
    }
    // Beside a list of stops, a headsign adds nothing.
    if (section.course.stops.size() > 2) {
        fields = {};
    }
    fields.whole = findWholeRoute(survey, side);
    if (fields.whole && namesOwnStops(survey, section, *fields.whole)) {
        fields.whole.reset();
    }
    if (fields.all().empty() && !section.fields.arrival && side.count == 1) {
        fields.from = findLonePlace(survey, table);
    }
    return fields;
}

std::vector<Section> splitByDirection(const FieldSurvey& survey, const Section& section,
                                      const DirectionFields& fields) {
    const std::vector<int> keys = fields.all();
    if (keys.empty()) {
        return {section};
    }
    std::vector<Section> sections;
    QSet<QString> seen;
    for (const int record : survey.trips()) {
        QString key;
        for (const int field : keys) {
            key += nameInForce(section, record, field).toCaseFolded() + '\n';
        }
        if (seen.contains(key)) {
            continue;
        }
        seen << key;
        Section& part = sections.emplace_back(section);
        checkSectionCount(std::ssize(sections), *section.table);
        for (const int field : keys) {
            part.records.only[field] = nameInForce(section, record, field);
        }
        const auto nameIn = [&](std::optional<int> field) {
            return field ? part.records.only[*field].simplified() : QString();
        };
        const auto named = endsInTitle(nameIn(fields.whole));
        if (fields.from || fields.to || named) {
            part.course.ends = named.value_or(Endpoints{nameIn(fields.from), nameIn(fields.to)});
            part.course.isSure = true;
            part.course.stops.clear();
        }
        part.course.isReturn = saysReturn(nameIn(fields.whole));
    }
    return sections;
}

} // namespace homeward
