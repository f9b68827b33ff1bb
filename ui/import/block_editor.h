#pragma once

#include "import/sheets/layout/layout.h"

#include <QWidget>

class QComboBox;

namespace homeward::ui {

/// Corrects the direction and the columns of one table of a layout at a time.
class BlockEditor : public QWidget {
    Q_OBJECT

public:
    BlockEditor(const std::vector<io::Workbook>& books, io::Layout& layout);

    /// After the layout has been worked out afresh.
    void refresh();

    /// Null if there are no blocks.
    io::Block* chosen() const;

Q_SIGNALS:
    void blockChosen();
    void edited();

private:
    void showBlock();
    void readBlock();

    const std::vector<io::Workbook>& books_;
    io::Layout& layout_;
    QComboBox* block_;
    QComboBox* direction_;
    std::vector<std::pair<std::optional<int> io::Fields::*, QComboBox*>> fields_;
};

} // namespace homeward::ui
