#pragma once

#include "project/project.h"

#include <QAbstractTableModel>

namespace homeward::ui {

/// The travel times between all of a company's places. A cell takes a time, or nothing to have it worked out.
class TravelModel : public QAbstractTableModel {
    Q_OBJECT

public:
    TravelModel(Project company, QObject* parent);

    const Project& project() const { return project_; }

    /// It must keep the places as they are.
    void change(const std::function<void(Project&)>& how);

    /// Where a cell's time comes from, as a sentence.
    QString explain(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return rowCount(parent); }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    void refused(const QString& reason);

private:
    const QString& nameAt(int section) const;
    Limit givenAt(const QModelIndex& index) const;

    Project project_;
    std::vector<PlaceId> places_;
    TravelTimes times_;
};

} // namespace homeward::ui
