#pragma once

#include "network/network.h"

#include <QColor>

namespace homeward {
enum class DutyKind;
enum class ShiftKind;
} // namespace homeward

namespace homeward::ui {

struct Colours {
    QColor window;
    QColor card;
    QColor border;
    QColor text;
    QColor muted;
    QColor night;
    QColor selected;
    QColor good;
    QColor alert;
    QColor caution;
    ByTerminal<QColor> depot; ///< Blue and orange, which the colour-blind can tell apart.
    QColor onDepot;
    QColor stress; ///< For what stands out and is no error, such as the trips of a proof.

    /// A company's further depots get further hues, which repeat after six.
    QColor ofDepot(DepotId id) const;

    QColor ofShift(ShiftKind kind) const;
    QColor ofDuty(DutyKind kind) const;

    /// `colour` thinned with the card's: a strength of 1 leaves it as it is.
    QColor tint(const QColor& colour, double strength) const;
};

const Colours& lightColours();

/// Those of the theme in use.
const Colours& colours();

void applyTheme(bool dark);

} // namespace homeward::ui
