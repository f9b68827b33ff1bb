#pragma once

#include "ui/timetable/timetable_model.h"

#include <QTableView>

class QMenu;

namespace homeward::ui {

/// A timetable that is edited as a spreadsheet is.
class TimetableView : public QTableView {
    Q_OBJECT

public:
    TimetableView(Desk& desk, Terminal from);

    void addTrip();

    /// Puts the cursor on a cell, and the focus here.
    void goTo(int row, int column);

    /// All that can be done to the selected trips.
    void fillMenu(QMenu& menu);

Q_SIGNALS:
    /// What was pasted is a whole sheet, with headers or stops, and not a block of these cells.
    void sheetPasted(const QString& text, homeward::Terminal into);

protected:
    using QTableView::edit;
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void addActions();
    QList<qsizetype> selectedTrips() const;
    void choose(int row);
    void followSelection();
    void moveDown();
    void fitColumns();
    QList<TripField> shownFields(int firstColumn = 0) const;
    int lastField() const { return static_cast<int>(shownFields().back()); }
    void showUsedColumns();
    void editBreaks();
    void editDates();

    void paste();
    void clearOrDelete();
    void deleteTrips();
    void duplicateTrips();
    void shiftTrips();
    void repeatTrip();
    void sortByField(int column, bool mayReverse);

    Desk& desk_;
    Terminal from_;
    TimetableModel* model_;
    QList<QAction*> tripActions_; ///< Those that need a selected trip.
    bool isAskedForBreaks_ = false;
    bool isFollowing_ = false;
    std::optional<int> tabbedFrom_; ///< Enter returns to this column, as in a spreadsheet.
};

} // namespace homeward::ui
