#pragma once

#include "import/tables/mapper.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QSpinBox;
class QTableWidget;

namespace homeward::ui {

class AdviceBar;
class MessageList;

/// What reading a table gave.
struct TableRead {
    QString summary;
    Problems remarks;
};

struct TableImport {
    QString title;
    TableKind kind;

    /// Keeps its result for the caller, and is last called with the answers that were taken. Throws Refusal.
    std::function<TableRead(const Workbook&, const Answers&)> read;
};

/// The preview of a plain table, with a role over each column, and what comes of it.
class TableDialog : public QDialog {
public:
    /// The import and the book must outlive it.
    TableDialog(QWidget* parent, const TableImport& import, const Workbook& book, Answers answers);

    const Answers& answers() const { return answers_; }

private:
    void take(const Answers& more);
    void refresh();
    void showSheet(const MappedSheet& sheet);
    void askForValues(const Problems& problems);

    const TableImport& import_;
    const Workbook& book_;
    Answers answers_;
    QComboBox* sheet_;
    QSpinBox* header_;
    QFormLayout* values_;
    QTableWidget* cells_;
    MessageList* messages_;
    AdviceBar* advice_;
    QLabel* summary_;
    QPushButton* accept_;
};

} // namespace homeward::ui
