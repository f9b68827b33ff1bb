#pragma once

#include <QTableView>

#include <functional>
#include <optional>

class QLineEdit;

namespace homeward {
class Table;
}

namespace homeward::ui {

/// A table whose cursor and keys are those of a spreadsheet. Its last row takes a new entry.
class TypedTable : public QTableView {
public:
    /// May give the editor of a cell a way to pick its value, as its first action.
    using AddPicker = std::function<void(QLineEdit* editor, int column)>;

    explicit TypedTable(AddPicker addPicker);

    /// Puts the cursor on a cell, and the focus here.
    void goTo(int row, int column);

protected:
    /// The last column that can be typed in.
    virtual int lastField() const = 0;

    /// Whether Enter, on its way into this row, goes back to the column where the Tabs began.
    virtual bool returnsFromTabs(int /*row*/) const { return true; }

    using QTableView::edit;
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void moveDown();

    std::optional<int> tabbedFrom_;
};

/// The texts of the rows that are not empty.
QList<QStringList> blockOf(const Table& table);

} // namespace homeward::ui
