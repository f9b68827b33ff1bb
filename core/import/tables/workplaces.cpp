#include "import/tables/workplaces.h"

#include "import/sheets/words/labels.h"
#include "project/company.h"

namespace homeward {

Workplaces::Workplaces(const Project& project) : places_(placeNames(project)), depots_(depotNames(project)) {
    const auto add = [&](Ends ends) {
        const QString first = nameKey(places_[ends.first]);
        const QString second = nameKey(places_[ends.second]);
        lines_.insert({{first + second, ends}, {second + first, ends}, {nameKey(linesText({ends})), ends}});
    };
    for (const ProjectLine& line : project.isSingleLine() ? QList<ProjectLine>() : project.lines) {
        add(line.ends());
        lines_.emplace(nameKey(lineTitle(project, line)), line.ends());
    }
    // A crew may still be limited to a line that has gone.
    for (const roster::Crew& crew : project.crews) {
        std::ranges::for_each(crew.lines, add);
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
    const qsizetype letter = hasLines() ? -1 : QStringList{"A", "B"}.indexOf(text.toUpper());
    return letter >= 0 ? std::optional(static_cast<DepotId>(letter)) : std::nullopt;
}

std::optional<Ends> Workplaces::lineCalled(const QString& text) const {
    const auto found = lines_.find(nameKey(text));
    return found == lines_.end() ? std::nullopt : std::optional(found->second);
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
