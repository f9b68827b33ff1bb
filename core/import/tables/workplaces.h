#pragma once

#include "project/project.h"

namespace homeward {

/// What a crew list may name: the depots, the routes, and in a company the lines.
class Workplaces {
public:
    explicit Workplaces(const Project& project);

    const ById<DepotId, QString>& depots() const { return depots_; }
    bool hasLines() const { return !lines_.empty() || !routes_.empty(); }

    /// The project's own record of this crew, or null.
    const roster::Crew* crewLike(const roster::Crew& crew) const;

    /// By its name or, on a single line, as A or B.
    std::optional<DepotId> depotCalled(const QString& text) const;

    /// By its two places in either order, or a loop by its one.
    std::optional<Ends> lineCalled(const QString& text) const;

    std::optional<QString> routeCalled(const QString& text) const;
    /// "Alder – Brook; Dale", which lineCalled() reads part by part.
    QString linesText(const std::set<Ends>& lines) const;

private:
    ById<PlaceId, QString> places_;
    ById<DepotId, QString> depots_;
    std::vector<roster::Crew> crews_;
    std::set<QString> routes_;
    std::map<QString, Ends> lines_; ///< By each nameKey() that they go by.
};

} // namespace homeward
