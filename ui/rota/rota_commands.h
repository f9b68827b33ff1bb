#pragma once

#include "ui/rota/rota_planner.h"

#include <set>

class QMenu;
class QWidget;

namespace homeward::ui {

// What is done to the rota in view, which there must be.

/// Each shows what it would change before it does.
void makeRotaAgain(QWidget* parent, RotaPlanner& planner);
void mendRota(QWidget* parent, RotaPlanner& planner);

void importRota(QWidget* parent, RotaPlanner& planner);
void pasteRota(QWidget* parent, RotaPlanner& planner);

/// These take all the project's rotas.
void askAndPrintRotas(QWidget* parent, const RotaPlanner& planner);
void exportRotas(QWidget* parent, const RotaPlanner& planner);

void fillRowsMenu(QMenu& menu, RotaPlanner& planner, const std::set<int>& rows);

} // namespace homeward::ui
