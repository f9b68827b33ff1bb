#pragma once

#include "ui/document/desk.h"

#include <QAbstractTableModel>

namespace homeward::ui {

/// One direction's trips. An empty last row takes a new trip, and a last column carries marks.
class TimetableModel : public QAbstractTableModel {
public:
    static constexpr int markColumn = tripFieldCount;

    TimetableModel(Desk& desk, Terminal from, QObject* parent);

    int tripCount() const { return static_cast<int>(rows_.size()); }

    /// Writes a block of text from a row on, as one step to undo, and adds rows as it needs them.
    void setBlock(const QString& name, int row, const QList<TripField>& fields,
                  const QList<QStringList>& block);

    /// An arrow in the title of a column, or of none for -1.
    void showOrder(int column, Qt::SortOrder order);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : tripCount() + emptyRows_;
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : markColumn + 1;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    struct Marks {
        bool isInProof = false;
        bool isPinned = false;
        QStringList warnings;
    };

    void followDocument();
    void followPlan();
    void repaintAll();
    bool isIdle(const TripRow& row) const;
    QString shown(const TripRow& row, TripField field) const;
    QVariant markData(const TripRow& row, int role) const;

    Desk& desk_;
    Terminal from_;
    Timetable rows_;
    int emptyRows_ = 1; ///< More only in the moment before new trips fill them.
    Minutes bAhead_{};
    std::optional<Date> week_; ///< The Monday of the week in view, on a line with dates.
    std::map<TripId, Marks> marks_;
    std::pair<int, Qt::SortOrder> order_{-1, Qt::AscendingOrder};
};

} // namespace homeward::ui
