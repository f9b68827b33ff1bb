#pragma once

#include "ui/document/desk.h"

#include <QWidget>

namespace homeward::ui {

/// The plan's figures, and what the last change did to them.
class SummaryCards : public QWidget {
public:
    explicit SummaryCards(const Planner& planner);

private:
    class Card;

    void showPlan();
    void showOneDepot();

    const Planner& planner_;
    Card* longest_;
    Card* total_;
    Card* depots_;
    Card* oneDepot_;
};

} // namespace homeward::ui
