#include "import/sheets/readers/direction_fields.h"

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

/// Beside departures alone, a field that names two places again and again says where each leaves from.
std::optional<int> fieldOfStarts(const FieldSurvey& survey, bool isOneOfTwoFiles) {
    const std::vector<int> headed = survey.headed(Meaning::Stop);
    for (const int field : headed.empty() && !isOneOfTwoFiles ? survey.unheaded() : headed) {
        const qsizetype places = survey.valuesOf(field).size();
        if ((places == 2 || !headed.empty()) && 2 * places <= std::ssize(survey.trips()) &&
            holdsPlaces(survey, field)) {
            return field;
        }
    }
    return std::nullopt;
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

DirectionFields findDirectionFields(const FieldSurvey& survey, const Section& section, Side side,
                                    bool isOneOfTwoFiles) {
    DirectionFields fields{
        side.pick(survey.headed(Meaning::From)), side.pick(survey.headed(Meaning::To)), {}};
    const std::vector<int>& unheaded = survey.unheaded();
    for (std::size_t index = 1; index < unheaded.size() && fields.all().empty() && side.count == 1; ++index) {
        if (holdsPlaces(survey, unheaded[index - 1]) &&
            mirror(survey, unheaded[index - 1], unheaded[index])) {
            fields = {unheaded[index - 1], unheaded[index], {}};
        }
    }
    if (fields.from && fields.to) {
        return fields;
    }
    const auto isRoute = [](const QString& text) { return endsInTitle(text).has_value(); };
    fields.whole = side.pick(survey.headed(Meaning::Direction));
    // A title over the first of some columns is no field of theirs.
    std::vector<int> full;
    std::ranges::copy_if(unheaded, std::back_inserter(full), [&](int field) { return survey.isFull(field); });
    for (const auto& candidates : {survey.headed(Meaning::Route), survey.headed(Meaning::Trip), full}) {
        const auto field = side.pick(candidates);
        if (!fields.whole && field && !survey.valuesOf(*field).isEmpty() &&
            std::ranges::all_of(survey.valuesOf(*field), isRoute)) {
            fields.whole = field;
        }
    }
    if (fields.whole && namesOwnStops(survey, section, *fields.whole)) {
        fields.whole.reset();
    }
    if (fields.all().empty() && !section.fields.arrival && side.count == 1) {
        fields.from = fieldOfStarts(survey, isOneOfTwoFiles);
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
