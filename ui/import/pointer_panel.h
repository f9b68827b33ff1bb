#pragma once

#include "import/sheets/model/options.h"

#include <QWidget>

#include <functional>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QPushButton;

namespace homeward::ui {

/// Lets the user say of the selected cells: "departures from here, on these days".
class PointerPanel : public QWidget {
    Q_OBJECT

public:
    using Selection = std::function<std::optional<std::pair<SheetId, Range>>()>;

    explicit PointerPanel(Selection selection);

    /// `foundIsUsable` tells whether what Homeward has found by itself is worth keeping beside the first
    /// cells.
    void showLine(const Endpoints& ends, bool foundIsUsable);
    void refreshButtons();

    const std::vector<Pointed>& pointed() const { return pointed_; }
    bool readsOnlyThese() const;

Q_SIGNALS:
    void changed();

private:
    void addDepartures();
    void addArrivals();
    void removeChosen();
    void showList();

    Selection selection_;
    std::vector<Pointed> pointed_;
    bool foundIsUsable_ = false;
    QComboBox* from_;
    QLineEdit* days_;
    QPushButton* departures_;
    QPushButton* arrivals_;
    QComboBox* list_;
    QCheckBox* only_;
    QWidget* listRow_;
};

} // namespace homeward::ui
