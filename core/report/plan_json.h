#pragma once

#include "schedule/advice.h"
#include "schedule/plan.h"

#include <QIODevice>
#include <QJsonObject>

// The JSON of docs/command-line.md. Programs depend on it: add keys, and never rename or remove one.

namespace homeward {

QJsonObject figuresJson(Figures figures);
QJsonObject solutionJson(const Solution& solution);

/// The same without the round trips.
QJsonObject statusJson(const Solution& solution);

/// `head`, which must not be empty, and then a line for each round trip.
QByteArray solutionJsonText(const Solution& solution, const QJsonObject& head);
QJsonObject suggestionJson(const Suggestion& suggestion, const Line& line);

/// Row by row, since the matrices of a large line would not fit in memory as JSON values.
void writeMatricesJson(const Solution& solution, QIODevice& device);

QJsonArray stepsJson(const assignment::SearchTrace& trace);

/// Each row's column from 1, or null.
QJsonArray columnsJson(const assignment::Matching& matching);
QJsonArray countedFromOne(const std::vector<int>& indices);

} // namespace homeward
