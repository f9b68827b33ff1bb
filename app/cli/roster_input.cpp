#include "cli/roster_input.h"

#include "cli/table_input.h"
#include "import/tables/crew_list.h"
#include "report/staff_words.h"
#include "text/dates.h"
#include "text/keys.h"
#include "text/translate.h"

namespace homeward::cli {

Moment presentMoment() {
    return fromQDateTime(QDateTime::currentDateTimeUtc());
}

std::pair<QString, QString> partsOf(const QString& value) {
    return {value.section('=', 0, -2).trimmed(), value.section('=', -1).trimmed()};
}

const roster::Roster& rosterOn(const Project& project, const QString& flag, Date date) {
    QStringList spans;
    for (const roster::Roster& stored : project.rosters) {
        if (stored.dates().contains(date)) {
            return stored;
        }
        spans << isoText(stored.start) + ".." + isoText(stored.dates().last());
    }
    throw Refusal({}, spans.isEmpty() ? Text::tr("The project has no roster to repair.")
                                      : Text::tr("%1: No roster holds %2. The rosters are: %3.")
                                            .arg(flag, isoText(date), spans.join(", ")));
}

roster::Way wayOf(const Call& call) {
    const bool fits = call.value("--fit-crews") == "on";
    const bool saves = call.value("--fewest-crews") == "on";
    if (fits && saves) {
        throw Refusal({}, Text::tr("Give --fit-crews or --fewest-crews, not both."));
    }
    return fits ? roster::Way::FitCrews : saves ? roster::Way::FewestCrews : roster::Way::Shortest;
}

std::vector<roster::Crew> crewsIn(const Call& call, Project& project) {
    const QString path = call.value("--crews");
    const Workplaces workplaces(project);
    // With --depot, all crews belong to that one.
    const auto depot =
        project.isSingleLine() ? workplaces.depotCalled(depotRuleKey(project.rules.depot)) : std::nullopt;
    CrewList list;
    readTable(call, project, "--crews", path, [&](const Workbook& book, const Answers& answers) {
        list = readCrews(book, workplaces, {depot, answers});
        if (list.crews.empty()) {
            throw Refusal({path}, Text::tr("The file lists no crew."));
        }
        return list.remarks;
    });
    return std::move(list.crews);
}

roster::CrewId crewCalled(const QString& flag, const QString& name, const roster::Roster& roster) {
    const std::vector<QString> labels = crewLabels({roster.crews.begin(), roster.crews.end()});
    const auto crewsWhere = [&](auto holds) {
        std::vector<roster::CrewId> ids = roster.crews.ids();
        std::erase_if(ids, std::not_fn(holds));
        return ids;
    };
    const auto labelOf = [&](roster::CrewId id) { return labels[static_cast<std::size_t>(id)]; };
    auto found = crewsWhere([&](roster::CrewId id) {
        return labelOf(id) == name || roster.crews[id].name == name.toStdString();
    });
    found = found.empty() && !name.isEmpty()
                ? crewsWhere([&](roster::CrewId id) { return roster.crews[id].number == name.toStdString(); })
                : found;
    if (found.empty()) {
        Call::refuse(flag, name, QStringList(labels.begin(), labels.end()).join(" | "));
    }
    QStringList alike;
    std::ranges::transform(found, std::back_inserter(alike), labelOf);
    if (found.size() > 1 && alike.count(alike.front()) == 1) {
        throw Refusal({}, Text::tr("%1: Several crews are called %2. Give the staff number of one: %3.")
                              .arg(flag, quoted(name), alike.join(", ")));
    }
    return found.front();
}

} // namespace homeward::cli
