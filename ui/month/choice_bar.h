#pragma once

#include "ui/roster/roster_editor.h"

#include <QStackedWidget>

class QComboBox;
class QPushButton;

namespace homeward::ui {

/// Under the month: the legend or, once work is chosen, its round trips and what can be done with them.
class ChoiceBar : public QStackedWidget {
public:
    explicit ChoiceBar(RosterEditor& editor);

private:
    void follow();

    RosterEditor& editor_;
    QComboBox* parts_;
    QPushButton* give_;
    QPushButton* lock_;
    std::vector<roster::Work> offered_; ///< For each entry of `parts_`.
};

} // namespace homeward::ui
