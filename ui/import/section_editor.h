#pragma once

#include "import/sheets/model/layout.h"

#include <QWidget>

class QComboBox;

namespace homeward::ui {

/// Corrects the direction and the columns of one table of a layout at a time.
class SectionEditor : public QWidget {
    Q_OBJECT

public:
    SectionEditor(const std::vector<Workbook>& books, Layout& layout);

    /// After the layout has been worked out afresh.
    void refresh();

    /// Null if there are no sections.
    Section* chosen() const;

Q_SIGNALS:
    void sectionChosen();
    void edited();

private:
    void showSection();
    void readSection();

    const std::vector<Workbook>& books_;
    Layout& layout_;
    QComboBox* section_;
    QComboBox* direction_;
    std::vector<std::pair<std::optional<int> Fields::*, QComboBox*>> fields_;
};

} // namespace homeward::ui
