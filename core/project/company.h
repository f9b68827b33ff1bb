#pragma once

#include "pairing/dated_company.h"
#include "project/project.h"

// A project's places, depots and lines.

namespace homeward {

ById<PlaceId, QString> placeNames(const Project& project);
ById<DepotId, QString> depotNames(const Project& project);
QStringList openDepotNames(const Project& project);
std::optional<PlaceId> placeCalled(const Project& project, const QString& name);

/// The project's network, without its time zones.
Network depotsOf(const Project& project);

/// "Alder – Brook", "Alder → Cove" or "Dale loop".
QString lineTitle(const Project& project, const ProjectLine& line);

/// "Alder → Brook".
QString directionTitle(const Project& project, const Direction& direction);

/// That of its line, or the names of a company's depots.
QString projectTitle(const Project& project);

/// The ends of its lines, its open depots and the places of its travel table, by name.
std::vector<PlaceId> placesInUse(const Project& project);
QStringList namesInUse(const Project& project);

TravelTimes travelTimesOf(const Project& project);

/// Its zone serves these dates and the rosters that they can bear on.
DatedCompany datedCompanyOf(const Project& project, DateRange dates);

/// A sentence for each group of places that no depot can reach, with the travel time that is missing.
QStringList unreachablePlaces(const Project& project);

/// Empty, or a sentence on the limit of places, depots or lines that is passed.
QString companySizeProblem(qsizetype places, qsizetype depots, qsizetype lines);

} // namespace homeward
