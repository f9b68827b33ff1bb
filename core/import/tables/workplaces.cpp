#include "import/tables/workplaces.h"

#include "import/words/labels.h"
#include "project/company.h"

namespace homeward {

Workplaces::Workplaces(const Project& project)
    : places_(placeNames(project)), depots_(depotNames(project)), crews_(project.crews) {
    const auto add = [&](Ends ends) {
        const QString first = nameKey(places_[ends.first]);
        const QString second = nameKey(places_[ends.second]);
        lines_.insert({{first + second, ends}, {second + first, ends}, {nameKey(linesText({ends})), ends}});
    };
    for (const ProjectLine& line : project.isSingleLine() ? QList<ProjectLine>() : project.lines) {
        add(line.ends());
        lines_.emplace(nameKey(lineTitle(project, line)), line.ends());
    }
    for (const TripRow& row : project.allTrips()) {
        if (!row.route.isEmpty()) {
            routes_.insert(row.route);
        }
    }
    // A crew may still be limited to a line or a route that has gone.
    for (const roster::Crew& crew : project.crews) {
        std::ranges::for_each(crew.terms.lines, add);
        for (const std::string& route : crew.terms.routes) {
            routes_.insert(QString::fromStdString(route));
        }
    }
}

std::optional<DepotId> Workplaces::depotCalled(const QString& text) const {
    auto found = std::ranges::find(depots_, text);
    found = found != depots_.end()
                ? found
                : std::ranges::find_if(depots_, [&](const QString& name) { return sameName(text, name); });
    if (found != depots_.end()) {
        return static_cast<DepotId>(found - depots_.begin());
    }
    const qsizetype letter = !lines_.empty() ? -1 : QStringList{"A", "B"}.indexOf(text.toUpper());
    return letter >= 0 ? std::optional(static_cast<DepotId>(letter)) : std::nullopt;
}

const roster::Crew* Workplaces::crewLike(const roster::Crew& crew) const {
    const auto found =
        std::ranges::find_if(crews_, [&](const roster::Crew& each) { return each.isSameAs(crew); });
    return found == crews_.end() ? nullptr : &*found;
}

std::optional<Ends> Workplaces::lineCalled(const QString& text) const {
    const auto found = lines_.find(nameKey(text));
    return found == lines_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<QString> Workplaces::routeCalled(const QString& text) const {
    if (routes_.contains(text.simplified())) {
        return text.simplified();
    }
    const auto found =
        std::ranges::find_if(routes_, [&](const QString& route) { return nameKey(route) == nameKey(text); });
    return found == routes_.end() || nameKey(text).isEmpty() ? std::nullopt : std::optional(*found);
}

QString Workplaces::linesText(const std::set<Ends>& lines) const {
    QStringList titles;
    for (const Ends line : lines) {
        titles << places_[line.first] +
                      (line.first == line.second ? QString() : " – " + places_[line.second]);
    }
    return titles.join("; ");
}

} // namespace homeward
