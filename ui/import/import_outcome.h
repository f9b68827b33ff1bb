#pragma once

#include "project/imported.h"

#include <QWidget>

class QDialog;
class QLabel;
class QListWidget;
class QPushButton;

namespace homeward::ui {

class GridModel;

/// The end of both import dialogs: the trips that would result, what is wrong or left out, and the buttons
/// that take them.
class ImportOutcome : public QWidget {
    Q_OBJECT

public:
    /// `canAdd` offers adding to the open line, beside replacing it.
    ImportOutcome(QDialog* dialog, bool canAdd);

    /// Errors keep the trips from being taken. Doubts do not: here a person sees what was made of them.
    void show(Imported imported, const Problems& doubts = {});

    QWidget* buttons() const { return buttons_; }
    const Imported& imported() const { return imported_; }
    bool adds() const { return adds_; }

private:
    Imported imported_;
    bool adds_ = false;
    ByTerminal<QLabel*> titles_;
    ByTerminal<GridModel*> trips_;
    QListWidget* messages_;
    QPushButton* add_;
    QPushButton* replace_;
    QWidget* buttons_;
};

} // namespace homeward::ui
