#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QFrame>

class QComboBox;
class QLabel;
class QPushButton;
class QTableView;

namespace homeward::ui {

class GridModel;

/// A company's lines, each with its routes and its longest time away, and what sharing their crews saves. A
/// click brings a line into view.
class LineList : public QFrame {
    Q_OBJECT

public:
    explicit LineList(Document& document);

Q_SIGNALS:
    void additionRequested();

private:
    /// Listed by route, a line has a row for each of its routes.
    struct Row {
        qsizetype line = 0; ///< Counts among the project's.
        QList<Route> routes;
    };

    void follow();
    void offerRoutes();
    void listLines();
    void showChosenRoute();
    void showLines();
    void countCrews();

    Document& document_;
    Project known_; ///< What the figures are about.
    std::vector<Limit> longest_;
    QList<Route> routes_; ///< Those that the box offers.
    QList<Row> rows_;
    QComboBox* filter_;
    QTableView* table_;
    GridModel* model_;
    QLabel* sharing_;
    QPushButton* count_;
    bool isFollowing_ = false;
    Job longestJob_;
    Job sharingJob_;
};

} // namespace homeward::ui
