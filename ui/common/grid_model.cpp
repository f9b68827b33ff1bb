#include "ui/common/grid_model.h"

#include "formats/csv_writer.h"

#include <QApplication>
#include <QClipboard>
#include <QTableView>

#include <set>

namespace homeward::ui {

void GridModel::show(Source source) {
    if (source.rows != source_.rows || source.columns != source_.columns || source.rows == 0 ||
        source.columns == 0) {
        beginResetModel();
        source_ = std::move(source);
        endResetModel();
        return;
    }
    source_ = std::move(source);
    Q_EMIT dataChanged(index(0, 0), index(source_.rows - 1, source_.columns - 1));
    Q_EMIT headerDataChanged(Qt::Horizontal, 0, source_.columns - 1);
    Q_EMIT headerDataChanged(Qt::Vertical, 0, source_.rows - 1);
}

decltype(GridModel::Source::header) GridModel::titled(const QStringList& titles) {
    return [titles](Qt::Orientation orientation, int section, int role) {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles.value(section) : QVariant();
    };
}

void GridModel::showRows(const QStringList& titles, const QList<QStringList>& rows) {
    show({static_cast<int>(rows.size()), static_cast<int>(titles.size()),
          [rows](int row, int column, int role) {
              return role == Qt::DisplayRole || role == Qt::EditRole ? rows[row].value(column) : QVariant();
          },
          titled(titles)});
}

QVariant GridModel::data(const QModelIndex& index, int role) const {
    return index.isValid() ? source_.cell(index.row(), index.column(), role) : QVariant();
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const bool isInside =
        section >= 0 && section < (orientation == Qt::Horizontal ? source_.columns : source_.rows);
    return isInside && source_.header ? source_.header(orientation, section, role) : QVariant();
}

void copySelection(const QTableView& table, bool withTitles) {
    const QAbstractItemModel& model = *table.model();
    std::set<int> rows;
    std::set<int> columns;
    for (const QModelIndex& index : table.selectionModel()->selectedIndexes()) {
        if (!table.isColumnHidden(index.column())) {
            rows.insert(index.row());
            columns.insert(index.column());
        }
    }
    if (rows.empty()) {
        return;
    }
    QList<QStringList> block;
    const auto addRow = [&](auto cell) {
        std::ranges::transform(columns, std::back_inserter(block.emplace_back()), cell);
    };
    if (withTitles) {
        addRow([&](int column) { return model.headerData(column, Qt::Horizontal).toString(); });
    }
    for (const int row : rows) {
        addRow([&](int column) { return model.index(row, column).data(Qt::EditRole).toString(); });
    }
    QApplication::clipboard()->setText(clipboardText(block));
}

} // namespace homeward::ui
