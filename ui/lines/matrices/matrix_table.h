#pragma once

#include "ui/common/grid_model.h"

#include <QTableView>

namespace homeward::ui {

/// A matrix as tiles of one size, whose cells may be outlined and carry a letter in the corner.
class MatrixTable : public QTableView {
public:
    static constexpr int outlineRole = Qt::UserRole; ///< A Qt::PenStyle, as an int.
    static constexpr int cornerRole = Qt::UserRole + 1;

    explicit MatrixTable(const QString& name);

    /// Columns are made wide enough for `widest`. Headers take two lines if `hasTwoLineHeads`.
    void showMatrix(GridModel::Source source, const QString& widest, bool hasTwoLineHeads);

private:
    GridModel* model_;
};

} // namespace homeward::ui
