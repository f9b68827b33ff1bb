#pragma once

#include "ui/document/desk.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace homeward::ui {

/// One strip over the tabs, shown only when it has something to say: that the plan is waiting, that a pin is
/// set aside, or what the pins cost.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(Desk& desk);

Q_SIGNALS:
    void cellRequested(homeward::Terminal from, int row, int column);
    void companyRequested();

private:
    void refresh();
    void act();
    void say(const QString& text, bool isAlert, const QString& action);

    Desk& desk_;
    QLabel* text_;
    QPushButton* action_;
    QPushButton* clear_;
};

} // namespace homeward::ui
