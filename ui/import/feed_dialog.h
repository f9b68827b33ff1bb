#pragma once

#include "import/feeds/feed_line.h"
#include "ui/document/job.h"

#include <QDialog>

class QListWidget;

namespace homeward::ui {

class DateBox;

class ImportOutcome;

/// Picks a line out of a GTFS feed: a stop, and one of the places served directly from it.
class FeedDialog : public QDialog {
    Q_OBJECT

public:
    FeedDialog(QWidget* parent, std::shared_ptr<const gtfs::Feed> feed, bool canAdd);

    ImportOutcome& outcome() const { return *outcome_; }

private:
    QWidget* makePicker(LineWay way, const QString& title);
    QStringList chosenStops(LineWay way) const;
    void addPlace(LineWay way, int group, const QString& note);
    void offerDestinations();
    void findTrips();
    void offerRoutes();
    QStringList chosenRoutes() const;
    void showWeek();

    std::shared_ptr<const gtfs::Feed> feed_;
    std::optional<std::vector<gtfs::Crossing>> crossings_;
    BothWays<QListWidget*> places_;
    QListWidget* routes_;
    DateBox* date_;
    ImportOutcome* outcome_;
    Job job_;
};

} // namespace homeward::ui
