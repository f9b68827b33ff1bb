#pragma once

#include "ui/rota/rota_planner.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace homeward::ui {

class FigureCard;
class RotaGrid;

/// A depot's rota, with its figures and who is on each row.
class RotaPage : public QWidget {
public:
    explicit RotaPage(Desk& desk);

    RotaPlanner& planner() const { return *planner_; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeTopRow();
    QWidget* makeFigures();
    void refresh();
    void showChoices();
    void showFigures();
    void showHint(const QString& text, bool isFaulty);

    RotaPlanner* planner_;
    QComboBox* rotas_;
    QLabel* title_;
    QComboBox* kind_;
    QWidget* mend_;
    QWidget* steps_ = nullptr;
    QWidget* tools_ = nullptr;
    FigureCard* rows_;
    FigureCard* paid_;
    FigureCard* weekends_;
    FigureCard* crews_;
    FigureCard* rival_;
    QLabel* faults_;
    QLabel* notes_;
    RotaGrid* grid_;
    QLabel* hint_;
};

} // namespace homeward::ui
