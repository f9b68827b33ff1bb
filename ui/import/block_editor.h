#pragma once

#include "import/sheets/model/layout.h"

#include <QWidget>

class QComboBox;

namespace homeward::ui {

/// Corrects the direction and the columns of one table of a layout at a time.
class BlockEditor : public QWidget {
    Q_OBJECT

public:
    BlockEditor(const std::vector<Workbook>& books, Layout& layout);

    /// After the layout has been worked out afresh.
    void refresh();

    /// Null if there are no blocks.
    Block* chosen() const;

Q_SIGNALS:
    void blockChosen();
    void edited();

private:
    void showBlock();
    void readBlock();

    const std::vector<Workbook>& books_;
    Layout& layout_;
    QComboBox* block_;
    QComboBox* direction_;
    std::vector<std::pair<std::optional<int> Fields::*, QComboBox*>> fields_;
};

} // namespace homeward::ui
