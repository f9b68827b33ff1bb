#pragma once

#include "report/record/signing_on.h"
#include "ui/roster/roster_editor.h"

#include <QTableWidget>

class QLabel;

namespace homeward::ui {

// Each shows a date of the editor's roster.

/// A tick says that the crew has signed on. A row opens what happened in its shift.
class SigningOnTable : public QTableWidget {
public:
    explicit SigningOnTable(RosterEditor& editor);

    void showDay(Date date);

private:
    void tick(int row);

    RosterEditor& editor_;
    std::vector<SigningOn> list_;
};

/// Each block with its bus.
class BusList : public QWidget {
public:
    explicit BusList(RosterEditor& editor);

    void showDay(Date date);

private:
    void changeBus();
    void takeOffRoad();

    RosterEditor& editor_;
    QTableWidget* table_;
    QLabel* spare_;
    QWidget* changes_;
    std::vector<roster::BusWork> work_;
};

} // namespace homeward::ui
