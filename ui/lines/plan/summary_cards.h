#pragma once

#include "ui/common/figure_card.h"
#include "ui/document/desk.h"

#include <QWidget>

namespace homeward::ui {

/// The plan's figures, and what the last change did to them.
class SummaryCards : public QWidget {
public:
    explicit SummaryCards(const Planner& planner);

private:
    void showPlan();
    void showOneDepot();

    const Planner& planner_;
    FigureCard* longest_;
    FigureCard* total_;
    FigureCard* depots_;
    FigureCard* oneDepot_;
};

} // namespace homeward::ui
