#pragma once

#include "project/imported.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace homeward::ui {

class GridModel;
class MessageList;

/// The end of both import dialogs: the trips that would result, what is wrong or left out, and the buttons
/// that take them.
class ImportOutcome : public QWidget {
    Q_OBJECT

public:
    /// What the dialog's exec() gives, beside Rejected.
    enum Answer { Replace = QDialog::Accepted, Add, NewLine, AllLines };

    /// `canAdd` offers adding to the open line or beside it, as well as replacing it.
    ImportOutcome(QDialog* dialog, bool canAdd);

    /// Errors keep the trips from being taken. Doubts do not: here a person sees what was made of them.
    void show(Imported imported, const Problems& doubts = {});

    QWidget* buttons() const { return buttons_; }
    const Imported& imported() const { return imported_; }

private:
    Imported imported_;
    BothWays<QLabel*> titles_;
    BothWays<GridModel*> trips_;
    MessageList* messages_;
    QPushButton* newLine_;
    QPushButton* add_;
    QPushButton* replace_;
    QWidget* buttons_;
};

} // namespace homeward::ui
