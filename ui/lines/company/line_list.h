#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QFrame>

class QLabel;
class QPushButton;
class QTableView;

namespace homeward::ui {

class GridModel;

/// A company's lines, each with its longest time away, and what sharing their crews saves. A click brings a
/// line into view.
class LineList : public QFrame {
    Q_OBJECT

public:
    explicit LineList(Document& document);

Q_SIGNALS:
    void additionRequested();

private:
    void follow();
    void showLines();
    void countCrews();

    Document& document_;
    Project known_; ///< What the figures are about.
    std::vector<Limit> longest_;
    QTableView* table_;
    GridModel* model_;
    QLabel* sharing_;
    QPushButton* count_;
    bool isFollowing_ = false;
    Job longestJob_;
    Job sharingJob_;
};

} // namespace homeward::ui
