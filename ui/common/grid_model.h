#pragma once

#include <QAbstractTableModel>

#include <functional>

class QTableView;

namespace homeward::ui {

/// A read-only table whose cells are worked out when they are shown, so its size costs nothing.
class GridModel : public QAbstractTableModel {
public:
    struct Source {
        int rows = 0;
        int columns = 0;
        std::function<QVariant(int row, int column, int role)> cell = {};
        std::function<QVariant(Qt::Orientation, int section, int role)> header = {};
    };

    using QAbstractTableModel::QAbstractTableModel;

    /// The functions must own or share all that they read. At the same size, views keep their place.
    void show(Source source);

    /// Text cells under a row of titles.
    void showRows(const QStringList& titles, const QList<QStringList>& rows);

    static decltype(Source::header) titled(const QStringList& titles);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : source_.rows;
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : source_.columns;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Source source_;
};

/// Copies the block around the selected cells, as a spreadsheet takes it. A cell gives its Qt::EditRole.
void copySelection(const QTableView& table, bool withTitles);

} // namespace homeward::ui
