#pragma once

#include "schedule/plan.h"

#include <QString>

#include <functional>

namespace homeward {

/// How a matrix's values and lines are written: as numbers for a bare one, as times and trips for a line's.
struct MatrixNaming {
    std::function<QString(assignment::Total)> value = [](assignment::Total cost) {
        return QString::number(cost);
    };
    std::function<QString(int)> row = [](int index) { return QString::number(index + 1); };
    std::function<QString(int)> column = row;
};

/// For the squared matrix of a line. The solution must outlive the naming.
MatrixNaming namingOf(const Solution& solution);

/// "Rows 1, 3 can use only column 4…". `ofRows` says which side the set's members are on.
QString hallSetText(const assignment::HallSet& set, bool ofRows, const MatrixNaming& naming);

QString startText(const assignment::SearchTrace& trace, const MatrixNaming& naming);

/// Why this threshold was probed.
QString choiceText(const assignment::Probe& probe, const MatrixNaming& naming);

/// What came of it, and how the bounds move.
QString outcomeText(const assignment::Probe& probe, const MatrixNaming& naming);

inline QString probeText(const assignment::Probe& probe, const MatrixNaming& naming) {
    return choiceText(probe, naming) + ' ' + outcomeText(probe, naming);
}

} // namespace homeward
