#pragma once

#include "ui/document/desk.h"

#include <QFrame>

class QGridLayout;
class QLabel;
class QPushButton;

namespace homeward::ui {

/// Under the tabs: why nothing shorter exists, and which retimings would help.
class ReasonsPanel : public QFrame {
    Q_OBJECT

public:
    explicit ReasonsPanel(Desk& desk);

Q_SIGNALS:
    void matrixRequested();

private:
    void showProof();
    void showAdvice();
    void pointAtProof();

    Desk& desk_;
    QLabel* title_;
    QLabel* proof_;
    QPushButton* more_;
    bool showsAll_ = false;
    QPushButton* toMatrix_;
    QWidget* moves_;
    QLabel* note_;
    QPushButton* seek_;
    Job needsJob_;
};

} // namespace homeward::ui
