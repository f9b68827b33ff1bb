#pragma once

#include "ui/roster/roster_editor.h"

#include <QListWidget>

namespace homeward::ui {

/// A roster's breaches, its summary, the dates that differ and the rules that it was checked against. A
/// breach leads to its work.
class RosterDetails : public QListWidget {
public:
    explicit RosterDetails(RosterEditor& editor);

    void showReport(const RosterReport& report);

private:
    const Desk& desk_;
};

} // namespace homeward::ui
