#pragma once

#include "ui/common/exporting.h"
#include "ui/roster/roster_editor.h"

class QComboBox;
class QFormLayout;

namespace homeward::ui {

// The editor must have a roster.

/// Asks whether for all crews or for one.
void saveRoster(RosterEditor& editor);
void saveHours(RosterEditor& editor);
void saveCalendars(RosterEditor& editor);

/// The start of a dialog about a roster: any warnings on it, and a box of whom it is for. Its data is a
/// crew's id, or nothing for all.
struct WhoseForm {
    QComboBox* crews = nullptr; ///< Null if the check of the roster was cancelled.
    bool isOnPlan = false;

    std::optional<roster::CrewId> only() const;
};

WhoseForm beginForm(QFormLayout& form, const RosterEditor& editor);

/// Asks where, with a name of `title` and the roster's first date, and writes on a worker. False if nothing
/// was written.
bool saveAs(const RosterEditor& editor, const QString& title, const QStringList& filters,
            const WriteExport& write);

} // namespace homeward::ui
