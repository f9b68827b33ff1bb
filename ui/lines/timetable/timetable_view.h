#pragma once

#include "ui/common/typed_table.h"
#include "ui/lines/timetable/timetable_model.h"

class QMenu;

namespace homeward::ui {

/// A timetable that is edited as a spreadsheet is.
class TimetableView : public TypedTable {
    Q_OBJECT

public:
    TimetableView(Desk& desk, Terminal from);

    void addTrip();

    /// All that can be done to the selected trips.
    void fillMenu(QMenu& menu);

Q_SIGNALS:
    /// What was pasted is a whole sheet, with headers or stops, and not a block of these cells.
    void sheetPasted(const QString& text, homeward::LineWay into);

protected:
    int lastField() const override { return static_cast<int>(shownFields().back()); }
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void mousePressEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void addActions();
    QList<qsizetype> selectedTrips() const;
    void choose(int row);
    void followSelection();
    void fitColumns();
    QList<TripField> shownFields(int firstColumn = 0) const;
    void showUsedColumns();
    void showOrder();
    void editOptional(const QList<TripField>& fields);
    void editDates();
    void giveNamedDates();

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
    QList<TripField> askedFor_;   ///< The optional columns that show even while they are empty.
    bool isFollowing_ = false;
    TripField sortedBy_ = TripField::Departs; ///< The column whose title was last clicked.
    std::pair<Timetable, TripField> ordered_; ///< What the arrow was worked out for.
};

} // namespace homeward::ui
